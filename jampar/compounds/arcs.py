"""Scores the dependencies among the words of one split of a compound.

Affixes can only lean on their host, so the choice is among phrases: a content word with its
affixes.
"""

from collections.abc import Container

import cython

from jampar.compounds.collocations import Collocations
from jampar.compounds.relations import Relations, Role
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights

if not cython.compiled:
    from jampar.lattice.scorer import count_key, magnitude
    from jampar.model import templates as t
    from jampar.model.keys import inside_of, mix

ARC_SHIFT = 4  # costs of arcs are in finer units than those of words
_USUAL_PHRASE = 30
UNBOUND = 20_000  # the cost of passing over a word that binds


class BasePhrase:
    """Indices of a phrase's words: its first, its content word, its last that is no symbol, and its end."""

    def __init__(self, start: int) -> None:
        self.start = self.content = self.core = start
        self.stop = start + 1


class ArcScorer:
    def __init__(
        self,
        words: list[Candidate],
        relations: Relations,
        weights: Weights,
        collocations: Collocations,
        starts: Container[int] | None,
    ) -> None:
        """Group the words into phrases. `starts` are the words that start one, where training knows them."""
        self.words = words
        self.relations = relations
        self.weights = weights
        self.collocations = collocations
        self.roles = [self.relations.role(word) for word in words]
        self._to_next = [-1] * len(words)  # each word's relation to the next, once it is known
        self.phrases: list[BasePhrase] = []
        self._group(starts)

    def _group(self, starts: Container[int] | None) -> None:
        phrase, after_prefix = None, False
        for index in range(len(self.words)):
            role = self._role(index)
            if phrase is None or (self.phrase_cost(index) < 0 if starts is None else index in starts):
                phrase = BasePhrase(index)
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
        """The cost of starting a phrase with a word; one starts where it is below zero."""
        w, a, b, size = self.weights, self._word(index - 1), self._word(index), len(self.words)
        types, place = mix(a.connection_class.right, b.connection_class.right), (index == 1) + 2 * (index == size - 1)
        following = self._word(index + 1).connection_class.right if index + 1 < size else 0
        earlier = self._word(index - 2).connection_class.right if index > 1 else 0
        total = (
            w.of(t.PHRASE_POS, types, 0)
            + w.of(t.PHRASE_LEXEME_POS, a.lexeme, b.connection_class.right)
            + w.of(t.PHRASE_POS_LEXEME, a.connection_class.right, b.lexeme)
            + w.of(t.PHRASE_LEXEMES, a.lexeme, b.lexeme)
            + w.of(t.PHRASE_B_PLACE, b.lexeme, place)
            + w.of(t.PHRASE_A_PLACE, a.lexeme, place)
            + w.of(t.PHRASE_FOUR_POS, types, mix(earlier, following))
            + w.of(t.PHRASE_B_SIZE, b.lexeme, min(size, 5))
            + w.of(t.PHRASE_A_SIZE, a.lexeme, min(size, 5))
            + w.of(t.PHRASE_SEMANTIC_LEXEME, a.semantic_class, b.lexeme)
            + w.of(t.PHRASE_POS_DOMAIN, types, b.domain)
            + w.of(t.PHRASE_B_DOMAIN, mix(a.connection_class.right, b.lexeme), b.domain)
            + w.of(t.PHRASE_A_DOMAIN, mix(a.lexeme, b.connection_class.right), b.domain)
            + w.of(t.PHRASE_SEMANTICS_DOMAIN, mix(a.semantic_class, b.semantic_class), b.domain)
            + w.of(t.PHRASE_SHAPES_DOMAIN, mix(types, b.domain), mix(a.shape, b.shape))
        )
        return inside_of(total) + self.usual_phrase_cost(index)

    def _role(self, index: int) -> Role:
        return self.roles[index]

    def _word(self, index: int) -> Candidate:
        return self.words[index]

    def _phrase(self, index: int) -> BasePhrase:
        return self.phrases[index]

    def relation(self, dependent: int, head: int) -> int:
        if head != dependent + 1:
            return self._relation(dependent, head)
        if self._to_next[dependent] == -1:
            self._to_next[dependent] = self._relation(dependent, head)
        return self._to_next[dependent]

    def _relation(self, dependent: int, head: int) -> int:
        one, other, adjacent = self._role(dependent), self._role(head), head == dependent + 1
        found = self.relations.between(one, other, adjacent, True)
        if self.relations.has_case[found] and not self.collocations.takes(self._word(head), self._word(dependent)):
            return self.relations.between(one, other, adjacent, False)
        return found

    def case(self, dependent: int, head: int) -> str | None:
        """The case of a word that is an argument of its head, if that is clear."""
        has_case = self.relations.has_case[self.relation(dependent, head)]
        return self.collocations.case(self._word(dependent), self._word(head)) if has_case else None

    def _anchor(self, dependent: BasePhrase, head: BasePhrase) -> int:
        """The word of the head's phrase that takes the dependent: the last that has the closest relation to it."""
        anchor, closest = head.content, 1
        for index in range(head.content, head.core + 1):
            found = self.relation(dependent.core, index)
            if found >= closest:
                anchor, closest = index, found
        return anchor

    def arc_cost(self, source: int, target: int) -> int:
        """What it costs for one phrase to depend on a later one."""
        w, dependent, head = self.weights, self._phrase(source), self._phrase(target)
        total = w.of(t.ARC_RELATION, self.relations.hashes[self._arc_relation(source, target)], min(target - source, 3))
        near, last = int(target == source + 1), int(target == len(self.phrases) - 1)
        place = near + 2 * last
        a, b = self._word(dependent.core), self._word(head.core)
        a_content, b_content = self._word(dependent.content), self._word(head.content)
        a_end, b_end = self._ending(dependent), self._ending(head)
        a_type, b_type = (
            mix(a.connection_class.right, a_content.connection_class.right),
            mix(b.connection_class.right, b_content.connection_class.right),
        )
        shapes = mix(self._shape(dependent), self._shape(head))
        total += (
            w.of(t.ARC_DISTANCE, min(target - source, 5), mix(last, a_end))
            + w.of(t.ARC_SYMBOLS, mix(a_end, b_end), place)
            + w.of(t.ARC_A_LEXEME, a.lexeme, place)
            + w.of(t.ARC_B_LEXEME, b.lexeme, place)
            + w.of(t.ARC_LEXEMES, a.lexeme, b.lexeme)
            + w.of(t.ARC_CONTENTS, a_content.lexeme, b_content.lexeme)
            + w.of(t.ARC_POS, mix(a_type, b_type), place)
            + w.of(t.ARC_SEMANTICS, mix(a.semantic_class, b.semantic_class), near)
            + w.of(t.ARC_POS_LEXEME, mix(a_type, near), b.lexeme)
            + w.of(t.ARC_LEXEME_POS, a.lexeme, mix(b_type, near))
            + w.of(t.ARC_SEMANTIC_LEXEME, a.semantic_class, b.lexeme)
            + w.of(t.ARC_SIZES, shapes, place)
            + w.of(t.ARC_POS_SYMBOLS, mix(a_end, b_type), mix(a_type, b_end))
            + w.of(t.ARC_B_CONTENT, b_content.lexeme, place)
            + w.of(t.ARC_A_SEMANTIC, a.semantic_class, place)
            + w.of(t.ARC_B_SEMANTIC, mix(b.semantic_class, b_end), place)
            + w.of(t.ARC_SYMBOLS_BETWEEN, mix(self._symbols_between(source, target), a_end), b_end)
        )
        alike = (a.lexeme == b.lexeme) + 2 * (a.semantic_class == b.semantic_class) + 4 * (a.shape == b.shape)
        total += w.of(t.ARC_LIKENESS, mix(alike, a_end), place) + w.of(t.ARC_SHAPES, mix(a.shape, b.shape), place)
        total += w.of(t.ARC_COUNT, self._seen(source, target), place) + w.of(
            t.ARC_START, mix(min(source, 2), a_type), place
        )
        # Whether the next phrase holds on to what follows it decides whether it is passed over.
        following = self._word(self._phrase(source + 1).core)
        total += w.of(t.ARC_NEXT_LEXEME, following.lexeme, place) + w.of(
            t.ARC_NEXT_SEMANTIC, mix(following.semantic_class, a.semantic_class), place
        )
        if source + 2 < len(self.phrases):
            third = self._word(self._phrase(source + 2).core)
            total += w.of(t.ARC_THIRD_LEXEME, third.lexeme, near) + w.of(
                t.ARC_NEXT_THIRD, mix(following.lexeme, third.lexeme), near
            )
            total += w.of(
                t.ARC_THIRD_SEMANTIC, mix(mix(a_type, following.connection_class.right), third.semantic_class), near
            )
            total += w.of(t.ARC_NEXT_POS_THIRD, mix(following.connection_class.right, third.lexeme), near)
            total += w.of(t.ARC_THIRD_SIZE, mix(shapes, self._shape(self._phrase(source + 2))), near)
            seen = self._seen(source, source + 1) * 8 + self._seen(source + 1, source + 2)
            total += w.of(t.ARC_NEXT_COUNTS, seen, near) + w.of(
                t.ARC_THREE_SHAPES, mix(mix(a.shape, following.shape), third.shape), near
            )
            total += w.of(t.ARC_NEXT_SEMANTICS, mix(following.semantic_class, third.semantic_class), near) + w.of(
                t.ARC_SEMANTIC_THIRD, mix(a.semantic_class, third.lexeme), near
            )
        if not near:
            total += w.of(t.ARC_SKIPPED_COUNT, self._seen(target - 1, target), 0) + w.of(
                t.ARC_PASSED_COUNT, self._seen(source, source + 1), last
            )
        if source > 0:
            total += w.of(t.ARC_PREVIOUS_COUNT, self._seen(source - 1, source), near)
            total += w.of(
                t.ARC_PREVIOUS_SEMANTIC,
                mix(self._word(self._phrase(source - 1).core).semantic_class, a.semantic_class),
                place,
            )
        if not near:
            total += w.of(t.ARC_SKIPPED_LEXEME, self._word(self._phrase(target - 1).core).lexeme, b.lexeme)
            total += w.of(
                t.ARC_SKIPPED_SEMANTIC,
                mix(self._word(self._phrase(target - 1).core).semantic_class, b.semantic_class),
                a_type,
            )
        total += self._collocation_cost(source, target, place)
        return inside_of(total) + self.written_arc_cost(source, target)

    def _collocation_cost(self, source: int, target: int, place: int) -> int:
        """The features that read the dictionary's compounds and the counts of raw text."""
        w, known, near = self.weights, self.collocations, int(target == source + 1)
        total = (
            w.of(t.ARC_BOND, self._bond(source, target), place)
            + w.of(t.ARC_A_PLACES, known.freedom(self._word(self._phrase(source).core)), place)
            + w.of(t.ARC_B_PLACES, known.freedom(self._word(self._phrase(target).core)), place)
        )
        if not near:
            total += w.of(t.ARC_RIVAL_BOND, self._bond(source, target), self._bond(source, source + 1))
            total += w.of(t.ARC_SKIPPED_BOND, self._bond(target - 1, target), 0)
        if source + 2 < len(self.phrases):
            second, third = self._word(self._phrase(source + 1).core), self._word(self._phrase(source + 2).core)
            first_name, second_name = self._arc_relation(source, source + 1), self._arc_relation(source + 1, source + 2)
            names = mix(self.relations.hashes[first_name], self.relations.hashes[second_name])
            arguments = self._is_argument(source, target) + 2 * self._is_argument(source + 1, source + 2)
            total += (
                w.of(t.ARC_NEXT_BONDS, mix(self._bond(source, source + 1), self._bond(source + 1, source + 2)), near)
                + w.of(t.ARC_THREE_PLACES, mix(known.freedom(second), known.freedom(third)), near)
                + w.of(t.ARC_NEXT_RELATIONS, names, near)
                + w.of(t.ARC_ARGUMENT, arguments, place)
            )
        return total

    def _bond(self, source: int, target: int) -> int:
        """How well two phrases go together, from 0 to 3."""
        known, head = self.collocations, self._phrase(target)
        a, first, b = self._word(self._phrase(source).core), self._word(head.start), self._word(head.content)
        if known.is_listed(a, first):
            return 3
        return 2 if known.neighbours(a, first) else int(known.affinity(a, b) > 0)

    def _is_argument(self, source: int, target: int) -> bool:
        return bool(self.relations.has_case[self._arc_relation(source, target)])

    def written_arc_cost(self, source: int, target: int) -> int:
        end = self._phrase(source).stop
        if target > source + 1 and self.relations.binds[self.relation(end - 1, end)]:
            return UNBOUND
        return self.relations.costs[self._arc_relation(source, target)] * (1 << ARC_SHIFT)

    def _arc_relation(self, source: int, target: int) -> int:
        dependent = self._phrase(source)
        return self.relation(dependent.core, self._anchor(dependent, self._phrase(target)))

    def _seen(self, source: int, target: int) -> int:
        """How common it is in the gold for the one phrase to stand right before the other."""
        a, b = self._word(self._phrase(source).core), self._word(self._phrase(target).start)
        return magnitude(inside_of(self.weights.get(count_key(a.surface, b.surface)))) if a.surface and b.surface else 7

    def _ending(self, phrase: BasePhrase) -> int:
        return 0 if phrase.stop == phrase.core + 1 else self._word(phrase.core + 1).lexeme

    def _shape(self, phrase: BasePhrase) -> int:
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
            total += (
                inside_of(w.of(t.SPLIT_RELATION, self.relations.hashes[relation], 0)) + self.relations.costs[relation]
            )
        for _ in range(loose):
            total += inside_of(w.of(t.SPLIT_LOOSE_WORD, 0, 0))
        for word in self.words:
            total += inside_of(w.of(t.SPLIT_FLAGS, word.entry_class.usage_flags, 0))
            total += inside_of(w.of(t.SPLIT_SOURCE_COST, word.source_cost >> 11 if word.index >= 0 else 99, 0))
        return total


def _uncrossed(heads: list[int]) -> list[int]:
    """Extend arcs so that none cross, as two into different words of one phrase could."""
    for dependent in range(len(heads) - 1, -1, -1):
        inner = dependent + 1
        while inner < heads[dependent]:
            inner = heads[inner]
        heads[dependent] = inner
    return heads
