"""A bunsetsu's tree with its hidden nodes, each under the name that the rule files give it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from jampar.errors import Location
from jampar.grammar.compiler import Grammar
from jampar.grammar.glossary import Glossary
from jampar.grammar.loading import load_grammar
from jampar.grammar.syntax import Gloss
from jampar.results import shape as shapes
from jampar.results.compound import Compound
from jampar.results.matching import Nodes, sequence, step_of
from jampar.results.morpheme import Morpheme
from jampar.results.shape import Shape, Span
from jampar.results.tree import Tree, compound_tree

_REPEAT = "_"  # the symbol of the nodes that (:many …) and (:some …) make

Children = tuple[Tree | Morpheme, ...]


class Node(Tree):
    """A node of a derivation. A hidden one has its name for its label."""

    name = ""  # in Japanese
    symbols: tuple[str, ...] = ()  # its own nonterminal, then each hidden one that is this node and no more
    meaning = ""  # of its own nonterminal

    @property
    def is_hidden(self) -> bool:
        return self.symbols[0].startswith(_REPEAT)

    @property
    def heading(self) -> str:
        symbol = Tree(self.symbols[0], ()).heading if self.symbols else self.label
        return symbol if self.name in ("", *self.symbols) else f"{self.name} {symbol}"


def new_node(
    label: str, children: Children, rule: Location | None, name: str, symbols: tuple[str, ...], meaning: str
) -> Node:
    node = Node(label, children, rule)
    node.name, node.symbols, node.meaning = name, symbols, meaning
    return node


class _Built(NamedTuple):
    """The morphemes of a bunsetsu, and the nodes that have been built over them so far."""

    morphemes: Sequence[Morpheme]
    nodes: Nodes

    def nodes_at(self, start: int) -> Sequence[tuple[str, int]]:
        return self.nodes.get(start, ())


class _Names:
    def __init__(self, grammar: Grammar) -> None:
        self.glossary = Glossary(grammar.written)
        self._steps = [(named.name, sequence(list(map(step_of, named.items)))) for named in grammar.written.names[::-1]]

    def of_children(self, built: _Built, starts: list[int], end: int) -> str:
        """The last declaration that matches the last children of a node names it."""
        return next((name for name, step in self._steps if any(end in step(built, at) for at in starts)), "")


_names = lru_cache(maxsize=4)(_Names)


def derivation(
    shape: Shape, morphemes: tuple[Morpheme, ...], compounds: dict[Span, Compound], grammar: Grammar | None
) -> Tree:
    names, built = _names(grammar or load_grammar()), _Built(morphemes, {})
    analysed = shapes.analysed(shape, compounds)
    stack: list[tuple[int, Children]] = []  # where each part starts, and its nodes
    end = 0
    for at, rule in enumerate(shape):
        if rule is None:
            stack.append((end, (morphemes[end],)))
            end += 1
            continue
        starts, parts = [start for start, _ in stack[-rule.arity :]], [part for _, part in stack[-rule.arity :]]
        del stack[-rule.arity :]
        children = (compound_tree(analysed[at]),) if at in analysed else sum(parts, ())
        is_root = at == len(shape) - 1
        hidden = shapes.is_hidden(rule) and not is_root
        if hidden and len(children) == 1 and isinstance(children[0], Node):
            children[0].symbols += (rule.name,)
        elif rule.name != _REPEAT:
            name = "" if is_root or len(children) == 1 else names.of_children(built, starts, end)
            gloss = names.glossary.gloss(rule.name) or Gloss(rule.name, rule.name, "", "")
            name = name or gloss.name
            label = name if hidden else rule.name
            children = (new_node(label, children, rule.location, name, (rule.name,), gloss.meaning),)
        built.nodes.setdefault(starts[0], []).append((rule.name, end))
        stack.append((starts[0], children))
    [(_, (whole,))] = stack
    assert isinstance(whole, Tree)
    return whole
