"""Adds the encoder's scores of entities and roles to those of the linear models, before their decoders choose."""

from collections.abc import Collection, Mapping, Sequence

from jampar.encoder.evidence import ENTITIES, ROLES, Evidence, Span
from jampar.linear.classifier import SCALE, Scores
from jampar.semantics.entities import OUTSIDE

_ENTITY_SHARES, _ROLE_SHARES = (1.0, 1.0), (0.5, 0.6)  # of the linear model, and of the encoder
_BOLDNESS = 1.5  # taken from a word's score of being outside, since two models agree on fewer names than each finds


class Adviser:
    """Mixes the encoder's scores into a layer's, unless a user trained that layer or the encoder had no gold for it."""

    def __init__(self, evidence: Evidence, own_layers: Collection[str]) -> None:
        self._evidence = evidence
        self._knows_entities = ENTITIES in evidence.tasks and "entities" not in own_layers
        self._knows_roles = ROLES in evidence.tasks and "predicates" not in own_layers

    def weigh_entities(self, scores: Scores, labels: Sequence[str], words: Sequence[Span]) -> None:
        if self._knows_entities and words:
            rows = [row | {OUTSIDE: row[OUTSIDE] - _BOLDNESS} for row in self._evidence.entities(words)]
            _mix(scores, labels, rows, _ENTITY_SHARES)

    def weigh_roles(self, scores: Scores, cases: Sequence[str], predicate: Span, phrases: Sequence[Span]) -> None:
        """The first row of the scores is that of having no argument, and the others are those of the phrases."""
        if self._knows_roles and phrases:
            rows = self._evidence.roles(predicate, phrases)
            _mix(scores, cases, [dict.fromkeys(rows[0], 0.0), *rows], _ROLE_SHARES)


def _mix(
    scores: Scores, labels: Sequence[str], rows: Sequence[Mapping[str, float]], shares: tuple[float, float]
) -> None:
    own_share, share = shares
    for number, label in enumerate(labels):
        if label in rows[0]:
            for at, row in enumerate(rows):
                scores.add(at, number, round(share * SCALE * row[label] - (1 - own_share) * scores.get(at, number)))
