"""List the sentences of each FILE whose best parse is least probable. They are the ones worth correcting.

The output is gold: each sentence's best path, under a note with its probability, its margin over the next,
its place, and what the next has instead. Correct the paths that are wrong, and give the file to `jampar train`."""

import heapq
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Literal, NamedTuple

from jampar.cli.answering import answers
from jampar.cli.input_options import add_input_options
from jampar.cli.options import add_jobs, add_parser_options, parser_from, whole_number
from jampar.cli.progress import Progress
from jampar.cli.units import Input, Unit
from jampar.errors import TextError
from jampar.formats import text_of
from jampar.parser import LEVELS, Parser, engine_of
from jampar.pipeline.confidence import Weighing, near_paths
from jampar.results.path_line import phrase_line
from jampar.text.escaping import visible

_LEVELS = "bunsetsu", "words", "path"
_END = "\n\n"  # of an entry


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="(default: standard input)")
    parser.add_argument("-n", type=whole_number(1, 10**6), default=20, help="how many sentences (default 20)")
    parser.add_argument(
        "--distinct", choices=_LEVELS, default="bunsetsu", help="what must be right in a parse (default bunsetsu)"
    )
    add_input_options(parser)
    add_jobs(parser)
    add_parser_options(parser)


class _Doubter(NamedTuple):
    """Answers a sentence with its best path and that path's probability, in this process or in a worker."""

    parser: Parser
    distinct: Literal["bunsetsu", "words", "path"]
    n: int = 2

    def answer(self, unit: Unit) -> list[str]:
        try:
            best, *rivals = self.parser.parse(unit.text.strip(), self.n, distinct=self.distinct)
        except TextError as error:
            raise unit.located(error) from None
        if not rivals:
            return []
        ours, theirs = ({(b.start, phrase_line(b.morphemes)): None for b in p.bunsetsu} for p in (best, rivals[0]))
        instead = "|".join([phrase for start, phrase in theirs if (start, phrase) not in ours])
        engine = engine_of(self.parser)
        windows = near_paths(engine.pool, engine.analysers, best.text, LEVELS[self.distinct])
        probability = Weighing(best.text, windows, LEVELS[self.distinct]).probability(best.cost, best.bunsetsu)
        margin = rivals[0].cost - best.cost
        note = visible(f"# probability {probability:.4f} margin {margin} at {unit.source}:{unit.line}, or {instead}")
        return [f"{note}\n{'|'.join([phrase for _, phrase in ours])}{_END}"]


def run(args: Namespace) -> None:
    source = Input([], [*args.input, *args.files], args.encoding, True, args.input_format)
    for entry in _least(_entries(_Doubter(parser_from(args), args.distinct), source, args.jobs), args.n):
        print(entry)


def _entries(doubter: _Doubter, source: Input, jobs: int) -> Iterator[str]:
    with closing(answers(doubter, source.units(), jobs)) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            yield from text_of(pieces).split(_END)[:-1]
            progress.advance(count)


def _least(entries: Iterable[str], count: int) -> list[str]:
    """The least probable entries, with each sentence once. Memory does not grow with the corpus."""
    kept: dict[str, tuple[float, int, int, str]] = {}
    for order, entry in enumerate(entries):
        _, _, probability, _, margin, _ = entry.split(" ", 5)
        kept.setdefault(entry.partition("\n")[2], (float(probability), int(margin), order, entry))
        if len(kept) > 2 * count:
            kept = dict(heapq.nsmallest(count, kept.items(), key=lambda item: item[1]))
    return [entry for *_, entry in heapq.nsmallest(count, kept.values())]
