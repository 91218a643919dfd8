"""The tree of a bunsetsu or of a whole path."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from jampar.errors import Location
from jampar.grammar.automaton import PACKED_SYMBOL, is_bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.path_line import escaped


def _token(text: str) -> str:
    """Text as one token of a bracketed tree."""
    spelt = re.sub(r"[\s\\\0-\x1f\x7f-\x9f]", lambda match: f"\\u{ord(match[0]):04x}", text)
    return spelt.replace("(", "-LRB-").replace(")", "-RRB-")


class Tree(NamedTuple):
    """A node. Its label is its rule's left side, or inside a compound, the name of a relation."""

    label: str
    children: "tuple[Tree | Morpheme, ...]"
    rule: Location | None = None

    @property
    def heading(self) -> str:
        """The label as it is printed, with `&` before a bunsetsu or a noun phrase."""
        return "&" + self.label if self.label == PACKED_SYMBOL or is_bunsetsu(self.label) else self.label

    def walk(self) -> "Iterator[tuple[Tree | Morpheme, int]]":
        """Each node and morpheme with its depth, parents first."""
        stack: list[tuple[Tree | Morpheme, int]] = [(self, 0)]
        while stack:
            node, depth = stack.pop()
            yield node, depth
            if isinstance(node, Tree):
                stack += [(child, depth + 1) for child in reversed(node.children)]

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return tuple(node for node, _ in self.walk() if isinstance(node, Morpheme))

    def bracketed(self) -> str:
        """The tree as the Penn Treebank writes one, which `nltk.Tree.fromstring` reads.

        Parentheses become -LRB- and -RRB-; white space, controls and backslashes become \\uXXXX.
        """
        parts, opened = [], 0
        for node, depth in self.walk():
            parts.append(")" * (opened - depth) + " (")
            parts.append(_token(node.label) if isinstance(node, Tree) else f"{node.pos} {_token(node.surface)}")
            opened = depth + 1
        return "".join(parts).lstrip() + ")" * opened

    def to_dict(self) -> dict[str, Any]:
        """Plain data: a node has `label` and `children`, and a leaf is a morpheme's."""
        lineage: list[dict[str, Any]] = []
        for node, depth in self.walk():
            lineage[depth:] = [{"label": node.label, "children": []} if isinstance(node, Tree) else node.to_dict()]
            if depth:
                lineage[depth - 1]["children"].append(lineage[depth])
        return lineage[0]

    def __str__(self) -> str:
        lines = []
        stack: list[tuple[Tree | Morpheme, str, bool]] = [(self, "", True)]
        while stack:
            node, indent, last = stack.pop()
            if isinstance(node, Morpheme):
                lines.append(f"{indent}|-< @{node.pos}:{escaped(node.surface)}/{node.reading} >")
                continue
            lines.append(f"{indent}|-{node.heading}")
            inner = indent + ("  " if last else "| ")
            stack += [(child, inner, at == 0) for at, child in enumerate(reversed(node.children))]
        return "\n".join(lines)


def compound_tree(compound: Compound) -> Tree | Morpheme:
    """A compound's bracketing, with the name of a relation at each node."""

    def leaf(word: Morpheme) -> Tree | Morpheme:
        return word

    return compound.fold(leaf, lambda dependent, head, relation: Tree(relation, (dependent, head)))
