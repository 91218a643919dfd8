"""The stages, put together for one grammar, one model and some dictionaries."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from jampar.chart.structs import PATHS
from jampar.dictionary.lexicon import Lexicon
from jampar.dictionary.system import shipped_lexicons
from jampar.grammar.compiler import Grammar
from jampar.lattice.constraint import Constraint
from jampar.limits import BOUNDLESS
from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.texts import Texts
from jampar.model.model import TAUGHT, Model
from jampar.pipeline.building import Builder
from jampar.pipeline.worker import Job, Worker
from jampar.results.parse import Parse
from jampar.results.stages import Stages
from jampar.text.normalised import NormalisedText

if TYPE_CHECKING:
    from jampar.pipeline.traces import Trace
    from jampar.text.splitting import Judge


class Engine:
    """It never changes, and each search has a worker to itself, so threads can share it."""

    def __init__(self, grammar: Grammar, model: Model, user: Sequence[Lexicon] = (), prune: bool = True) -> None:
        if TAUGHT in model.parts:
            from jampar.grammar.taught import taught

            grammar = taught(grammar, model.parts[TAUGHT])
        self.grammar, self.model, self.prune = grammar, model, prune
        self.user_lexicons = list(user)
        if grammar.tables.classes:
            from jampar.grammar.declared_pos import declared_words

            user = [*user, declared_words(grammar.tables.classes)]
        self.lexicon_set = LexiconSet(user, shipped_lexicons(model.sources), model.words, grammar.tables.patterns)
        self.stages = Stages(grammar, model, self._judge)
        self._texts = Texts(self.lexicon_set, grammar.tables.patterns)
        self._idle = [self._new_worker()]

    def parse(self, text: str, n: int = 1, level: int = PATHS, within: int = BOUNDLESS) -> list[Parse]:
        """The flow from text to parses."""
        job = Job(NormalisedText(text), self._texts, n, level, within)  # normalise, and match the patterns
        worker = self._take_worker()
        worker.answer(job)  # look up → coarse lattice → lattice → chart → rank, as `Search` wires them
        self._idle.append(worker)
        return self.parses(job)  # compounds, words, readings and heads wait until they are read

    def job(self, text: str, n: int = 1, within: int = BOUNDLESS) -> Job:
        return Job(NormalisedText(text), self._texts, n, PATHS, within)

    def parses(self, job: Job) -> list[Parse]:
        return Builder(job, self.stages, self.model.character_cost).parses()

    @contextmanager
    def worker(self) -> Iterator[Worker]:
        """One that an error stopped halfway is not used again."""
        worker = self._take_worker()
        yield worker
        self._idle.append(worker)

    def _take_worker(self) -> Worker:
        try:
            return self._idle.pop()
        except IndexError:
            return self._new_worker()

    def _new_worker(self) -> Worker:
        return Worker(self.grammar, self.lexicon_set, self.model.weights, self.prune)

    def _judge(self) -> "Judge":
        from jampar.pipeline.sentence_ends import ParsingJudge

        return ParsingJudge(self.parse)

    def traces(self, text: str, n: int = 1, within: int = BOUNDLESS) -> "list[Trace]":
        """The paths of `parse`, with what each part of them costs."""
        from jampar.pipeline.traces import traces

        with self.worker() as worker:
            worker.answer(job := self.job(text, n, within))
            return traces(job, worker)

    def constrained(
        self, job: Job, constraint: Constraint, hidden: Collection[int] = (), fallbacks: bool = True
    ) -> "Trace | None":
        """The best path under a constraint, if it leaves any."""
        from jampar.pipeline.traces import traces

        with self.worker() as worker:
            worker.answer_under(job, constraint, hidden, fallbacks)
            return next(iter(traces(job, worker)), None)

    def words(self, text: str, starts: Collection[int] | None = None) -> list[Candidate]:
        """The triangle table, or its columns at some normalised positions."""
        from jampar.pipeline.inspection import columns

        job = self.job(text)
        with self.worker() as worker:
            return columns(job, worker, range(job.normalised.size) if starts is None else starts)
