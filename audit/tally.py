"""Counts findings, and keeps an example of each."""

from collections import Counter
from collections.abc import Iterator

from jampar import Parse

Row = tuple[object, ...]
_CONTEXT = 12  # characters on each side


def in_context(parse: Parse, start: int, end: int) -> str:
    """A span in brackets, with the text around it, as one cell of a row."""
    text = parse.text.replace("\t", " ")
    return f"{text[max(0, start - _CONTEXT) : start]}[{text[start:end]}]{text[end : end + _CONTEXT]}"


class Tally:
    def __init__(self) -> None:
        self.counts = Counter[tuple[str, ...]]()
        self._examples: dict[tuple[str, ...], str] = {}

    def add(self, finding: tuple[str, ...], parse: Parse, start: int, end: int) -> None:
        self.counts[finding] += 1
        if finding not in self._examples:
            self._examples[finding] = in_context(parse, start, end)

    def commonest(self, limit: int) -> Iterator[Row]:
        """The cells of each finding, then its count and its first example."""
        return ((*finding, count, self._examples[finding]) for finding, count in self.counts.most_common(limit))
