"""Where the grammar's character patterns match."""

from jampar.grammar.syntax import Pattern
from jampar.lookup.candidate import EntryClass


class Matches:
    def __init__(self, patterns: list[tuple[Pattern, EntryClass]], text: str) -> None:
        self.whole: dict[int, tuple[int, EntryClass]] = {}  # start → end and kind, of matches that are never cut
        self.optional: list[tuple[Pattern, EntryClass]] = []  # the patterns with a cost that match somewhere
        self.flags = b""
        flags, found = None, []
        for order, (pattern, entry_class) in enumerate(patterns):
            first = pattern.regex.search(text)
            if first is None:
                continue
            flags = bytearray(len(text) + 1) if flags is None else flags
            spans = [match.span() for match in pattern.regex.finditer(text, first.start()) if match[0]]
            if pattern.cost is None:
                found += [(start, -end, -order, entry_class) for start, end in spans]
            else:
                self.optional.append((pattern, entry_class))
                for start, end in spans:
                    flags[start:end] = bytes([_MAY_START]) * (end - start)
        if flags is not None:
            self._choose(sorted(found), flags)
            self.flags = bytes(flags)

    def _choose(self, found: list[tuple[int, int, int, EntryClass]], flags: bytearray) -> None:
        """Of matches that overlap, keep the first, then the longest, then the one written last."""
        reached = 0
        for start, negated_end, _, entry_class in found:
            if start >= reached:
                reached = -negated_end
                self.whole[start] = reached, entry_class
                flags[start:reached] = bytes([_MAY_START]) + bytes([_UNCUT]) * (reached - start - 1)

    def is_uncut(self, position: int) -> bool:
        """Whether the position is inside a match that must stay whole."""
        return len(self.flags) > 0 and self.flags[position] == _UNCUT

    def may_start(self, position: int) -> bool:
        return len(self.flags) > 0 and self.flags[position] == _MAY_START


_MAY_START, _UNCUT = 1, 2
