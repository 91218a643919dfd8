"""What `jmp` prints for one unit."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple

from jampar.cli.units import Answering, Unit
from jampar.errors import TextError
from jampar.formats import printer
from jampar.parser import Level, Parser
from jampar.results.parse import Parse


class _Passing(Sequence[Parse]):
    """Gives a copy of each alternative, so that a thousand of them do not all hold their words and heads at once."""

    def __init__(self, parses: Sequence[Parse]) -> None:
        self._parses = parses

    def __len__(self) -> int:
        return len(self._parses)

    def __getitem__(self, at: Any) -> Any:
        return self._parses[at] if at == 0 else copy(self._parses[at])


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
            raise unit.located(error) from None
        if self.packed:
            parses = [parse.packed() for parse in parses]
        listed = _Passing(parses) if len(parses) > 1 else parses
        if self.split and self.format == "jsonl":
            from jampar.formats.jsonl import jsonl

            return jsonl(listed, unit.number, line=unit.line, start=unit.start, end=unit.start + len(unit.text))
        return printer(self.format, self.named)(listed, unit.number)


def answers(answerer: Answering, units: Iterator[Unit], jobs: int) -> Generator[tuple[Iterable[str], int], None, None]:
    """The output in runs of pieces, each with the number of units that it completes."""
    if jobs == 1:
        return ((answerer.answer(unit), 1) for unit in units)
    from jampar.cli.workers import answers_in_parallel

    return answers_in_parallel(answerer, units, jobs)
