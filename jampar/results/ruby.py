"""A text that knows how parts of it are read."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple, SupportsIndex

from jampar.errors import TextError


class Ruby(NamedTuple):
    """The reading of `text[start:end]`, in hiragana."""

    start: int
    end: int
    reading: str

    def to_dict(self) -> dict[str, str | int]:
        return self._asdict()


class RubyText(str):
    """A string with ruby, which a parser takes for the readings. Its slices and lines keep their ruby."""

    _ruby: tuple[Ruby, ...]

    def __new__(cls, text: str, ruby: Iterable[tuple[int, int, str]] = ()) -> "RubyText":
        self = super().__new__(cls, text)
        self._ruby = tuple(sorted([Ruby(*span) for span in ruby]))
        reached = 0
        for start, end, _ in self._ruby:
            if not reached <= start < end <= len(text):
                raise TextError(f"the ruby from {start} to {end} is empty, overlaps another or is outside the text")
            reached = end
        return self

    @property
    def ruby(self) -> tuple[Ruby, ...]:
        return self._ruby

    def __getitem__(self, key: SupportsIndex | slice) -> str:
        text = super().__getitem__(key)
        if not isinstance(key, slice) or key.step not in (None, 1):
            return text
        start, stop, _ = key.indices(len(self))
        inside = self._ruby[bisect_left(self._ruby, (start,)) : bisect_left(self._ruby, (stop,))]
        return RubyText(text, [(a - start, b - start, reading) for a, b, reading in inside if b <= stop])

    def splitlines(self, keepends: bool = False) -> list[str]:
        starts = accumulate(map(len, super().splitlines(True)), initial=0)
        return [self[at : at + len(line)] for at, line in zip(starts, super().splitlines(keepends), strict=False)]


def ruby_of(text: str) -> tuple[Ruby, ...]:
    return text.ruby if isinstance(text, RubyText) else ()
