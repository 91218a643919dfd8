"""Scores the dependencies among the words of one split of a compound.

Affixes can only lean on their host, so the choice is among phrases: a content word with its
affixes. Templates 80 and up of the model are this module's; never renumber one.
"""

from collections.abc import Container

import cython

from jampar.compounds.relations import Relations, Role
from jampar.costs.weights import Weights
from jampar.lookup.word import Word

if not cython.compiled:
    from jampar.chart.scorer import count_key, magnitude
    from jampar.costs.weights import inside_of, mix

ARC_SHIFT = 4  # costs of arcs are in finer units than those of words
_USUAL_PHRASE = 30


class Phrase:
    """Indices of a phrase's words: its first, its content word, its last that is no symbol, and its end."""

    def __init__(self, start: int) -> None:
        self.start = self.content = self.core = start
        self.stop = start + 1


class Structure:
    def __init__(
        self, words: list[Word], relations: Relations, weights: Weights, starts: Container[int] | None = None
    ) -> None:
        """`starts` are the words that start a phrase, where training knows them."""
        self.words = words
        self.relations = relations
        self.weights = weights
        self.roles = [relations.role(word) for word in words]
        self.phrases: list[Phrase] = []
        self._group(starts)

    def _group(self, starts: Container[int] | None) -> None:
        phrase, after_prefix = None, False
        for index in range(len(self.words)):
            role = self._role(index)
            if phrase is None or (self.phrase_cost(index) < 0 if starts is None else index in starts):
                phrase = Phrase(index)
                self.phrases.append(phrase)
            elif after_prefix:
                phrase.content = index
            phrase.stop = index + 1
            if not role.is_symbol or index == len(self.words) - 1:
                phrase.core = index
            phrase.core = max(phrase.core, phrase.content)
            after_prefix = role.is_prefix

    def usual_phrase_cost(self, index: int) -> int:
        usual = self._role(index).starts_phrase and not self._role(index - 1).is_prefix
        return -_USUAL_PHRASE if usual else _USUAL_PHRASE

    def phrase_cost(self, index: int) -> int:
        """Below zero if a phrase starts with the word. Some affixes make a phrase of their own."""
        w, a, b, size = self.weights, self._word(index - 1), self._word(index), len(self.words)
        types, place = mix(a.profile.right, b.profile.right), (index == 1) + 2 * (index == size - 1)
        following = self._word(index + 1).profile.right if index + 1 < size else 0
        earlier = self._word(index - 2).profile.right if index > 1 else 0
        total = (
            w.of(110, types, 0) + w.of(111, a.lexeme, b.profile.right) + w.of(112, a.profile.right, b.lexeme)
            + w.of(113, a.lexeme, b.lexeme) + w.of(114, b.lexeme, place) + w.of(115, a.lexeme, place)
            + w.of(116, types, mix(earlier, following)) + w.of(117, b.lexeme, min(size, 5))
            + w.of(118, a.lexeme, min(size, 5)) + w.of(119, a.sense, b.lexeme)
            + w.of(133, types, b.style) + w.of(134, mix(a.profile.right, b.lexeme), b.style)
            + w.of(135, mix(a.lexeme, b.profile.right), b.style) + w.of(136, mix(a.sense, b.sense), b.style)
            + w.of(137, mix(types, b.style), mix(a.shape, b.shape))
        )  # fmt: skip
        return inside_of(total) + self.usual_phrase_cost(index)

    def _role(self, index: int) -> Role:
        return self.roles[index]

    def _word(self, index: int) -> Word:
        return self.words[index]

    def _phrase(self, index: int) -> Phrase:
        return self.phrases[index]

    def relation(self, dependent: int, head: int) -> int:
        return self.relations.between(self._role(dependent), self._role(head), head == dependent + 1)

    def _anchor(self, dependent: Phrase, head: Phrase) -> int:
        """The word of the head's phrase that takes the dependent: the one it has the closest relation to."""
        anchor = head.content
        for index in range(head.content + 1, head.core + 1):
            if self.relation(dependent.core, index) > self.relation(dependent.core, anchor):
                anchor = index
        return anchor

    def arc_cost(self, source: int, target: int) -> int:
        """What it costs for one phrase to depend on a later one."""
        w, dependent, head = self.weights, self._phrase(source), self._phrase(target)
        total = w.of(80, self.relations.hashes[self._arc_relation(source, target)], min(target - source, 3))
        near, last = int(target == source + 1), int(target == len(self.phrases) - 1)
        place = near + 2 * last
        a, b = self._word(dependent.core), self._word(head.core)
        a_content, b_content = self._word(dependent.content), self._word(head.content)
        a_end, b_end = self._ending(dependent), self._ending(head)
        a_type, b_type = mix(a.profile.right, a_content.profile.right), mix(b.profile.right, b_content.profile.right)
        shapes = mix(self._shape(dependent), self._shape(head))
        total += (
            w.of(81, min(target - source, 5), mix(last, a_end)) + w.of(82, mix(a_end, b_end), place)
            + w.of(83, a.lexeme, place) + w.of(84, b.lexeme, place) + w.of(85, a.lexeme, b.lexeme)
            + w.of(86, a_content.lexeme, b_content.lexeme) + w.of(87, mix(a_type, b_type), place)
            + w.of(88, mix(a.sense, b.sense), near) + w.of(89, mix(a_type, near), b.lexeme)
            + w.of(90, a.lexeme, mix(b_type, near)) + w.of(91, a.sense, b.lexeme) + w.of(92, shapes, place)
            + w.of(93, mix(a_end, b_type), mix(a_type, b_end)) + w.of(94, b_content.lexeme, place)
            + w.of(95, a.sense, place) + w.of(96, mix(b.sense, b_end), place)
            + w.of(97, mix(self._symbols_between(source, target), a_end), b_end)
        )  # fmt: skip
        alike = (a.lexeme == b.lexeme) + 2 * (a.sense == b.sense) + 4 * (a.shape == b.shape)
        total += w.of(108, mix(alike, a_end), place) + w.of(109, mix(a.shape, b.shape), place)
        total += w.of(124, self._seen(source, target), place) + w.of(125, mix(min(source, 2), a_type), place)
        # Whether the next phrase holds on to what follows it decides whether it is passed over.
        following = self._word(self._phrase(source + 1).core)
        total += w.of(98, following.lexeme, place) + w.of(99, mix(following.sense, a.sense), place)
        if source + 2 < len(self.phrases):
            third = self._word(self._phrase(source + 2).core)
            total += w.of(100, third.lexeme, near) + w.of(101, mix(following.lexeme, third.lexeme), near)
            total += w.of(102, mix(mix(a_type, following.profile.right), third.sense), near)
            total += w.of(103, mix(following.profile.right, third.lexeme), near)
            total += w.of(104, mix(shapes, self._shape(self._phrase(source + 2))), near)
            seen = self._seen(source, source + 1) * 8 + self._seen(source + 1, source + 2)
            total += w.of(126, seen, near) + w.of(127, mix(mix(a.shape, following.shape), third.shape), near)
            total += w.of(128, mix(following.sense, third.sense), near) + w.of(129, mix(a.sense, third.lexeme), near)
        if not near:
            total += w.of(130, self._seen(target - 1, target), 0) + w.of(131, self._seen(source, source + 1), last)
        if source > 0:
            total += w.of(132, self._seen(source - 1, source), near)
            total += w.of(105, mix(self._word(self._phrase(source - 1).core).sense, a.sense), place)
        if not near:
            total += w.of(106, self._word(self._phrase(target - 1).core).lexeme, b.lexeme)
            total += w.of(107, mix(self._word(self._phrase(target - 1).core).sense, b.sense), a_type)
        return inside_of(total) + self.written_arc_cost(source, target)

    def written_arc_cost(self, source: int, target: int) -> int:
        return self.relations.costs[self._arc_relation(source, target)] * (1 << ARC_SHIFT)

    def _arc_relation(self, source: int, target: int) -> int:
        dependent = self._phrase(source)
        return self.relation(dependent.core, self._anchor(dependent, self._phrase(target)))

    def _seen(self, source: int, target: int) -> int:
        """How common it is in the gold for the one phrase to stand right before the other."""
        a, b = self._word(self._phrase(source).core), self._word(self._phrase(target).start)
        return magnitude(inside_of(self.weights.get(count_key(a.surface, b.surface)))) if a.surface and b.surface else 7

    def _ending(self, phrase: Phrase) -> int:
        return 0 if phrase.stop == phrase.core + 1 else self._word(phrase.core + 1).lexeme

    def _shape(self, phrase: Phrase) -> int:
        size = self._word(phrase.core).end - self._word(phrase.start).start
        return min(size, 4) * 2 + (phrase.content > phrase.start)

    def _symbols_between(self, source: int, target: int) -> int:
        count = 0
        for index in range(source + 1, target):
            count += self._ending(self._phrase(index)) != 0
        return min(count, 2)

    def word_heads(self, heads: list[int]) -> list[int]:
        """The head of each word but the last, given the head of each phrase but the last."""
        found = list(range(1, len(self.words)))
        for source in range(len(heads)):
            phrase = self._phrase(source)
            anchor = self._anchor(phrase, self._phrase(heads[source]))
            found[phrase.core] = anchor
            # A prefix may reach past its host, as 前 does in 前/日銀/総裁, if no arc comes in between.
            free = phrase.content > phrase.start and source not in heads
            if free and self.relation(phrase.start, anchor) > self.relation(phrase.start, phrase.start + 1):
                found[phrase.start] = anchor
        return _uncrossed(found)

    def split_cost(self, heads: list[int]) -> int:
        """The paper's criteria (section 4): words minus dependencies, then rare words, then frequency."""
        w, total, loose = self.weights, 0, 1
        for index, head in enumerate(self.word_heads(heads)):
            relation = self.relation(index, head)
            loose += relation == 0
            total += inside_of(w.of(120, self.relations.hashes[relation], 0)) + self.relations.costs[relation]
        for _ in range(loose):
            total += inside_of(w.of(121, 0, 0))
        for word in self.words:
            total += inside_of(w.of(122, word.kind.traits, 0))
            total += inside_of(w.of(123, word.rarity >> 11 if word.index >= 0 else 99, 0))
        return total


def _uncrossed(heads: list[int]) -> list[int]:
    """Two arcs into one phrase can reach different words of it; the outer must not stop short."""
    for dependent in range(len(heads) - 1, -1, -1):
        inner = dependent + 1
        while inner < heads[dependent]:
            inner = heads[inner]
        heads[dependent] = inner
    return heads
