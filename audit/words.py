"""The commonest words, to be read through."""

from collections.abc import Iterable, Iterator

from audit.tally import Row, Tally
from jampar import Parse


def words(parses: Iterable[Parse], limit: int) -> Iterator[Row]:
    """List the commonest words: word, symbol, reading, normal form, count, example."""
    tally = Tally()
    for parse in parses:
        for word in parse.words:
            if any(map(str.isalnum, word.surface)):
                tally.add((word.surface, word.morphemes[0].pos, word.reading, word.normal), parse, word.start, word.end)
    return tally.commonest(limit)
