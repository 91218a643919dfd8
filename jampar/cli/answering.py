"""What `jmp` prints for one unit."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple

from jampar.cli.units import BATCH_CHARACTERS, Answering, Input, Unit, answers_to, cut_up, split_lines
from jampar.errors import MarkupError, TextError
from jampar.formats import WORD_FORMATS, Piece, printer, text_of
from jampar.parser import Level, Parser, engine_of, parse_together, words_together
from jampar.results.parse import Parse
from jampar.results.ruby import ruby_of
from jampar.results.word import Word
from jampar.support.batches import batches

Output = Generator[tuple[Iterable[Piece], int], None, None]  # runs of pieces, each with the units that it completes


class _Passing(Sequence[Parse]):
    """Gives a copy of each alternative, so that a thousand of them do not all hold their words and heads at once."""

    def __init__(self, parses: Sequence[Parse]) -> None:
        self._parses = parses

    def __len__(self) -> int:
        return len(self._parses)

    def __getitem__(self, at: Any) -> Any:
        return self._parses[at] if at == 0 else copy(self._parses[at])


class _Words(NamedTuple):
    """Stands for a parse, in a format that reads nothing else of it."""

    words: tuple[Word, ...]


class Answerer(NamedTuple):
    """Answers a line or a sentence. It is all that a worker process needs."""

    parser: Parser
    format: str
    n: int
    packed: bool
    split: bool
    named: bool = False
    distinct: Level = "path"
    within: int | None = None
    field: str = "surface"
    content: bool = False
    with_source: bool = False
    short: bool = False
    include: tuple[str, ...] = ()

    def answer(self, unit: Unit) -> Iterable[Piece]:
        try:
            parses = self.parser.parse(unit.text, self.n, distinct=self.distinct, within=self.within)
        except TextError as error:
            raise unit.located(error) from None
        return self._printed(unit, parses)

    def answer_together(self, units: Sequence[Unit]) -> Iterator[Iterable[Piece]]:
        texts = [unit.text for unit in units]
        found: Iterator[list[Any]]
        if self.format in WORD_FORMATS and self.n == 1 and not (self.packed or self.short):
            found = ([_Words(words)] for words in words_together(self.parser, texts))
        else:
            found = parse_together(self.parser, texts, self.n, self.distinct, self.within)
        for unit in units:
            try:
                parses = next(found)
            except TextError as error:
                raise unit.located(error) from None
            yield self._printed(unit, parses)

    def _printed(self, unit: Unit, parses: list[Parse]) -> Iterable[Piece]:
        if self.packed:
            parses = [parse.packed() for parse in parses]
        listed = _Passing(parses) if len(parses) > 1 else parses
        show: Callable[..., Iterable[Piece]] = printer(self.format, self.named)
        if self.format == "jsonl":
            place = {"line": unit.line, "start": unit.start, "end": unit.start + len(unit.text)} if self.split else {}
            return show(listed, unit.number, ("tokens",) * self.short + self.include, **place)
        if self.format == "conllu":
            return show(listed, unit.number, self.short, self.include)
        if self.format == "knp":
            return show(listed, unit.number, self.include)
        if self.short:
            from jampar.formats.short_units import short_units

            return short_units(listed, self.parser, self.field, self.content)
        if self.format == "words":
            return show(listed, unit.number, self.field, self.content)
        if self.format == "furigana":
            return show(listed, unit.number, ruby_of(unit.text))
        return show(listed, unit.number, (unit.source, unit.line)) if self.with_source else show(listed, unit.number)


class PageAnswerer(NamedTuple):
    """Answers a whole page of HTML with the same page and its furigana."""

    parser: Parser
    n: int = 1

    def answer(self, unit: Unit) -> Iterable[Piece]:
        from jampar.formats.furigana import page_with_furigana

        try:
            return list(page_with_furigana(unit.text, self.parser))
        except TextError as error:
            raise error.in_file(unit.source) if isinstance(error, MarkupError) else unit.located(error) from None


class CellAnswerer(NamedTuple):
    """Answers a cell of a table with its whole row. The new cell has what `inner` prints for the cell's lines."""

    inner: Answerer | PageAnswerer
    kind: str | None
    split: bool

    @property
    def n(self) -> int:
        return self.inner.n

    def answer_together(self, units: Sequence[Unit]) -> Iterator[Iterable[Piece]]:
        if isinstance(self.inner, Answerer) and not (self.kind or self.split):
            engine_of(self.inner.parser).prepare(line for unit in units for line in split_lines(unit.text))
        return map(self.answer, units)

    def answer(self, unit: Unit) -> Iterable[Piece]:
        from jampar.cli.tables import written_cell

        assert unit.slot is not None
        before, after, delimiter = unit.slot
        if not delimiter:
            return [before]
        if isinstance(self.inner, PageAnswerer):
            return [before, written_cell(text_of(self.inner.answer(unit)), delimiter), after]
        is_exact = self.kind or self.inner.format == "jsonl"  # markup has indents, and JSON has offsets
        cell = unit.text if is_exact else unit.text.strip(" ")
        found = cut_up(split_lines(cell) if cell else [], f"{unit.source}:{unit.line}", self.kind, self.split)
        pieces = [piece for _, at, text in found for piece in self.inner.answer(unit._replace(text=text, start=at))]
        return [before, written_cell(text_of(pieces).removesuffix("\n"), delimiter), after]


def answers_in_batches(answerer: Answering, units: Iterator[Unit], source: Input) -> Output:
    """The output of one process. No batch waits for a line that has yet to come."""
    size = BATCH_CHARACTERS // answerer.n
    for batch in batches(units, lambda unit: size if source.may_wait() else len(unit.text), size):
        yield from ((pieces, 1) for pieces in answers_to(answerer, batch.items))
        if batch.error is not None:
            raise batch.error


def answers(answerer: Answering, units: Iterator[Unit], jobs: int) -> Output:
    """The output of some processes. One alone answers each unit before it reads the next."""
    if jobs == 1:
        return ((answerer.answer(unit), 1) for unit in units)
    from jampar.cli.workers import answers_in_parallel

    return answers_in_parallel(answerer, units, jobs)
