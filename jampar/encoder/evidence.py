"""What the encoder says of one text. Spans are in the caller's offsets, and scores are natural logarithms of odds."""

from bisect import bisect_left
from collections.abc import Collection, Sequence

import torch
from torch import Tensor

from jampar.encoder.network import CASES, ENTITY_LABELS, TaskLayers
from jampar.semantics.table import TYPES
from jampar.text.normalised import NormalisedText

Span = tuple[int, int]
ENTITIES, ROLES = "entities", "roles"  # the tasks for which a model may have had no gold

_PAIRS = 20_000  # that are scored at once


def place_of(text: NormalisedText, offset: int) -> int:
    """The index of the first normalised character that starts at or after one of the caller's offsets."""
    return bisect_left(range(text.size), offset, key=text.offset)


class Evidence:
    """A state for each character of a text, from which any path's heads, entities and roles can be scored."""

    def __init__(
        self, network: TaskLayers, tasks: Collection[str], text: NormalisedText, states: Tensor, boundaries: Tensor
    ) -> None:
        self.tasks = tasks
        self._network, self._text, self._states, self._boundaries = network, text, states, boundaries

    def _ends(self, spans: Sequence[Span]) -> Tensor:
        """The first and the last character of each span, without the white space around it."""
        found, text = [], self._text.text
        for start, end in spans:
            last = max(0, place_of(self._text, end) - 1)
            first = min(place_of(self._text, start), last)
            while first < last and text[last].isspace():
                last -= 1
            while first < last and text[first].isspace():
                first += 1
            found.append((first, last))
        return torch.tensor(found).T

    def boundaries(self, offsets: Sequence[int]) -> list[float]:
        """For each offset, the score of a bunsetsu's starting there."""
        found: list[float] = self._boundaries[[place_of(self._text, offset) for offset in offsets]].tolist()
        return found

    def arcs(self, bunsetsu: Sequence[Span], pairs: Sequence[tuple[int, int]]) -> tuple[list[float], list[int]]:
        """For each dependent and head, the score of that arc, and the number of its likeliest label."""
        dependents, heads = self._network.arcs.read(*self._states[self._ends(bunsetsu)].float())
        parts = [part.T for part in torch.tensor(pairs).split(_PAIRS)]
        scores = torch.cat([self._network.arcs(dependents[one], heads[other], other - one) for one, other in parts])
        return scores[:, 0].tolist(), scores[:, 1:].argmax(1).tolist()

    def entities(self, words: Sequence[Span]) -> list[dict[str, float]]:
        """For each word, the score of each label: the mean of what its first character and its last say."""
        firsts, lasts = self._network.entities(self._states[self._ends(words)].float()).log_softmax(2)
        begin, inside, end, single = firsts[:, 1:].unflatten(1, (len(TYPES), -1)).unbind(2)
        opens, follows = begin.logaddexp(single), inside.logaddexp(end)
        begin, inside, end, single = lasts[:, 1:].unflatten(1, (len(TYPES), -1)).unbind(2)
        closes, goes_on = end.logaddexp(single), begin.logaddexp(inside)
        named = torch.stack([opens + goes_on, follows + goes_on, follows + closes, opens + closes], 2).flatten(1)
        scores = torch.cat([firsts[:, :1] + lasts[:, :1], named], 1) / 2
        return [dict(zip(ENTITY_LABELS, row, strict=True)) for row in scores.tolist()]

    def roles(self, predicate: Span, phrases: Sequence[Span]) -> list[dict[str, float]]:
        """For each phrase, the score of its being the predicate's argument in each case, against there being none."""
        ends = self._ends([predicate, *phrases])
        firsts, lasts = self._states[ends].float()
        arguments, predicates = self._network.roles.read(firsts, lasts)
        scores = self._network.roles(arguments[1:], predicates[0], ends[1, 0] - ends[1, 1:])
        scores = scores - self._network.no_roles(torch.cat([firsts[0], lasts[0]]))
        return [dict(zip(CASES, row, strict=True)) for row in scores.tolist()]
