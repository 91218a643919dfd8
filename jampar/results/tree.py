"""The tree of a bunsetsu or of a whole path."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

from jampar.errors import Location
from jampar.grammar.automaton import PACKED_SYMBOL, is_bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.path_line import escaped

T = TypeVar("T")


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

    # A long compound nests deeper than Python's stack, so these walk the tree and do not recurse.

    def _flattened(self) -> list[Any]:
        """Its morphemes, and each node as its type, fields and number of children, parents first."""
        return [
            (type(node), node.label, len(node.children), node.rule, getattr(node, "__dict__", None))
            if isinstance(node, Tree)
            else node
            for node, _ in self.walk()
        ]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tree):
            return tuple.__eq__(self, other)
        one, two = ([n[1:4] if isinstance(n, tuple) else n for n in tree._flattened()] for tree in (self, other))
        return one == two

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return tuple.__hash__(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return restored, (self._flattened(),)

    def __repr__(self) -> str:
        def node(kind: type, label: str, children: list[str], rule: Location | None, _: object) -> str:
            listed = ", ".join(children) + "," * (len(children) == 1)
            return f"{kind.__name__}(label={label!r}, children=({listed}), rule={rule!r})"

        return _folded(self._flattened(), repr, node)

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


def _folded(flattened: list[Any], leaf: Callable[[Any], T], node: Callable[..., T]) -> T:
    """Build a value for each node of a flattened tree, bottom-up."""
    built: list[T] = []
    for item in reversed(flattened):
        if isinstance(item, tuple):
            kind, label, count, rule, attributes = item
            built.append(node(kind, label, [built.pop() for _ in range(count)], rule, attributes))
        else:
            built.append(leaf(item))
    return built[0]


def restored(flattened: list[Any]) -> Tree:
    def node(kind: type[Tree], label: str, children: list[Any], rule: Location | None, attributes: Any) -> Tree:
        made = kind(label, tuple(children), rule)
        getattr(made, "__dict__", {}).update(attributes or ())
        return made

    return _folded(flattened, lambda morpheme: morpheme, node)


def compound_tree(compound: Compound) -> Tree | Morpheme:
    """A compound's bracketing, with the name of a relation at each node."""

    def leaf(word: Morpheme) -> Tree | Morpheme:
        return word

    return compound.fold(leaf, lambda dependent, head, relation: Tree(relation, (dependent, head)))
