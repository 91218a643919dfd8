"""Trees and dependencies in the language of Graphviz: one graph a unit, and in it one cluster a path."""

from collections.abc import Iterable, Iterator, Sequence

from jampar.formats.notes import note
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.tree import Tree
from jampar.text.escaping import visible, visible_word

# Graphviz reads HTML's entities even in a plain string.
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
_ARC = '"#a8480f"'


def dot(parses: Sequence[Parse], number: int) -> Iterator[str]:
    clusters = [(f"rank {p.rank}, cost {p.cost}", _parse(p, f"p{at}_")) for at, p in enumerate(parses)]
    yield graph(f"unit{number}", clusters)


def graph(name: str, clusters: Iterable[tuple[str, Iterable[str]]]) -> str:
    """A graph of clusters, each given as its caption and its statements."""
    lines = [f"digraph {name} {{", "  ordering=out;", "  node [shape=plaintext];"]
    for at, (caption, statements) in enumerate(clusters):
        lines += [f"  subgraph cluster{at} {{", f"    label={quoted(caption)};"]
        lines += [*(f"    {statement};" for statement in statements), "  }"]
    return "\n".join(lines) + "\n}\n"


def quoted(*lines: str) -> str:
    return '"' + "\\n".join(visible(line).translate(_ESCAPES) for line in lines if line) + '"'


def morpheme_node(name: str, morpheme: Morpheme) -> str:
    reading = "" if morpheme.reading == morpheme.surface else morpheme.reading
    label = quoted(morpheme.pos, visible_word(morpheme.surface), reading)
    return f"{name} [shape=box, style=rounded, label={label}, tooltip={quoted(*note(morpheme))}]"


def _parse(parse: Parse, prefix: str) -> Iterator[str]:
    """The dependencies stand beside the tree. Drawn into it, they make Graphviz shuffle the words."""
    yield from _tree(parse.tree, prefix)
    backwards = list(enumerate(parse.bunsetsu))[::-1]  # which Graphviz then lays out from the left
    for at, bunsetsu in backwards:
        yield f"{prefix}b{at} [shape=box, color={_ARC}, label={quoted(f'{at} {bunsetsu.text}')}]"
    for at, bunsetsu in backwards:
        if bunsetsu.head is not None:
            yield f"{prefix}b{at} -> {prefix}b{bunsetsu.head} [label={quoted(f'{bunsetsu.relation}')}, color={_ARC}]"


def _tree(tree: Tree, prefix: str) -> Iterator[str]:
    lineage: list[str] = []
    for index, (node, depth) in enumerate(tree.walk()):
        name = f"{prefix}{index}"
        lineage[depth:] = [name]
        if isinstance(node, Morpheme):
            yield morpheme_node(name, node)
        else:
            yield f"{name} [label={quoted(node.label)}, tooltip={quoted(*note(node) if depth else [node.label])}]"
        if depth:
            yield f"{lineage[depth - 1]} -> {name} [arrowhead=none]"
