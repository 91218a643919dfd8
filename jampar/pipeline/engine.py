"""The stages, put together for one grammar, one model and some dictionaries."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from jampar.dictionary.lexicon import Lexicon
from jampar.dictionary.system import shipped_lexicons
from jampar.errors import JamparError
from jampar.grammar.compiler import Grammar
from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import LexiconSet
from jampar.model.model import TAUGHT, Model
from jampar.options import DEFAULT, Options
from jampar.pipeline.building import Builder
from jampar.pipeline.confidence import Weigher
from jampar.pipeline.word_building import best_words
from jampar.results.analysers import LazyAnalysers
from jampar.results.parse import Parse
from jampar.results.ruby import RubyText
from jampar.results.word import Word
from jampar.search.job import Job
from jampar.search.pool import WorkerPool

if TYPE_CHECKING:
    from jampar.probes.traces import Trace
    from jampar.text.splitting import BoundaryOracle


class Engine:
    """Turns texts into parses. It never changes, so threads can share it."""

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
        self.pool = WorkerPool(grammar, self.lexicon_set, model.weights, prune)
        self.analysers = LazyAnalysers(grammar, model, partial(_oracle, self.pool, grammar, model))
        self.analysers.chances = Weigher(self.pool)

    def parse(self, text: str, options: Options = DEFAULT) -> list[Parse]:
        """Parse a text. Only a constraint can leave it without a parse."""
        job = self.pool.job(text, options)  # normalise, and match the patterns
        self.pool.answer([job])  # look up → coarse lattice → lattice → chart → rank
        return self.parses(text, job)  # compounds, words, readings and heads wait until they are read

    def answered(self, texts: Iterable[str], options: Options, words_only: bool = False) -> Iterator[tuple[str, Job]]:
        """Search some texts in a row, which keeps the search in the processor's cache, and then yield their jobs.

        An error in a text is raised after the jobs of those before it.
        """
        jobs, error = deque[tuple[str, Job]](), None
        try:
            jobs.extend((text, self.pool.job(text, options, words_only)) for text in texts)
        except JamparError as found:
            error = found
        self.pool.answer([job for _, job in jobs])
        while jobs:
            yield jobs.popleft()
        if error is not None:
            raise error

    def prepare(self, texts: Iterable[str]) -> None:
        """Be told of texts that are about to be parsed. Only the accurate mode gains by it."""

    def best_words(self, text: str) -> tuple[Word, ...]:
        """The words of a plain text's best parse, without the rest of that parse."""
        job = self.pool.job(text, DEFAULT, True)
        self.pool.answer([job])
        return best_words(job, self.analysers)

    def parses(self, text: str, job: Job) -> list[Parse]:
        """Build the parses of a job that has been answered, with the readings of its text's ruby."""
        parses = Builder(job, self.analysers).parses()
        if type(text) is str or not isinstance(text, RubyText):
            return parses
        from jampar.results.ruby_readings import with_ruby

        return with_ruby(parses, text, self.parse)

    def traces(self, text: str, options: Options = DEFAULT) -> "list[Trace]":
        """The paths of `parse`, with what each part of them costs."""
        from jampar.probes.traces import traces

        job = self.pool.job(text, options)
        with self.pool.worker() as worker:
            return traces(job, worker)

    def words(self, text: str, starts: Collection[int] | None = None) -> list[Candidate]:
        """The triangle table, or its columns at some normalised positions."""
        from jampar.probes.charts import columns

        job = self.pool.job(text, DEFAULT)
        with self.pool.worker() as worker:
            return columns(job, worker, range(job.normalised.size) if starts is None else starts)


def _oracle(pool: WorkerPool, grammar: Grammar, model: Model) -> "BoundaryOracle":
    """The oracle of sentence ends parses through the pool alone, so that no result keeps an engine alive."""
    from jampar.pipeline.sentence_ends import ParsingOracle
    from jampar.text.splitting import BoundaryOracle

    analysers = LazyAnalysers(grammar, model, BoundaryOracle)

    def parse(text: str) -> list[Parse]:
        pool.answer([job := pool.job(text, DEFAULT)])
        return Builder(job, analysers).parses()

    return ParsingOracle(parse)
