"""The volumes, conjugation tables, unknown words and patterns, bound to one grammar."""

from array import array
from collections.abc import Sequence
from itertools import count

import cython

from jampar.dictionary.conjugation import conjugation
from jampar.dictionary.pos import PartOfSpeech, pos_tree
from jampar.dictionary.volume import Volume
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import END, START, Pattern
from jampar.lookup.word import Ending, Kind, Profile, Tag, Word
from jampar.normalise.characters import characters

if not cython.compiled:
    from jampar.lookup.word import new_word

WHOLE_RUN, REST_OF_RUN, SAME_CHARACTER = -1, -2, -3
PATTERN_MARK = "from:pattern"
JOINT_BITS = 10


class Shelf:
    """A volume, with its kinds bound as they are first met."""

    def __init__(self, volume: Volume, learned: bool, from_user: bool) -> None:
        self.volume = volume
        self.learned = learned
        self.from_user = from_user
        self.kinds: list[Kind | None] = [None] * len(volume.kinds)


class Guess:
    """Unknown words of one part of speech."""

    def __init__(self, lengths: str, kind: Kind) -> None:
        named = {"run": WHOLE_RUN, "rest": REST_OF_RUN, "same": SAME_CHARACTER}.get(lengths)
        self.shortest, self.longest = (named, named) if named else [int(end) for end in lengths.split("-")]
        self.kind = kind


class Vocabulary:
    def __init__(self, grammar: Grammar, shipped: Sequence[Volume], learned: Volume, user: Sequence[Volume]) -> None:
        self.grammar = grammar
        self.shelves = [
            *[Shelf(volume, False, True) for volume in user],
            *[Shelf(volume, False, False) for volume in shipped],
            Shelf(learned, True, False),
        ]
        self._tags: dict[str, Tag] = {}
        self._profiles: dict[tuple[tuple[str, str, str], str, bool], Profile] = {}
        self._profile_numbers = count()
        self._endings: dict[str, list[Ending]] = {}
        self.start, self.end = [Kind(None, self._edge_tag(name), (), None) for name in (START, END)]
        self.guesses: list[list[Guess]] = [[] for _ in characters().names]
        for character_class, lengths, symbols in characters().unknown:
            mark = f"from:unknown-{characters().names[character_class]}"
            self.guesses[character_class] += [Guess(lengths, self._kind(None, pos, (mark,))) for pos in symbols]
        self.patterns: list[tuple[Pattern, Kind]] = [
            (pattern, self._kind(None, pattern.pos, (PATTERN_MARK,))) for pattern in grammar.written.patterns
        ]
        self.forget_costs()

    def forget_costs(self) -> None:
        """Empty the table in which the sketch keeps what it costs for two categories to meet."""
        self.joints = array("h", [0]) * (1 << 2 * JOINT_BITS)

    def origin(self) -> Word:
        """The word that stands for the start of a text."""
        return new_word(0, 0, self.start, self.start.tag, self.start.tag.plain)

    def bind(self, shelf: Shelf, index: int) -> Kind:
        pos, *marks = shelf.volume.kinds[index]
        kind = self._kind(shelf.volume, pos, tuple(marks))
        kind.from_user = shelf.from_user
        shelf.kinds[index] = kind
        return kind

    def _kind(self, volume: Volume | None, symbol: str, marks: tuple[str, ...]) -> Kind:
        pos = pos_tree()[symbol]
        endings = self._endings_of(pos.word_class) if pos.form == 0 and pos.word_class.split else None
        return Kind(volume, self._tag(symbol), marks, endings)

    def _endings_of(self, word_class: PartOfSpeech) -> list[Ending]:
        if word_class.symbol not in self._endings:
            tables, endings = conjugation(), []
            nouns = {rule.form: rule.result for rule in tables.nouns if word_class.symbol in rule.sources}
            for form, text in tables.tables[word_class.table].endings:
                symbol = f"i{word_class.table}{form}" if text else f"{word_class.symbol}{form}"
                if symbol in pos_tree():
                    noun = self._tag(nouns[form]) if form in nouns else None
                    endings.append(Ending(text, self._tag(symbol), self._profile(word_class, form), noun))
            self._endings[word_class.symbol] = endings
        return self._endings[word_class.symbol]

    def _tag(self, symbol: str) -> Tag:
        if symbol not in self._tags:
            pos = pos_tree()[symbol]
            self._tags[symbol] = Tag(symbol, self.grammar, self._profile(pos.word_class, pos.form))
        return self._tags[symbol]

    def _edge_tag(self, name: str) -> Tag:
        return Tag(name, self.grammar, Profile(next(self._profile_numbers), (name, name, name), "", False))

    def _profile(self, word_class: PartOfSpeech, form: int | None) -> Profile:
        word_class = pos_tree()[word_class.like]
        lineage = [word_class]
        while lineage[0].parent:
            lineage.insert(0, lineage[0].parent)
        root, group = lineage[0].symbol, lineage[min(1, len(lineage) - 1)].symbol
        # The conjugation row of a verb or adjective tells nothing about its neighbours.
        names = (root, root, root) if word_class.split else (word_class.symbol, group, root)
        key = names, "" if form is None else str(form), word_class.split
        return self._profiles.get(key) or self._profiles.setdefault(key, Profile(next(self._profile_numbers), *key))
