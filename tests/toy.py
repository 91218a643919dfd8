"""A search over a toy dictionary and a toy grammar, in which only written costs count."""

from jampar.dictionary.lexicon import compile_lexicon
from jampar.grammar.loading import load_grammar
from jampar.grammar.sexp import Source
from jampar.lookup.lexicon_set import LexiconSet
from jampar.model.model import blank_model
from jampar.morphology.entry import Entry
from jampar.options import Options
from jampar.probes.charts import columns, last_chart
from jampar.probes.traces import traces
from jampar.search.pool import WorkerPool


class Toy:
    def __init__(self, words, rules="(B1 @any)"):
        """Each word is `surface/POS`, or `surface/POS/cost`."""
        cells = [(*word.split("/"), 0) for word in words.split()]
        lexicon = compile_lexicon("toy", [Entry(text, pos, "", text, cost=int(cost)) for text, pos, cost, *_ in cells])
        self.grammar, model = load_grammar([Source("toy.rules", rules)], ["all"]), blank_model()
        lexicon_set = LexiconSet([], [lexicon], model.words, self.grammar.tables.patterns)
        self.pool = WorkerPool(self.grammar, lexicon_set, model.weights, True)

    def table(self, text):
        with self.pool.worker() as worker:
            return columns(self.pool.job(text, Options()), worker, range(len(text)))

    def traces(self, text, n=1, **options):
        with self.pool.worker() as worker:
            return traces(self.pool.job(text, Options(n, **options)), worker)

    def paths(self, text, n=1, **options):
        return [cut(text, trace) for trace in self.traces(text, n, **options)]

    def chart(self, text, **options):
        with self.pool.worker() as worker:
            return last_chart(self.pool.job(text, Options(is_probe=True, **options)), worker, self.grammar)


def cut(text, trace):
    words = zip(trace.words[1:-1], trace.opens[1:], strict=False)
    return "".join("/|"[opens] + text[word.start : word.end] for word, opens in words)[1:]
