"""Where the nodes of a tree go in a picture. Lengths are in pixels.

Each subtree has a strip of the picture to itself, and lines are drawn only across or down, so
nothing can overlap. No font is at hand to measure, so widths are estimates that err on the wide side.
"""

import unicodedata
from dataclasses import dataclass, field

from jampar.results.morpheme import Morpheme
from jampar.results.tree import Tree
from jampar.text.escaping import visible, visible_word

SURFACE_SIZE, LABEL_SIZE, READING_SIZE = 20, 12, 11
_GAP = 12


@dataclass
class Box:
    """A node in its strip."""

    node: Tree | Morpheme
    depth: int
    label: str
    children: "list[Box]" = field(default_factory=list)
    left: int = 0
    width: int = 0
    x: int = 0  # of the label's middle


def text_width(text: str, size: int) -> int:
    return round(size * sum(map(_ems, text))) + 1


def _ems(character: str) -> float:
    if character.isascii():
        return 0.62
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 1.02 if "\u3000" <= character <= "\u9fff" or "\uff00" <= character <= "\uffef" else 1.3


def laid_out(tree: Tree | Morpheme, suffix: str = "") -> list[Box]:
    """The boxes of a tree, parents first. `suffix` goes after the label of the root."""
    boxes = _boxes(tree)
    boxes[0].label += suffix
    for box in reversed(boxes):
        box.width = max(_own_width(box), sum(child.width for child in box.children))
    for box in boxes:
        left = box.left + (box.width - sum(child.width for child in box.children)) // 2
        for child in box.children:
            child.left, left = left, left + child.width
    for box in reversed(boxes):
        middle = (box.children[0].x + box.children[-1].x) // 2 if box.children else box.left + box.width // 2
        half = _own_width(box) // 2
        box.x = min(max(middle, box.left + half), box.left + box.width - half)
    return boxes


def _boxes(tree: Tree | Morpheme) -> list[Box]:
    boxes: list[Box] = []
    lineage: list[Box] = []
    for node, depth in tree.walk() if isinstance(tree, Tree) else [(tree, 0)]:
        box = Box(node, depth, visible(node.label if isinstance(node, Tree) else node.pos))
        lineage[depth:] = [box]
        if depth:
            lineage[depth - 1].children.append(box)
        boxes.append(box)
    return boxes


def _own_width(box: Box) -> int:
    widths = [text_width(box.label, LABEL_SIZE) + (0 if box.depth else _GAP)]
    if isinstance(box.node, Morpheme):
        widths.append(text_width(visible_word(box.node.surface), SURFACE_SIZE))
        widths.append(text_width(visible(box.node.reading), READING_SIZE))
    return max(widths) + _GAP
