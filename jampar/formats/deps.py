"""Dependencies drawn in text, as CaboCha draws them. The lines are ASCII, whose width every terminal agrees on."""

from collections.abc import Iterator, Sequence

from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse
from jampar.support.width import display_width
from jampar.text.escaping import visible

_BLOCK = 100  # bunsetsu that are drawn together, since the width can grow with their number


def deps(parses: Sequence[Parse], number: int) -> Iterator[str]:
    for parse in parses:
        phrases, start = parse.bunsetsu, 0
        for at, bunsetsu in enumerate(phrases):
            if bunsetsu.head is None or at - start + 1 == _BLOCK:
                yield "".join(_lines(phrases, range(start, at + 1)))
                start = at + 1
        yield "\n"


def _lines(phrases: Sequence[Bunsetsu], block: range) -> Iterator[str]:
    """Each text ends two columns before that of its head, so that its letter stands over the head's last character."""
    heads = {at: head for at in block if (head := phrases[at].head) is not None and head in block}
    texts = {at: visible(phrases[at].text) for at in block}
    depths: dict[int, int] = {}
    for at in reversed(block):
        depths[at] = depths[heads[at]] + 1 if at in heads else 0
    width = max(display_width(texts[at]) + 2 * depths[at] for at in block)
    awaited: set[int] = set()  # the depths of the heads that have a line coming down to them
    for at in block:
        depth, head = depths[at], phrases[at].head
        link = "" if head is None else f"-{phrases[at].relation}" + ("" if at in heads else f" +{head - at}")
        lines = "".join([" |" if outer in awaited else "  " for outer in range(depth - 2, -1, -1)])
        awaited = {outer for outer in awaited if outer < depth} | {depth - 1}
        yield " " * (width - 2 * depth - display_width(texts[at])) + texts[at] + (link + lines).rstrip() + "\n"
