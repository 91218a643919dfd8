"""Groups texts into batches for threads or processes."""

from collections.abc import Callable, Iterable, Iterator
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")

_ITEM_CHARACTERS = 8  # what an item weighs beyond its length, so that empty ones fill a batch too


class Batch(NamedTuple, Generic[T]):
    items: list[T]
    error: Exception | None = None  # of reading what came after them; it is to be raised after their answers


def batches(items: Iterable[T], length: Callable[[T], int], characters: int) -> Iterator[Batch[T]]:
    batch: list[T] = []
    size = 0
    try:
        for item in items:
            batch.append(item)
            size += length(item) + _ITEM_CHARACTERS
            if size >= characters:
                yield Batch(batch)
                batch, size = [], 0
    except Exception as error:
        yield Batch(batch, error)
    else:
        yield Batch(batch)
