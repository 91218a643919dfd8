"""Arenas: memory that is handed out by moving a pointer, and taken back all at once.

The inner loops keep their items in C structs, so that they need neither the allocator nor the GIL.
A module like this one is never compiled. Compiled modules take its names from the .pxd beside it,
and interpreted ones from here, where a struct is an object and a pointer is a reference. Either
way a new struct is all zeros, and a pointer to nothing is false.

A struct is declared once, as a class in its folder's `structs.py`. The build derives the C struct from it.
"""

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")

NULL: Any = None  # the null pointer
Long: TypeAlias = int  # a field of 64 bits; other fields have 32
Ints: TypeAlias = Any  # a pointer to integers of 32 bits
Shorts: TypeAlias = Any  # of 16 bits
Octets: TypeAlias = Any
Borrowed: TypeAlias = Any  # a pointer to a Python object that someone else keeps alive
Array = list  # a pointer to pointers


class Arena:
    """Interpreted, the collector does its work."""


def open_arena(size: int) -> Arena:
    return Arena()


def clear_arena(arena: Arena) -> None:
    """Take back all that was handed out."""


def close_arena(arena: Arena) -> None:
    """Give its memory back to the system."""


def free_between(arena: Arena, first: object, last: object) -> None:
    """Give back what was handed out after one struct and before another, as far as it fills whole blocks."""


def allocator(struct: type[T]) -> Callable[[Arena], T]:
    return lambda arena: struct()


def array_allocator(struct: type[T]) -> Callable[[Arena, int], list[T]]:
    """For arrays of pointers to a struct."""
    return lambda arena, size: [NULL] * size


def int_array(arena: Arena, size: int) -> Ints:
    return [0] * size


def padded_array(arena: Arena, size: int, margin: int) -> Ints:
    """Its indices run from -margin to size + margin."""
    return [0] * (size + 2 * margin)


def ints(buffer: Any) -> Ints:
    """Point into an array. The caller keeps it alive."""
    return buffer


def shorts(buffer: Any) -> Shorts:
    return buffer


def octets(buffer: Any) -> Octets:
    return buffer


def borrow(owned: object) -> Borrowed:
    return owned


def copy_struct(target: T, source: T) -> None:
    vars(target).update(vars(source))


def check_signals() -> None:
    """Let Ctrl-C through. The interpreter does so itself."""
