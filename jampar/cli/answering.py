"""What `jmp` prints for one unit."""

from collections.abc import Generator, Iterable, Iterator
from typing import NamedTuple

from jampar.cli.units import Answering, Unit
from jampar.errors import TextError
from jampar.formats import printer
from jampar.parser import Level, Parser
from jampar.results.ruby import RubyText


class Answerer(NamedTuple):
    """It is all that a worker process needs."""

    parser: Parser
    format: str
    n: int
    packed: bool
    split: bool
    named: bool = False
    distinct: Level = "path"
    within: int | None = None

    def answer(self, unit: Unit) -> Iterable[str]:
        try:
            parses = self.parser.parse(unit.text, self.n, distinct=self.distinct, within=self.within)
        except TextError as error:
            raise TextError(f"{unit.source}:{unit.line}: {error}") from None
        if isinstance(unit.text, RubyText):
            from jampar.results.ruby_readings import with_ruby

            parses = with_ruby(parses, unit.text, self.parser.parse)
        if self.packed:
            parses = [parse.packed() for parse in parses]
        if self.split and self.format == "jsonl":
            from jampar.formats.jsonl import jsonl

            return jsonl(parses, unit.number, line=unit.line, start=unit.start, end=unit.start + len(unit.text))
        return printer(self.format, self.named)(parses, unit.number)


def answers(answerer: Answering, units: Iterator[Unit], jobs: int) -> Generator[tuple[Iterable[str], int], None, None]:
    """The output in runs of pieces, each with the number of units that it completes."""
    if jobs == 1:
        return ((answerer.answer(unit), 1) for unit in units)
    from jampar.cli.workers import answers_in_parallel

    return answers_in_parallel(answerer, units, jobs)
