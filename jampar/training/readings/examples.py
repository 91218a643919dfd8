"""Turns aligned gold into choices to learn: a few words, their options with features, and which are right."""

from array import array
from collections.abc import Iterator
from typing import NamedTuple

from jampar.model.keys import feature
from jampar.readings.context import ReadingContext, share
from jampar.readings.features import sort_of
from jampar.readings.lexeme import Lexeme, Option
from jampar.readings.reader import Reader
from jampar.readings.templates import STYLE_KINDS, STYLE_NAME, STYLE_SORT
from jampar.training.readings.alignment import AlignedSpan, AlignedStep


class ChoiceEdge(NamedTuple):
    start: int  # in words, from the first of the choice
    stop: int
    right: bool
    features: "array[int]"  # by number


class Choice(NamedTuple):
    style: int  # 0 is the one that the model is for
    edges: list[ChoiceEdge]  # by start


class Examples:
    def __init__(self, reader: Reader, adapting: bool) -> None:
        self.choices: list[Choice] = []
        self.numbers: dict[int, int] = {}  # of each feature's key
        self.names: set[int] = set()
        self.passing: set[int] = set()  # the keys of the features of styles
        self.general: set[int] = set()  # when adapting, the keys of those that name no reading
        self._reader, self._adapting = reader, adapting

    def add(self, stretch: AlignedSpan, steps: list[AlignedStep], style: int) -> None:
        said: dict[ReadingContext, dict[int, set[tuple[int, str]]]] = {}  # the size and reading of each right option
        for phrase, at in stretch.places if steps else ():
            said.setdefault(phrase, {})[at] = set()
        for step in steps:
            phrase, at = stretch.places[step.first]
            if not step.cost:
                said[phrase][at].add((step.size, step.option.reading if step.option else ""))
        for phrase, known in said.items():
            self._add_phrase(phrase, known, style)

    def _add_phrase(self, phrase: ReadingContext, known: dict[int, set[tuple[int, str]]], style: int) -> None:
        lexemes = self._reader.with_options(phrase.words, phrase.text)
        options = [self._reader.options(phrase.words, lexemes, at, phrase.text) for at in range(len(lexemes))]
        for group in _groups(options):
            ways = [(at, option, _is_right(option, lexemes, at, known)) for at in group for option in options[at]]
            if all(right for *_, right in ways):
                continue
            edges = [
                ChoiceEdge(at - group.start, at - group.start + 1, (1, "") in known.get(at, [(1, "")]), array("i"))
                for at in group
                if not lexemes[at].plain
            ]
            spans = [(edge.start + group.start, 1) for edge in edges if edge.right]
            if _has_path(group, spans + [(at, option.size) for at, option, right in ways if right]):
                for at, option, right in ways:
                    features = self._features(option, options[at], phrase, lexemes, at, style)
                    edges.append(ChoiceEdge(at - group.start, at - group.start + option.size, right, features))
                self.choices.append(Choice(style, sorted(edges, key=lambda edge: edge.start)))

    def _features(
        self, option: Option, rivals: list[Option], phrase: ReadingContext, lexemes: list[Lexeme], at: int, style: int
    ) -> "array[int]":
        keys = self._keys(option, rivals, phrase, lexemes, at)
        self.names.add(option.name)
        if self._adapting:
            option.name ^= 1
            self.general.update(set(keys).intersection(self._keys(option, rivals, phrase, lexemes, at)))
            option.name ^= 1
        if style:
            values = (STYLE_NAME, option.name), (STYLE_KINDS, option.kinds), (STYLE_SORT, sort_of(option.kinds))
            own = [feature(template, value, style) for template, value in values]
            self.passing.update(own)
            keys += own
        numbers = self.numbers
        return array("i", [numbers.setdefault(key, len(numbers)) for key in keys])

    def _keys(
        self, option: Option, rivals: list[Option], phrase: ReadingContext, lexemes: list[Lexeme], at: int
    ) -> list[int]:
        assert self._reader.scorer is not None
        weights, keys = self._reader.scorer.weights, list[int]()
        weights.trace = keys
        self._reader.score(option, rivals, phrase.words, lexemes, at, phrase.text)
        weights.trace = None
        return keys


def _groups(options: list[list[Option]]) -> Iterator[range]:
    """The runs of words that options tie together."""
    start = stop = 0
    for at, found in enumerate(options):
        stop = max([stop, at + 1, *(at + option.size for option in found)])
        if stop == at + 1:
            yield range(start, stop)
            start = stop


def _is_right(option: Option, lexemes: list[Lexeme], at: int, known: dict[int, set[tuple[int, str]]]) -> bool:
    """Any reading is right for a word of which the gold says nothing."""
    if at in known and at + option.size - 1 in known:
        return (option.size, option.reading) in known[at]
    parts = share(option, lexemes, at) if option.size > 1 else (option.reading,)
    return all(
        place not in known or (1, part if lexemes[place].plain else "") in known[place]
        for place, part in enumerate(parts, at)
    )


def _has_path(group: range, spans: list[tuple[int, int]]) -> bool:
    reached = {group.start}
    for at, size in sorted(spans):
        if at in reached:
            reached.add(at + size)
    return group.stop in reached
