"""The owner of an arena."""

import cython

if not cython.compiled:
    from jampar.support.arena import Arena, close_arena, open_arena


class Memory:
    """The arena's structs live as long as this does."""

    arena: Arena

    def __init__(self, size: int = 1 << 16) -> None:
        self.arena = open_arena(size)

    def __dealloc__(self) -> None:
        close_arena(self.arena)
