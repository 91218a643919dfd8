"""The formats of `jampar compound`. Each turns the analyses of one compound into text."""

from collections.abc import Iterator, Sequence

from jampar.formats.dot import graph, morpheme_node, quoted
from jampar.formats.jsonl import json_line
from jampar.formats.svg import picture, tree_figure
from jampar.results.compound import Arc, Compound
from jampar.results.path_line import escaped
from jampar.results.tree import compound_tree


def text(compounds: Sequence[Compound]) -> str:
    """For each analysis its rank, cost and bracketing, and then one line a word."""
    lines = []
    for rank, compound in _ranked(compounds):
        bracketing = compound.fold(lambda word: escaped(word.surface), lambda left, right, _: f"[{left} {right}]")
        lines.append(f"{rank}/{compound.cost}:{bracketing}")
        arrows = [f" → {escaped(compound.words[arc.head].surface)} {_label(arc)}" for arc in compound.arcs]
        for word, arrow in zip(compound.words, [*arrows, ""], strict=True):
            lines.append(f"  {escaped(word.surface)}({word.pos})/{word.reading}{arrow}")
    return "".join(f"{line}\n" for line in lines)


def jsonl(compounds: Sequence[Compound]) -> str:
    return json_line({"text": compounds[0].text, "compounds": [found.to_dict() for found in compounds]})


def dot(compounds: Sequence[Compound]) -> str:
    """The words of each analysis, with an arrow from each to its head."""
    ranked = enumerate(_ranked(compounds))
    return graph("compound", [(f"rank {rank}, cost {c.cost}", _arrows(c, f"c{at}_")) for at, (rank, c) in ranked])


def svg(compounds: Sequence[Compound]) -> str:
    """The bracketing of each analysis, as a tree of relations."""
    figures = [tree_figure(compound_tree(c), f"rank {rank}, cost {c.cost}") for rank, c in _ranked(compounds)]
    return picture(figures) + "\n"


def _ranked(compounds: Sequence[Compound]) -> list[tuple[int, Compound]]:
    costs = sorted({compound.cost for compound in compounds})
    return [(costs.index(compound.cost) + 1, compound) for compound in compounds]


def _arrows(compound: Compound, prefix: str) -> Iterator[str]:
    for index, word in enumerate(compound.words):
        yield morpheme_node(f"{prefix}{index}", word)
    for arc in compound.arcs:
        yield f"{prefix}{arc.dependent} -> {prefix}{arc.head} [label={quoted(_label(arc))}]"


def _label(arc: Arc) -> str:
    return arc.relation if arc.case is None else f"{arc.relation} {arc.case}"


COMPOUND_FORMATS = {"text": text, "jsonl": jsonl, "dot": dot, "svg": svg}
