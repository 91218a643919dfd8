"""Our layers on the encoder. They work on characters and spans, so they hold for any grammar and any words.

state            = two recurrent layers over [the two states of a character's token, the character, its place]
boundary, entity = layers on a state
arc, role        = layers on the states at the ends of two spans
"""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence

from jampar.encoder.pretrained import PLACES, Tokenized
from jampar.grammar.syntax import LABELS
from jampar.semantics import entities

STATE = 256
ENTITY_LABELS = entities.LABELS  # here of characters, and there of words
CASES = "ガ", "ヲ", "ニ"

_CODES, _CHARACTER = 4093, 32  # characters share so many embeddings, of this width
_HIDDEN, _PRODUCT = 128, 48
_DISTANCES = torch.tensor([-40, -24, -16, -10, -6, -3, -1, 0, 1, 2, 3, 4, 6, 8, 11, 16, 24, 40])
_DROPOUT = 0.2


class Recurrent(nn.Module):
    """An LSTM in each direction. Each text is turned round by itself, so that neither reads padding first."""

    def __init__(self) -> None:
        super().__init__()
        self.forwards, self.backwards = (nn.LSTM(STATE, STATE // 2, batch_first=True) for _ in range(2))

    def forward(self, states: Tensor, lengths: Tensor) -> Tensor:
        turned = torch.arange(len(states))[:, None], (lengths[:, None] - 1 - torch.arange(states.shape[1])).clamp(min=0)
        return torch.cat([self.forwards(states)[0], self.backwards(states[turned])[0][turned]], 2)


class PairScorer(nn.Module):
    """Scores pairs of spans: a hidden layer on the two and their distance, and a product of the two for each output."""

    def __init__(self, outputs: int, products: int) -> None:
        super().__init__()
        self.sides = nn.Linear(2 * STATE, 2 * (_HIDDEN + products * _PRODUCT))
        self.distances = nn.Embedding(len(_DISTANCES) + 1, _HIDDEN)
        self.output = nn.Linear(_HIDDEN, outputs)
        self._products = products
        nn.init.normal_(self.distances.weight, std=0.1)

    def read(self, firsts: Tensor, lasts: Tensor) -> tuple[Tensor, Tensor]:
        """What each span brings to a pair as its one side, and as its other, from the states of its two ends."""
        one, other = self.sides(torch.cat([firsts, lasts], -1)).chunk(2, -1)
        return one, other

    def forward(self, one: Tensor, other: Tensor, distance: Tensor) -> Tensor:
        hidden = one[..., :_HIDDEN] + other[..., :_HIDDEN] + self.distances(torch.bucketize(distance, _DISTANCES))
        scores = self.output(hidden.relu()).float()
        products = (one[..., _HIDDEN:] * other[..., _HIDDEN:]).unflatten(-1, (-1, _PRODUCT)).float().sum(-1)
        return scores + nn.functional.pad(products / _PRODUCT**0.5, (0, scores.shape[-1] - self._products))


class TaskLayers(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.tokens = nn.Linear(2 * width, STATE)
        self.characters, self.places = nn.Embedding(_CODES, _CHARACTER), nn.Embedding(PLACES, _CHARACTER)
        self.spelling = nn.Linear(2 * _CHARACTER, STATE)
        self.recurrent = nn.ModuleList([Recurrent(), Recurrent()])
        self.norms = nn.ModuleList([nn.LayerNorm(STATE) for _ in range(3)])
        self.dropout = nn.Dropout(_DROPOUT)
        self.boundaries = nn.Sequential(nn.Linear(STATE, _HIDDEN), nn.ReLU(), nn.Linear(_HIDDEN, 1))
        self.entities = nn.Sequential(nn.Linear(STATE, _HIDDEN), nn.ReLU(), nn.Linear(_HIDDEN, len(ENTITY_LABELS)))
        self.arcs = PairScorer(1 + len(LABELS), 1)  # an arc's score, and then those of its labels
        self.roles = PairScorer(len(CASES), len(CASES))
        self.no_roles = nn.Linear(2 * STATE, len(CASES))  # a predicate's score for having no argument in a case
        nn.init.normal_(self.characters.weight, std=0.3)

    def forward(self, lower: Tensor, upper: Tensor, batch: Sequence[Tokenized]) -> Tensor:
        """The state of each character of each text, from those of its tokens."""
        owners, places = _padded([text.owners for text in batch]), _padded([text.places for text in batch])
        codes = _padded([[ord(character) % _CODES for character in text.text] for text in batch])
        tokens = self.tokens(torch.cat([lower, upper], 2).to(self.tokens.weight.dtype))
        spelling = self.spelling(torch.cat([self.characters(codes), self.places(places)], 2))
        states = self.norms[0](tokens[torch.arange(len(batch))[:, None], owners] + spelling)
        lengths = torch.tensor([len(text.text) for text in batch])
        for layer, norm in zip(self.recurrent, self.norms[1:], strict=True):
            states = self.dropout(states)
            states = norm(states + 2 * layer(states, lengths))
        return self.dropout(states)


def _padded(rows: list[list[int]]) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], True)
