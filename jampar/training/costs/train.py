"""From gold to a model: the mean of several runs, each in a process of its own."""

import gc
import multiprocessing
import signal
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from multiprocessing.process import BaseProcess
from typing import Any, NamedTuple

from jampar.corpus.conventions import is_reading_fragment, names, outdated_classes
from jampar.corpus.gold import GoldSentence
from jampar.dictionary.lexicon import compile_lexicon, text_hash
from jampar.errors import JamparError
from jampar.evaluation.measures import renyou_spellings
from jampar.grammar.loading import load_grammar
from jampar.grammar.sexp import Source
from jampar.lattice.scorer import chopping_key
from jampar.model.keys import across_of, inside_of
from jampar.model.model import LEXICON_NAME, TAUGHT, Model, weights_of
from jampar.model.weights import Weights
from jampar.morphology.entry import Entry
from jampar.pipeline.engine import Engine
from jampar.support.storage import Contents
from jampar.training.arow import Learned
from jampar.training.costs.coverage import Coverage
from jampar.training.costs.domains import learn_domains
from jampar.training.costs.new_words import new_words
from jampar.training.costs.run import CostExample, run
from jampar.training.costs.variants import variants
from jampar.training.frequencies import Frequencies
from jampar.training.label_loss import LabelLoss
from jampar.training.target import Labels, Target

MAX_FEATURES = 310_000  # they fit a table of 2¹⁹ slots, which is 4 MB; more would be slower and no better
_CHOPPING = 900  # what it costs at first to cut an established noun into two others
_SAMPLE = 500  # sentences, for the cost of a character

_sentences_done: Any = None  # in a worker, the count that all runs share


class Plan(NamedTuple):
    rules: Sequence[Source]
    without: Collection[str]
    runs: int
    passes: int
    seed: int
    jobs: int


class _Job(NamedTuple):
    plan: Plan
    items: list[tuple[int, int, int]]
    words: list[Entry]
    examples: list[CostExample]
    adapting: bool
    sources: tuple[str, ...]
    parts: dict[str, Contents]  # those that the search reads


def train(
    corpora: Sequence[Sequence[GoldSentence]], base: Model, plan: Plan, progress: Callable[[float], None]
) -> Model:
    grammar, label_loss = load_grammar(plan.rules, plan.without), LabelLoss(Labels())
    usable = [_usable(corpus) for corpus in corpora]
    golds = [gold for corpus in usable for gold in corpus]
    targets = (Target(gold, label_loss.labels, outdated_classes(gold)) for gold in golds if not gold.spans)
    added = new_words(Engine(grammar, base), label_loss, targets)
    items = base.weights.items()
    shown = golds if items else [*golds, *variants(golds, plan.seed)]
    examples = [CostExample(gold, added.hidden.get(gold.document, frozenset())) for gold in shown]
    domains = learn_domains(usable) if len(corpora) > 1 and not items else []
    parts = {name: part for name, part in base.parts.items() if name == TAUGHT}
    start = items or domains + _prior()
    job = _Job(plan, start, base.words.entries() + added.entries, examples, bool(items), base.sources, parts)
    counts = Frequencies(golds, base.weights).items()
    learned = _mean(base.weights, _run_all(job, progress))[
        : max(MAX_FEATURES - len(counts) - len(domains), MAX_FEATURES // 2)
    ]
    model = _model([*{item[0]: item for item in job.items + counts + learned}.values()], job)
    renyou = renyou_spellings(gold for corpus in corpora for gold in corpus).union(base.renyou.split())
    character_cost = max(base.character_cost, _character_cost(Engine(grammar, model), examples))
    return model._replace(character_cost=character_cost, renyou=" ".join(sorted(renyou)))


def coverage(corpora: Sequence[Sequence[GoldSentence]], model: Model, plan: Plan) -> Coverage:
    engine, label_loss = Engine(load_grammar(plan.rules, plan.without), model), LabelLoss(Labels())
    golds = [gold for corpus in corpora for gold in _usable(corpus) if not gold.spans]
    return Coverage(engine, label_loss, (Target(gold, label_loss.labels) for gold in golds))


def _usable(corpus: Sequence[GoldSentence]) -> list[GoldSentence]:
    return [gold for gold in corpus if not is_reading_fragment(gold)]


def _prior() -> list[tuple[int, int, int]]:
    """Training stops once the gold leads, so by itself it would leave 学/校 close behind 学校 in every list."""
    nouns = [text_hash(symbol) for symbol in sorted(names("unchopped"))]
    return [(chopping_key(one, other), _CHOPPING, _CHOPPING) for one in nouns for other in nouns]


def _run_all(job: _Job, progress: Callable[[float], None]) -> list[Learned]:
    plan, context = job.plan, multiprocessing.get_context("spawn")
    done, total = context.Value("q", 0), max(1, plan.runs * plan.passes * len(job.examples))
    others, workers = set(multiprocessing.active_children()), set[BaseProcess]()
    with ExitStack() as stack:
        with _interrupts_held():
            pool = context.Pool(min(plan.jobs, plan.runs), _start_worker, (done,), maxtasksperchild=1)
            stack.enter_context(pool)
        results = pool.starmap_async(_run_one, [(job, number) for number in range(plan.runs)], 1)
        while not results.ready():
            workers |= set(multiprocessing.active_children()) - others
            results.wait(0.5)
            if any(worker.exitcode for worker in workers):  # the pool would wait for its answer for ever
                raise JamparError("a training process was stopped, perhaps for lack of memory; a lower -j needs less")
            progress(done.value / total)
        return results.get()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C. A pool's threads and all their workers inherit that, so none is interrupted as it starts."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows
        yield
        return
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _start_worker(done: Any) -> None:
    global _sentences_done
    _sentences_done = done
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and stops its workers
    gc.disable()  # a run keeps millions of objects to its end, which is that of its process


def _tick() -> None:
    with _sentences_done.get_lock():
        _sentences_done.value += 1


def _run_one(job: _Job, number: int) -> Learned:
    plan = job.plan
    grammar = load_grammar(plan.rules, plan.without)
    start, seed = _model(job.items, job), f"{plan.seed} {number}"
    return run(grammar, start, job.adapting, job.examples, plan.passes, seed, _tick)


def _model(items: list[tuple[int, int, int]], job: _Job) -> Model:
    return Model(weights_of(items), compile_lexicon(LEXICON_NAME, job.words), parts=job.parts, sources=job.sources)


def _mean(base: Weights, runs: list[Learned]) -> list[tuple[int, int, int]]:
    """The mean weights, those that matter most first. A small one matters if it is often at stake."""
    items = []
    for key in set[int]().union(*runs):
        before = inside_of(base.get(key)), across_of(base.get(key)), 0
        found = [learned.get(key, before) for learned in runs]
        inside, across, moves = (sum(values) / len(runs) for values in zip(*found, strict=True))
        if (round(inside), round(across)) != before[:2]:
            items.append((moves * max(abs(inside), abs(across)), key, round(inside), round(across)))
    return [item[1:] for item in sorted(items, reverse=True)]


def _character_cost(engine: Engine, examples: list[CostExample]) -> int:
    texts = [example.gold.text for example in examples[:: max(1, len(examples) // _SAMPLE)]]
    needed = max([0, *[-engine.parse(text)[0].cost // len(text) + 1 for text in texts]])
    return 2 * needed  # a short phrase of common words is cheaper than any sentence
