"""A gold sentence, laid out by position for the search to be measured against."""

import unicodedata
from array import array
from bisect import bisect
from collections.abc import Container
from typing import NamedTuple

from jampar.corpus.conventions import names, our_boundaries
from jampar.corpus.gold import GoldSentence, GoldWord
from jampar.corpus.labels import BOUNDARY, NO_BOUNDARY
from jampar.grammar.automaton import Test
from jampar.grammar.syntax import PACKED
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.text.normalised import NormalisedText

# What the gold has at a position. At FREE, as inside a packed compound, a word may start but no bunsetsu.
# Partial gold has two more: at EDGE a word starts and a bunsetsu may, and at OPEN anything goes.
NOTHING, WORD, BUNSETSU, FREE, EDGE, OPEN = range(6)


class Label(NamedTuple):
    """What the gold says of a word: JUMAN's fields, or else our own symbols for its first and last morpheme."""

    surface: str
    tag: str = ""
    lemma: str = ""
    reading: str = ""
    inflects: bool = False  # if so, it may be several of our words
    symbols: tuple[str, str] | None = None
    commands: bool = False  # whether its form is the imperative
    lists: bool | None = None  # for a particle that ends a bunsetsu with a head: whether the two are coordinated
    test: Test | None = None  # all that partial gold says

    @property
    def pos(self) -> str:
        return self.tag.partition(".")[0]


class Labels:
    """Numbers for labels, so that what is worked out for one is worked out once."""

    def __init__(self) -> None:
        self.all: list[Label] = []
        self._numbers: dict[Label, int] = {}

    def number(self, label: Label) -> int:
        if label not in self._numbers:
            self._numbers[label] = len(self.all)
            self.all.append(label)
        return self._numbers[label]


class Target:
    """Positions count normalised characters."""

    def __init__(self, gold: GoldSentence, labels: Labels, ignored: Container[str] = ()) -> None:
        """Words of the `ignored` parts of speech may be cut and tagged in any way."""
        self.gold = gold
        self.text = gold.text
        normalised = self.normalised = NormalisedText(self.text)
        self.size = normalised.size
        self.position = {normalised.offset(index): index for index in range(self.size + 1)}
        self.in_our_units = bool(gold.words[0].symbol or gold.spans)
        self.cuts = array("i", [OPEN if gold.spans else NOTHING]) * (self.size + 1)
        self.labels = array("i", [-1]) * (self.size + 1)  # of the word that starts at each position
        self.ends = array("i", [0]) * (self.size + 1)
        self.pos_bits = array("i", [0]) * (self.size + 1)
        self.after_prefix = array("i", [0]) * (self.size + 1)
        if gold.spans:
            self._add_spans(gold, labels)
        else:
            self._add_words(gold, labels, ignored)
        self.cuts[0] = self.cuts[self.size] = BUNSETSU

    def _add_spans(self, gold: GoldSentence, labels: Labels) -> None:
        for word, (_, test, cut) in zip(gold.words, gold.spans, strict=True):
            at, stop = self.position.get(word.start), self.position.get(word.end)
            if at is not None and stop is not None and test is not None:
                self.cuts[at : stop + 1] = array("i", [EDGE, *[NOTHING] * (stop - at - 1), EDGE])
                self.labels[at], self.ends[at] = labels.number(Label(word.surface, test=test)), stop
            if at is not None and cut == BOUNDARY:
                self.cuts[at] = BUNSETSU
            elif at is not None and cut == NO_BOUNDARY:
                self.cuts[at] = WORD if self.cuts[at] == EDGE else FREE

    def _add_words(self, gold: GoldSentence, labels: Labels, ignored: Container[str]) -> None:
        starts, after_ignored = our_boundaries(gold), False
        for start, end, label in _whole_words(gold.words, _listing(gold)):
            if start in self.position:
                at, stop = self.position[start], self.position.get(end, 0)
                is_ignored = label.pos in ignored
                self.cuts[at] = BUNSETSU if start in starts else FREE if is_ignored and after_ignored else WORD
                self.after_prefix[stop], after_ignored = label.pos in names("prefix"), is_ignored
                if is_ignored or label.symbols == (PACKED, PACKED):
                    self.cuts[at + 1 : stop] = array("i", [FREE]) * (stop - at - 1)
                else:
                    self.labels[at], self.ends[at], self.pos_bits[at] = labels.number(label), stop, pos_bit(label.pos)


def pos_bit(pos: str) -> int:
    """A bit that stands for one of JUMAN's parts of speech, or none if it is not one."""
    return 1 << juman().tag_ids[pos][0] if pos in juman().tag_ids else 0


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _listing(gold: GoldSentence) -> dict[int, bool]:
    """`Label.lists`, by the start of the particle."""
    last = {bisect(gold.starts, word.start) - 1: word for word in gold.words if word.pos not in names("punctuation")}
    return {
        last[index].start: head.label in names("coordination")
        for index, head in enumerate(gold.heads)
        if head is not None and head.label and index in last and last[index].pos in names("particle")
    }


def _whole_words(words: list[GoldWord], listing: dict[int, bool]) -> list[tuple[int, int, Label]]:
    """The table has a stem with its ending as one word."""
    found: list[tuple[int, int, Label]] = []
    for word in words:
        if not word.symbol:
            label = Label(word.surface, word.tag, folded(word.lemma), folded(word.reading), word.conjugation != "*")
            label = label._replace(commands=word.form in names("imperative"), lists=listing.get(word.start))
            found.append((word.start, word.end, label))
        elif found and word.symbol in pos_tree() and pos_tree()[word.symbol].is_ending:
            start, _, stem = found.pop()
            assert stem.symbols is not None
            found.append((start, word.end, Label(stem.surface + word.surface, symbols=(stem.symbols[0], word.symbol))))
        else:
            found.append((word.start, word.end, Label(word.surface, symbols=(word.symbol, word.symbol))))
    return found
