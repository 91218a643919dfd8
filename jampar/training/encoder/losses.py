"""The negative log-likelihood of a batch's gold, summed over its four tasks."""

from collections.abc import Sequence

import torch
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from jampar.encoder.network import ENTITY_LABELS, TaskLayers
from jampar.training.encoder.examples import EncoderExample, Span
from jampar.training.heads.learner import OPEN

_NEVER = -1e4
_ENTITY_SHARE = 0.5  # an entity is counted once for each character


def loss(network: TaskLayers, states: Tensor, batch: Sequence[EncoderExample]) -> Tensor:
    total = states.new_zeros((), dtype=torch.float32)
    for task, field in ((_boundaries, "bunsetsu"), (_arcs, "arcs"), (_entities, "entities"), (_roles, "roles")):
        if rows := [row for row, example in enumerate(batch) if getattr(example, field)]:
            total = total + task(network, states[rows], [batch[row] for row in rows])
    return total


def _padded(rows: Sequence[Sequence[object]], filler: int) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], True, filler)


def _ends(states: Tensor, spans: Sequence[Sequence[Span]]) -> tuple[Tensor, Tensor, Tensor]:
    """The states of the first and the last character of each span, and where it ends. Padding ends at 0."""
    starts, ends = _padded(spans, 0).unbind(2)
    rows = torch.arange(len(states))[:, None]
    return states[rows, starts], states[rows, ends - 1], ends


def _boundaries(network: TaskLayers, states: Tensor, batch: Sequence[EncoderExample]) -> Tensor:
    wanted = torch.zeros(states.shape[:2]).scatter(1, _padded([e.bunsetsu for e in batch], 0)[..., 0], 1.0)
    places = torch.arange(states.shape[1])
    inside = (places > 0) & (places < torch.tensor([len(example.text) for example in batch])[:, None])
    scores = network.boundaries(states)[..., 0].float()
    return functional.binary_cross_entropy_with_logits(scores[inside], wanted[inside], reduction="sum")


def _arcs(network: TaskLayers, states: Tensor, batch: Sequence[EncoderExample]) -> Tensor:
    """Each bunsetsu chooses among the later ones."""
    firsts, lasts, ends = _ends(states, [example.bunsetsu for example in batch])
    dependents, heads = network.arcs.read(firsts, lasts)
    wanted, labels = _padded([example.arcs for example in batch], OPEN).unbind(2)
    places = torch.arange(ends.shape[1])
    row, dependent = (wanted > places).nonzero().T
    distance, wanted = places - dependent[:, None], wanted[row, dependent]
    scores = network.arcs(dependents[row, dependent, None], heads[row], distance)
    choices = scores[..., 0].masked_fill((distance <= 0) | (ends[row] == 0), _NEVER)
    named = scores[torch.arange(len(row)), wanted, 1:]
    naming = functional.cross_entropy(named, labels[row, dependent], ignore_index=OPEN, reduction="sum")
    return functional.cross_entropy(choices, wanted, reduction="sum") + naming


def _any_of(scores: Tensor, right: Tensor) -> Tensor:
    return (scores.logsumexp(-1) - scores.masked_fill(~right, _NEVER).logsumexp(-1)).sum()


def _entities(network: TaskLayers, states: Tensor, batch: Sequence[EncoderExample]) -> Tensor:
    bits = _padded([example.entities for example in batch], -1)
    right = (bits[..., None] >> torch.arange(len(ENTITY_LABELS)) & 1).bool()
    return _ENTITY_SHARE * _any_of(network.entities(states[:, : bits.shape[1]]).float(), right)


def _roles(network: TaskLayers, states: Tensor, batch: Sequence[EncoderExample]) -> Tensor:
    """Each case of each predicate chooses among the base phrases. The predicate itself stands for none."""
    firsts, lasts, ends = _ends(states, [example.phrases for example in batch])
    arguments, predicates = network.roles.read(firsts, lasts)
    roles = [((row, role.predicate), role) for row, example in enumerate(batch) for role in example.roles]
    numbers = {key: number for number, key in enumerate(dict(roles))}
    row, predicate = torch.tensor(list(numbers)).T
    scores = network.roles(arguments[row], predicates[row, predicate, None], ends[row, predicate, None] - ends[row])
    none = network.no_roles(torch.cat([firsts[row, predicate], lasts[row, predicate]], 1)).float()
    scores = torch.where((torch.arange(ends.shape[1]) == predicate[:, None])[..., None], none[:, None], scores)
    scores = scores.masked_fill((ends[row] == 0)[..., None], _NEVER)
    scores = scores[[numbers[key] for key, _ in roles], :, [role.case for _, role in roles]]
    right = _marked([role.right or [role.predicate] for _, role in roles], scores)
    return _any_of(scores.masked_fill(_marked([role.neutral for _, role in roles], scores) & ~right, _NEVER), right)


def _marked(columns: list[list[int]], like: Tensor) -> Tensor:
    marked = torch.zeros_like(like, dtype=torch.bool)
    marked[[row for row, own in enumerate(columns) for _ in own], [at for own in columns for at in own]] = True
    return marked
