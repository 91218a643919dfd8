"""The words that look-up finds, and how they are shown."""

from collections.abc import Iterator

from jampar.dictionary.entry import Entry
from jampar.dictionary.volume import Volume
from jampar.engine import Engine
from jampar.formats.escaping import visible_word
from jampar.lookup.morpheme import Morpheme, morpheme_of
from jampar.lookup.vocabulary import PATTERN_MARK
from jampar.lookup.word import Word
from jampar.normalise.spelling import Spelling


def table_words(engine: Engine, text: str) -> Iterator[Word]:
    """All the words of a text's triangle table, by their starts."""
    table = engine.search(text).table
    for start in range(table.spelling.size):
        if not table.matches.is_uncut(start):
            for word in table.column(start):
                table.reach = max(table.reach, word.end)
                yield word


def words_spelt(engine: Engine, text: str) -> list[Word]:
    """The words that are the whole of a text."""
    table = engine.search(text).table
    return [word for word in table.column(0) if word.end == table.spelling.size] if text else []


def entries_spelt(engine: Engine, surface: str) -> list[Entry]:
    """The entries stored under a normalised surface. Those of verbs and adjectives are stems."""
    return [entry for shelf in engine.vocabulary.shelves for entry in shelf.volume.find(surface)]


def user_volumes(engine: Engine) -> list[Volume]:
    return [shelf.volume for shelf in engine.vocabulary.shelves if shelf.from_user]


def is_guess(word: Word) -> bool:
    return word.kind.volume is None and PATTERN_MARK not in word.kind.marks


def origin(word: Word) -> str:
    entry = word.entry()
    return entry.origin if entry else "guessed" if is_guess(word) else "pattern"


def morphemes(word: Word, spelling: Spelling) -> list[Morpheme]:
    """One morpheme, or a stem and its ending."""
    return [morpheme_of(word, is_ending, spelling) for is_ending in (False, True)[: 1 + (word.split < word.end)]]


def symbols(word: Word) -> str:
    return word.first.symbol if word.split == word.end else f"{word.first.symbol}+{word.last.symbol}"


def tagged(word: Word, spelling: Spelling) -> str:
    """The word as a path line has it: 咲(V5K0)/き(i5K3)."""
    return "/".join(f"{visible_word(morpheme.surface)}({morpheme.pos})" for morpheme in morphemes(word, spelling))


def excerpt(spelling: Spelling, start: int, end: int) -> str:
    """The caller's own text between two normalised positions."""
    return visible_word(spelling.source[spelling.offset(start) : spelling.offset(end)])
