"""The lexicons, conjugation tables, unknown words and patterns, bound to one grammar."""

from array import array
from collections.abc import Sequence
from itertools import count

import cython

from jampar.dictionary.lexicon import Lexicon
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import END, START, Pattern
from jampar.lookup.candidate import Candidate, ConnectionClass, Ending, EntryClass, Tag
from jampar.morphology.conjugation import conjugation
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.text.characters import characters

if not cython.compiled:
    from jampar.lookup.candidate import new_candidate

WHOLE_RUN, REST_OF_RUN, SAME_CHARACTER = -1, -2, -3
PATTERN_MARK = "from:pattern"
MATRIX_BITS = 10


class BoundLexicon:
    """A lexicon, with its kinds bound as they are first met."""

    def __init__(self, lexicon: Lexicon, learned: bool, from_user: bool) -> None:
        self.lexicon = lexicon
        self.learned = learned
        self.from_user = from_user
        self.entry_classes: list[EntryClass | None] = [None] * len(lexicon.entry_classes)


class UnknownRule:
    """Unknown words of one part of speech."""

    def __init__(self, lengths: str, entry_class: EntryClass) -> None:
        named = {"run": WHOLE_RUN, "rest": REST_OF_RUN, "same": SAME_CHARACTER}.get(lengths)
        self.shortest, self.longest = (named, named) if named else [int(end) for end in lengths.split("-")]
        self.entry_class = entry_class


class LexiconSet:
    def __init__(self, grammar: Grammar, shipped: Sequence[Lexicon], learned: Lexicon, user: Sequence[Lexicon]) -> None:
        self.grammar = grammar
        self.lexicons = [
            *[BoundLexicon(lexicon, False, True) for lexicon in user],
            *[BoundLexicon(lexicon, False, False) for lexicon in shipped],
            BoundLexicon(learned, True, False),
        ]
        self._tags: dict[str, Tag] = {}
        self._connection_classes: dict[tuple[tuple[str, str, str], str, bool], ConnectionClass] = {}
        self._class_numbers = count()
        self._endings: dict[str, list[Ending]] = {}
        self.bos_class, self.eos_class = [EntryClass(None, self._edge_tag(name), (), None) for name in (START, END)]
        self.unknown_rules: list[list[UnknownRule]] = [[] for _ in characters().names]
        for character_class, lengths, symbols in characters().unknown:
            mark = f"from:unknown-{characters().names[character_class]}"
            self.unknown_rules[character_class] += [
                UnknownRule(lengths, self._entry_class(None, pos, (mark,))) for pos in symbols
            ]
        self.patterns: list[tuple[Pattern, EntryClass]] = [
            (pattern, self._entry_class(None, pattern.pos, (PATTERN_MARK,))) for pattern in grammar.written.patterns
        ]
        self.forget_costs()

    def forget_costs(self) -> None:
        """Empty the table in which the coarse lattice keeps what it costs for two categories to meet."""
        self.connection_matrix = array("h", [0]) * (1 << 2 * MATRIX_BITS)

    def bos(self) -> Candidate:
        """The word that stands for the start of a text."""
        return new_candidate(0, 0, self.bos_class, self.bos_class.tag, self.bos_class.tag.plain)

    def bind(self, bound: BoundLexicon, index: int) -> EntryClass:
        pos, *marks = bound.lexicon.entry_classes[index]
        entry_class = self._entry_class(bound.lexicon, pos, tuple(marks))
        entry_class.from_user = bound.from_user
        bound.entry_classes[index] = entry_class
        return entry_class

    def _entry_class(self, lexicon: Lexicon | None, symbol: str, marks: tuple[str, ...]) -> EntryClass:
        pos = pos_tree()[symbol]
        endings = self._endings_of(pos.word_class) if pos.form == 0 and pos.word_class.split else None
        return EntryClass(lexicon, self._tag(symbol), marks, endings)

    def _endings_of(self, word_class: PartOfSpeech) -> list[Ending]:
        if word_class.symbol not in self._endings:
            tables, endings = conjugation(), []
            nouns = {rule.form: rule.result for rule in tables.nouns if word_class.symbol in rule.sources}
            for form, text in tables.tables[word_class.table].endings:
                symbol = (
                    f"{pos_tree().first('suffixes')}{word_class.table}{form}" if text else f"{word_class.symbol}{form}"
                )
                if symbol in pos_tree():
                    noun = self._tag(nouns[form]) if form in nouns else None
                    endings.append(Ending(text, self._tag(symbol), self._connection_class(word_class, form), noun))
            self._endings[word_class.symbol] = endings
        return self._endings[word_class.symbol]

    def _tag(self, symbol: str) -> Tag:
        if symbol not in self._tags:
            pos = pos_tree()[symbol]
            self._tags[symbol] = Tag(symbol, self.grammar, self._connection_class(pos.word_class, pos.form))
        return self._tags[symbol]

    def _edge_tag(self, name: str) -> Tag:
        return Tag(name, self.grammar, ConnectionClass(next(self._class_numbers), (name, name, name), "", False))

    def _connection_class(self, word_class: PartOfSpeech, form: int | None) -> ConnectionClass:
        word_class = pos_tree()[word_class.like]
        lineage = [word_class]
        while lineage[0].parent:
            lineage.insert(0, lineage[0].parent)
        root, group = lineage[0].symbol, lineage[min(1, len(lineage) - 1)].symbol
        # The conjugation row of a verb or adjective tells nothing about its neighbours.
        names = (root, root, root) if word_class.split else (word_class.symbol, group, root)
        key = names, "" if form is None else str(form), word_class.split
        return self._connection_classes.get(key) or self._connection_classes.setdefault(
            key, ConnectionClass(next(self._class_numbers), *key)
        )
