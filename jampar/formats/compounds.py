"""The formats of `jampar compound`. Each turns the analyses of one compound into text."""

from collections.abc import Sequence

from jampar.compounds.compound import Compound
from jampar.formats.jsonl import compound_object, json_line
from jampar.results.tree import escaped


def text(compounds: Sequence[Compound]) -> str:
    """For each analysis its rank, cost and bracketing, and then one line a word."""
    lines = []
    costs = sorted({compound.cost for compound in compounds})
    for compound in compounds:
        bracketing = compound.fold(lambda word: escaped(word.surface), lambda left, right, _: f"[{left} {right}]")
        lines.append(f"{costs.index(compound.cost) + 1}/{compound.cost}:{bracketing}")
        arrows = [f" → {escaped(compound.words[arc.head].surface)} {arc.relation}" for arc in compound.arcs]
        for word, arrow in zip(compound.words, [*arrows, ""], strict=True):
            lines.append(f"  {escaped(word.surface)}({word.pos})/{word.reading}{arrow}")
    return "".join(f"{line}\n" for line in lines)


def jsonl(compounds: Sequence[Compound]) -> str:
    return json_line({"text": compounds[0].text, "compounds": [compound_object(found) for found in compounds]})


COMPOUND_FORMATS = {"text": text, "jsonl": jsonl}
