"""The words that look-up finds, and how they are shown."""

from jampar.lookup.candidate import PATTERN_MARK, Candidate
from jampar.morphology.entry import Entry
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.results.morpheme import Morpheme, morpheme_of
from jampar.text.escaping import visible_word
from jampar.text.normalised import NormalisedText


def words_spelt(engine: Engine, text: str) -> list[Candidate]:
    """The words that are the whole of a text."""
    size = NormalisedText(text).size
    return [word for word in engine.words(text, [0]) if word.end == size] if text else []


def entries_spelt(engine: Engine, surface: str) -> list[Entry]:
    """The entries stored under a normalised surface. Those of verbs and adjectives are stems."""
    return [entry for lexicon in engine.lexicon_set.lexicons for entry in lexicon.find(surface)]


def is_guess(word: Candidate) -> bool:
    return word.entry_class.lexicon is None and PATTERN_MARK not in word.entry_class.marks


def origin(word: Candidate) -> str:
    entry = word.entry()
    return entry.origin if entry else "guessed" if is_guess(word) else "pattern"


def morphemes(word: Candidate, normalised: NormalisedText) -> list[Morpheme]:
    """One morpheme, or a stem and its ending."""
    return [morpheme_of(word, is_ending, normalised) for is_ending in (False, True)[: 1 + (word.split < word.end)]]


def symbols(word: Candidate) -> str:
    return word.first.symbol if word.split == word.end else f"{word.first.symbol}+{word.last.symbol}"


def named(symbol: str) -> str:
    """A part of speech with its name: pP11 (主格の格助詞)."""
    return f"{symbol} ({pos_tree()[symbol].name})" if symbol in pos_tree() else symbol


def tagged(word: Candidate, normalised: NormalisedText) -> str:
    """The word as a path line has it: 咲(V5K0)/き(i5K3)."""
    return "/".join(f"{visible_word(morpheme.surface)}({morpheme.pos})" for morpheme in morphemes(word, normalised))
