"""Every path through a text, by trying every sequence of words against the rules as they are written.

It shares only the triangle table with the engine.
"""

from functools import cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

from jampar.model.keys import across_of, inside_of
from jampar.morphology.pos import pos_tree
from jampar.options import DEFAULT
from jampar.probes.features import FeatureReader


class Piece(NamedTuple):
    """A morpheme."""

    start: int
    end: int
    surface: str
    pos: str


def table_words(engine, text):
    """The table's words, each as one morpheme or as a stem and its ending."""
    return sorted({pieces_of(word, text) for word in engine.words(text)})


def pieces_of(word, text):
    spans = [(word.start, word.split, word.first.symbol), (word.split, word.end, word.last.symbol)]
    return tuple(Piece(start, end, text[start:end], pos) for start, end, pos in spans if start < end)


class LearnedCosts:
    def __init__(self, engine, text):
        self.weights, self.base = engine.model.weights, engine.model.character_cost * len(text)
        self.reader = FeatureReader(self.weights)
        self.reader.reset(engine.pool.job(text, DEFAULT))
        self.bos, *_, self.eos = engine.traces(text)[0].words
        self.homographs = {}
        for word in engine.words(text):
            self.homographs.setdefault(pieces_of(word, text), []).append(word)
        self.step = cache(self._step)

    def of(self, path):
        """With the cheapest of the entries that are spelt and tagged alike."""
        costs = {self.bos: self.base}
        for bunsetsu in path:
            starts = [at for at, piece in enumerate(bunsetsu) if not pos_tree()[piece.pos].is_ending]
            for start, stop in pairwise([*starts, len(bunsetsu)]):
                costs = {word: self._through(costs, word, start == 0) for word in self.homographs[bunsetsu[start:stop]]}
        return self._through(costs, self.eos, True)

    def _through(self, costs, word, across):
        return min(cost + self.step(left, word, across) for left, cost in costs.items())

    def _step(self, left, word, across):
        own, link = (
            sum(map(self.weights.get, keys))
            for keys in (self.reader.of_word(word), self.reader.of_connection(left, word))
        )
        return inside_of(own) + (across_of(link) if across else inside_of(link))


def passes(piece, test):
    """None is the start or the end of the text."""
    if piece is None or test in ("$START", "$END"):
        return piece is None and test in ("$START", "$END")
    if test == "$N":
        return pos_tree()[piece.pos].compoundable
    symbol, _, surface = test[1:].partition(":")
    return (symbol == "any" or piece.pos.startswith(symbol)) and surface in ("", piece.surface)


class BruteForce:
    def __init__(self, grammar, words, size):
        self.grammar, self.size = grammar, size
        tests = grammar.tests()
        self.words = [word for word in words if all(any(passes(piece, test) for test in tests) for piece in word)]
        self.match = cache(self._match)
        self.bunsetsu = cache(self._bunsetsu)

    def paths(self):
        """Each path, as a tuple of bunsetsu that are tuples of morphemes, with its cost."""
        return {path: cost for path, cost in self._paths(0, None) if cost < inf}

    def _paths(self, start, before):
        if start == self.size:
            yield (), self._connection(":across", before, None)
        for pieces, costs in self.bunsetsu(start).items():
            cost = self._connection(":across", before, pieces[0]) + min(costs.values())
            for rest, rest_cost in self._paths(pieces[-1].end, pieces[-1]):
                yield (pieces, *rest), cost + rest_cost

    def _bunsetsu(self, start):
        """The morphemes of each bunsetsu that starts here, and its cost under each symbol that it can have."""
        found = {}
        symbols = {rule.head for rule in self.grammar.rules if rule.head.startswith("B")}
        for words in self._sequences(start):
            pieces = sum(words, ())
            inside = sum(self._connection(":within", left[-1], right[0]) for left, right in pairwise(words))
            costs = {symbol: cost for symbol in symbols if (cost := inside + self.match((symbol,), pieces)) < inf}
            if costs:
                found[pieces] = costs
        return found

    def _sequences(self, start):
        for word in self.words:
            if word[0].start == start:
                yield (word,)
                yield from ((word, *rest) for rest in self._sequences(word[-1].end))

    def _connection(self, keyword, left, right):
        fitting = [
            connection.cost
            for connection in self.grammar.connections
            if connection.keyword == keyword and passes(left, connection.left) and passes(right, connection.right)
        ]
        return fitting[-1] if fitting else 0

    def _match(self, items, pieces):
        """The least that it costs for a sequence of items to match exactly these morphemes."""
        if len(items) != 1:
            splits = range(len(pieces) + 1) if items else ()
            costs = [self._match_parts(items, pieces, split) for split in splits]
            return min(costs, default=inf if pieces else 0)
        [item] = items
        if not isinstance(item, str):
            return self._match_form(item, pieces)
        if item[0] in "@$":
            return 0 if len(pieces) == 1 and passes(pieces[0], item) else inf
        rules = [rule for rule in self.grammar.rules if rule.head == item and pieces]
        return min((self._match_form(rule, pieces) for rule in rules), default=inf)

    def _match_parts(self, items, pieces, split):
        # The shorter part goes first, or a recursive rule would ask about the same morphemes for ever.
        short, long = sorted([(items[:1], pieces[:split]), (items[1:], pieces[split:])], key=lambda part: len(part[1]))
        return inf if self.match(*short) == inf else self.match(*short) + self.match(*long)

    def _match_form(self, form, pieces):
        if form.head == ":or":
            return min(self.match((item,), pieces) for item in form.items)
        if form.head in (":opt", ":many") and not pieces:
            return 0
        costs = [self.match(form.items, pieces) + form.cost]
        if form.head in (":many", ":some"):
            splits = range(1, len(pieces))
            costs += [self.match(form.items, pieces[:at]) + self.match((form,), pieces[at:]) for at in splits]
        return min(costs)
