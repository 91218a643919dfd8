"""What `jmp` prints for one unit."""

from collections.abc import Iterable
from typing import NamedTuple

from jampar.cli.units import Unit
from jampar.errors import TextError
from jampar.formats import printer
from jampar.parser import Parser


class Answerer(NamedTuple):
    """It is all that a worker process needs."""

    parser: Parser
    format: str
    n: int
    packed: bool
    split: bool

    def answer(self, unit: Unit) -> Iterable[str]:
        try:
            parses = self.parser.parse(unit.text, self.n)
        except TextError as error:
            raise TextError(f"{unit.source}:{unit.line}: {error}") from None
        if self.packed:
            parses = [parse.packed() for parse in parses]
        if self.split and self.format == "jsonl":
            from jampar.formats.jsonl import jsonl

            return jsonl(parses, unit.number, line=unit.line, start=unit.start, end=unit.start + len(unit.text))
        return printer(self.format)(parses, unit.number)
