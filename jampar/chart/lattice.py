"""Bounds for the chart, from the table's words alone.

Which word may follow which is derived from the rules, and rule costs are left out, so a path here
never costs more than it will in the chart. A forward and a backward pass then show which
morphemes and connections lie on any path within a beam of the best; the chart needs no others.
"""

from typing import Any

import cython

from jampar.chart.forest import ENDING, STEM, WHOLE, Leaf
from jampar.chart.guide import Guide
from jampar.costs.features import Scorer
from jampar.limits import FALLBACK_COST, NEVER
from jampar.lookup.table import Table
from jampar.lookup.word import Word

if not cython.compiled:
    from jampar.chart.forest import new_leaf, new_link
    from jampar.costs.weights import across_of, inside_of
    from jampar.lookup.word import new_word

UNREACHED = 1 << 60
_EMPTY: list[Any] = []  # shared, so never added to


class Lattice:
    def __init__(self, table: Table, scorer: Scorer, guide: Guide | None, margin: int, lenient: bool) -> None:
        self.table = table
        self.scorer = scorer
        self.guide = guide
        self.margin = margin  # a word this much dearer than the best that ends with it is dropped
        self.lenient = lenient  # whether any word may be a bunsetsu by itself
        self.best = UNREACHED
        self.narrowed = False  # whether the margin dropped a word
        self.exhausted = False  # whether the last beam left nothing out
        self.has_user_words = False
        self._ends: list[list[Word]] = []  # the words that end at each position
        self._start = 0
        self._inside = self._across = 0  # the answer of _connect

    def weigh(self, origin: Word) -> None:
        """The forward pass, from the end of `origin` to the table's stop."""
        start, stop, end = origin.end, self.table.stop, self.table.vocabulary.end
        self._start, self.table.reach = start, start
        self._ends = [_EMPTY] * (stop - start + 1)
        self._ends[0] = [origin]
        self._final = new_word(stop, stop, end, end.tag, end.tag.plain)
        for position in range(start, stop + 1):
            arrivals = self._ends[position - start]
            if not arrivals:
                continue
            column = self.table.column(position) if position < stop else [self._final]
            if position > start:
                arrivals = self._ends[position - start] = self._settle(arrivals, column)
            if arrivals:
                self._depart(position, arrivals, column)
        if self._ends[stop - start]:
            self._reach(self._final)
            self.best = self._final.forward

    def _settle(self, arrivals: list[Word], column: list[Word]) -> list[Word]:
        """Score the words that something can follow, and keep those within the margin."""
        kept, best = [], UNREACHED
        for word in arrivals:
            for following in column:
                if self._may_follow(word, following):
                    word.cost += self.scorer.word(word)
                    word.entering += self.scorer.entering(word)
                    self._reach(word)
                    if word.forward < UNREACHED:
                        word.leaving = self.scorer.leaving(word)
                        best = min(best, _outlook(word))
                        kept.append(word)
                    break
        close = [word for word in kept if _outlook(word) - best <= self.margin]
        self.narrowed = self.narrowed or len(close) < len(kept)
        return close

    def _depart(self, position: int, arrivals: list[Word], column: list[Word]) -> None:
        around = self.scorer.position(position) if 0 < position < self.table.spelling.size else 0
        for word in column:
            if self.guide is not None and word is not self._final:
                extra = self.guide.word_cost(word)
                if extra >= NEVER:
                    continue
                word.cost += extra
            word.entering = around
            for previous in arrivals:
                if word is not self._final and self._may_follow(previous, word):
                    self._store(word)
                    break

    def _store(self, word: Word) -> None:
        _append(self._ends, word.end - self._start, word)
        self.table.reach = max(self.table.reach, word.end)
        self.has_user_words = self.has_user_words or word.kind.from_user

    def _may_follow(self, left: Word, right: Word) -> bool:
        if self.lenient:
            return True
        return left.last.cost_to(right.first, False) < NEVER or left.last.cost_to(right.first, True) < NEVER

    def _reach(self, word: Word) -> None:
        best = UNREACHED
        arrivals = self._ends[word.start - self._start]
        for previous in arrivals:
            if self._connect(previous, word):
                best = min(best, previous.forward + min(self._inside, self._across))
        word.forward = best + word.cost if best < UNREACHED else UNREACHED

    def _connect(self, left: Word, right: Word) -> bool:
        """Work out both costs of a connection. False if the two words cannot meet at all."""
        inside, across = left.last.cost_to(right.first, False), left.last.cost_to(right.first, True)
        if left.end == self._start:
            inside = NEVER
        if self.lenient and across >= NEVER:
            across = self._fallback_bound(left, right)
        if self.guide is not None:
            inside = _plus(inside, self.guide.connection_cost(left, right, False))
            across = _plus(across, self.guide.connection_cost(left, right, True))
        if inside >= NEVER and across >= NEVER:
            return False
        learned = left.leaving + right.entering
        learned += self.scorer.classes(left.profile, right.profile) + self.scorer.pair(left, right)
        self._inside, self._across = _plus(inside, inside_of(learned)), _plus(across, across_of(learned))
        return True

    def _fallback_bound(self, left: Word, right: Word) -> int:
        """Half a fallback for each side that needs one, and a whole one to overrule `never`."""
        written = left.last.written_cost(right.first, True)
        return _fallback_share(left, right) + (FALLBACK_COST if written >= NEVER else written)

    def leaves(self, beam: int) -> list[Leaf]:
        """The backward pass: the morphemes of all paths within the beam, from origin to end."""
        limit = self.best + beam
        self.exhausted = True
        made: list[Leaf] = [new_leaf(self._final, WHOLE, 0)]  # a word's last leaf, at the index word.leaf
        starts: list[list[Leaf]] = [_EMPTY] * len(self._ends)
        starts[len(starts) - 1] = [made[0]]
        ordered: list[Leaf] = []
        for offset in range(len(starts) - 1, -1, -1):
            departures, arrivals = starts[offset], self._ends[offset]
            for leaf in departures:
                ordered.append(leaf)
                first = self._stem_of(leaf) if leaf.part == ENDING else leaf
                if first is not leaf:
                    ordered.append(first)
                for previous in arrivals:
                    self._link(previous, first, limit, made, starts)
        ordered.append(made[self._origin().leaf])
        ordered.reverse()
        for index, leaf in enumerate(ordered):
            leaf.index, leaf.word.leaf = index, -1
            if self.lenient:  # the fallback of the word itself is in its edge, not in the bounds
                leaf.before -= FALLBACK_COST // 2 * (not leaf.word.first.opens)
                leaf.after -= FALLBACK_COST // 2 * (not leaf.word.last.closes)
        return ordered

    def _origin(self) -> Word:
        return self._ends[0][0]

    def _stem_of(self, ending: Leaf) -> Leaf:
        stem = new_leaf(ending.word, STEM, ending.after)
        stem.followers.append(ending.category)
        ending.links.append(new_link(stem, 0, NEVER))
        return stem

    def _link(self, word: Word, leaf: Leaf, limit: int, made: list[Leaf], starts: list[list[Leaf]]) -> None:
        if not self._connect(word, leaf.word):
            return
        rest = leaf.cost + leaf.after
        allowance, inside, across = limit - word.forward - rest, self._inside, self._across
        if allowance < inside < NEVER:
            inside, self.exhausted = NEVER, False
        if allowance < across < NEVER:
            across, self.exhausted = NEVER, False
        if inside >= NEVER and across >= NEVER:
            return
        if word.leaf < 0:
            word.leaf = len(made)
            made.append(new_leaf(word, WHOLE if word.split == word.end else ENDING, UNREACHED))
            if word.end > self._start:
                _append(starts, word.start - self._start, made[word.leaf])
        left = made[word.leaf]
        left.after = min(left.after, min(inside, across) + rest)
        if inside < NEVER:
            left.followers.append(leaf.category)
        if across < NEVER:
            left.closes = leaf.opens = True
            if self.lenient:  # the chart charges for fallbacks itself
                across -= _fallback_share(word, leaf.word)
        leaf.links.append(new_link(left, inside, across))


def _fallback_share(left: Word, right: Word) -> int:
    return FALLBACK_COST // 2 * ((not left.last.closes) + (not right.first.opens))


def _outlook(word: Word) -> int:
    return word.forward + min(inside_of(word.leaving), across_of(word.leaving))


def _plus(cost: int, extra: int) -> int:
    return NEVER if cost >= NEVER or extra >= NEVER else cost + extra


def _append(lists: list[list[Any]], index: int, item: object) -> None:
    found = lists[index]
    if found:
        found.append(item)
    else:
        lists[index] = [item]
