"""A hint to the processor. Compiled, it starts to fetch a cell that will be read soon, and does not wait."""

from jampar.support.arena import Ints, Octets, Shorts


def prefetch(cells: Ints, at: int) -> None:
    pass


def prefetch_byte(cells: Octets, at: int) -> None:
    pass


def prefetch_short(cells: Shorts, at: int) -> None:
    pass
