"""What look-up needs of the parts of speech, conjugation tables and character classes, as plain data."""

from functools import cache
from typing import NamedTuple

from jampar.dictionary.lexicon import text_hash
from jampar.grammar.syntax import END, START
from jampar.lookup.structs import REST_OF_RUN, SAME_CHARACTER, WHOLE_RUN
from jampar.morphology.conjugation import conjugation
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.support.prebuilt import Prebuilt
from jampar.support.resources import LEXICON
from jampar.text.characters import characters

_LENGTHS = {"run": WHOLE_RUN, "rest": REST_OF_RUN, "same": SAME_CHARACTER}


class TagTables(NamedTuple):
    """Rows name each other by their numbers. The last two tags stand for the start and the end of a text."""

    connection_classes: list[tuple[int, ...]]  # the six names of a `CConnectionClass`
    tags: list[tuple[str, int, bool, bool, bool]]  # symbol, connection class, compoundable, counted, numeral
    endings: list[tuple[int, str, int, int, int]]  # the stem's tag, text, tag, connection class, noun's tag or -1
    dictionary_endings: dict[int, str]  # by the stem's tag
    unknown: list[tuple[int, int, int, str, str]]  # character class, shortest, longest, symbol, mark


class _Builder:
    def __init__(self) -> None:
        self._classes: dict[tuple[int, ...], int] = {}
        tags = [self._tag(pos) for pos in pos_tree()]
        tags += [(name, self._named((name, name, name), "", False), False, False, False) for name in (START, END)]
        stems = [pos for pos in pos_tree() if pos.form == 0 and pos.word_class.split]
        endings = [ending for stem in stems for ending in self._endings(stem)]
        cited = {stem.index: conjugation().tables[stem.word_class.table].dictionary_ending for stem in stems}
        self.tables = TagTables(list(self._classes), tags, endings, cited, _unknown_rules())

    def _tag(self, pos: PartOfSpeech) -> tuple[str, int, bool, bool, bool]:
        counted, numeral = pos.compoundable or pos.has("adverb"), pos.symbol in numerals().symbols
        return pos.symbol, self._connection_class(pos.word_class, pos.form), pos.compoundable, counted, numeral

    def _endings(self, stem: PartOfSpeech) -> list[tuple[int, str, int, int, int]]:
        tree, word_class, found = pos_tree(), stem.word_class, []
        nouns = {
            rule.form: tree[rule.result].index for rule in conjugation().nouns if word_class.symbol in rule.sources
        }
        for form, text in conjugation().tables[word_class.table].endings:
            symbol = f"{tree.first('suffixes')}{word_class.table}{form}" if text else f"{word_class.symbol}{form}"
            if symbol in tree:
                connection_class = self._connection_class(word_class, form)
                found.append((stem.index, text, tree[symbol].index, connection_class, nouns.get(form, -1)))
        return found

    def _connection_class(self, word_class: PartOfSpeech, form: int | None) -> int:
        word_class = pos_tree()[word_class.like]
        lineage = [word_class]
        while lineage[0].parent:
            lineage.insert(0, lineage[0].parent)
        root, group = lineage[0].symbol, lineage[min(1, len(lineage) - 1)].symbol
        # The conjugation row of a verb or adjective tells nothing about its neighbours.
        names = (root, root, root) if word_class.split else (word_class.symbol, group, root)
        return self._named(names, "" if form is None else str(form), word_class.split)

    def _named(self, names: tuple[str, str, str], form: str, split: bool) -> int:
        fine, group, root = names
        left = fine if split else fine + form  # what comes before a verb cares nothing for its ending
        sides = tuple(map(text_hash, (left, group, root, fine + form, group + form, form or root)))
        return self._classes.setdefault(sides, len(self._classes))


def _unknown_rules() -> list[tuple[int, int, int, str, str]]:
    found = []
    for character_class, lengths, symbols in characters().unknown:
        shortest, longest = [_LENGTHS[lengths]] * 2 if lengths in _LENGTHS else map(int, lengths.split("-"))
        mark = f"from:unknown-{characters().names[character_class]}"
        found += [(character_class, shortest, longest, symbol, mark) for symbol in symbols]
    return found


_SOURCES = [LEXICON / f"{name}.txt" for name in ("pos", "conjugation", "numerals", "characters")]
PREBUILT_TAGS = Prebuilt("tags", _SOURCES, lambda: _Builder().tables)
tag_tables = cache(PREBUILT_TAGS.load)
