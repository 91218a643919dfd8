"""The triangle table as table 1 of the jampar paper draws it: offsets across, lengths upwards."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from jampar.lookup.candidate import Candidate
from jampar.pipeline.engine import Engine
from jampar.support.width import display_width
from jampar.text.escaping import excerpt
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import GAP, aligned
from jampar.workbench.words import is_guess, symbols


class TriangleCell(NamedTuple):
    """The words of one span. Offsets are the caller's, and the length counts what a reader sees as characters."""

    start: int
    end: int
    length: int
    surface: str
    symbols: tuple[str, ...]  # a guess ends in ?
    guessed: bool  # whether no dictionary or pattern has any of them


def cells(engine: Engine, text: str, guesses: bool = False) -> list[TriangleCell]:
    """The table's cells. Without `guesses`, an unknown word is kept only where no known word covers its start."""
    normalised = NormalisedText(text)
    found: list[TriangleCell] = []
    covered = 0
    for start, group in groupby(engine.words(text), lambda word: word.start):
        column = sorted(group, key=lambda word: word.end)
        known = [word for word in column if not is_guess(word)]
        covered = max([covered, *(word.end for word in known)])
        shown = column if guesses or covered <= start else known
        found += [_cell(list(words), normalised) for _, words in groupby(shown, lambda word: word.end)]
    return found


def _cell(words: list[Candidate], normalised: NormalisedText) -> TriangleCell:
    start, end = words[0].start, words[0].end
    names = tuple(dict.fromkeys(symbols(word) + "?" * is_guess(word) for word in words))
    surface = excerpt(normalised, start, end)
    return TriangleCell(
        normalised.offset(start), normalised.offset(end), end - start, surface, names, all(map(is_guess, words))
    )


def drawn(found: list[TriangleCell], width: int) -> Iterator[str]:
    """The grid, in blocks that fit the width, each followed by the parts of speech of its cells."""
    for number, block in enumerate(_blocks(found, width)):
        if number:
            yield ""
        yield from _grid(block)
        yield ""
        yield from aligned([(f"{cell.start}-{cell.end}", cell.surface, " ".join(cell.symbols)) for cell in block])


def _label(cell: TriangleCell) -> str:
    return cell.surface + "?" * cell.guessed


def _blocks(found: list[TriangleCell], width: int) -> list[list[TriangleCell]]:
    blocks: list[list[TriangleCell]] = []
    room = 0
    for start, group in groupby(found, lambda cell: cell.start):
        column = list(group)
        needed = len(GAP) + max(len(str(start)), *(display_width(_label(cell)) for cell in column))
        if needed > room:
            blocks.append([])
            room = width - len("99 |")
        blocks[-1] += column
        room -= needed
    return blocks


def _grid(block: list[TriangleCell]) -> list[str]:
    labels = {(cell.start, cell.length): _label(cell) for cell in block}
    starts = sorted({cell.start for cell in block})
    lengths = sorted({cell.length for cell in block}, reverse=True)
    rows = [[f"{length} |", *(labels.get((start, length), ".") for start in starts)] for length in lengths]
    return aligned([*rows, ["+", *map(str, starts)]], right=[0])
