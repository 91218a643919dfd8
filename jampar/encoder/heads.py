"""Finds the dependencies of a sentence by the sum of two scores: the encoder's and the default model's."""

from typing import TYPE_CHECKING, Any

from jampar.dependencies.analyser import DependencyAnalyser
from jampar.dependencies.layout import COST_BITS
from jampar.dependencies.scorer import Arc
from jampar.grammar.syntax import LABELS
from jampar.limits import MAX_COST

if TYPE_CHECKING:
    from jampar.encoder.evidence import Evidence

_ENCODER_SHARE, _DEFAULT_SHARE = 0.8, 0.35  # they keep the sum on the scale that rules' costs are written for


class InformedHeads:
    """The heads of one text. `shipped` is given if a user's rules or model may choose otherwise than it does."""

    def __init__(self, evidence: "Evidence", own: DependencyAnalyser, shipped: DependencyAnalyser | None) -> None:
        self._evidence, self._own, self._shipped = evidence, own, shipped

    def arcs(self, sentence: list[Any], offset: int) -> list[Arc | None]:
        """The arc from each bunsetsu of a sentence. One that a user's rules or model changed is kept."""
        if len(sentence) < 2:
            return [None] * len(sentence)
        scorer = self._own.scorer()
        scorer.read(sentence)
        decoder, held = scorer.decoder, self._held(sentence, scorer.arcs(0))
        pairs = [(at, head) for head in range(len(sentence)) for at in range(decoder.first_dependent(head), head)]
        spans = [(morphemes[0].start, morphemes[-1].end) for morphemes, _ in sentence]
        scores, numbers = self._evidence.arcs(spans, pairs)
        for pair, score in zip(pairs, scores, strict=True):
            written = scorer.written(*pair)
            learned = _DEFAULT_SHARE * (decoder.arc_cost(*pair) - written) - _ENCODER_SHARE * score * 2**COST_BITS
            decoder.put(*pair, written + round(learned) - MAX_COST * (pair in held))
        decoder.decode()
        labels = dict(zip(pairs, numbers, strict=True))
        arcs: list[Arc | None] = []
        for pair in enumerate(decoder.heads(0)):
            rule = scorer.rules.naming(scorer.fitting(*pair))
            arcs.append((offset + pair[1], held.get(pair) or (rule and rule.label) or LABELS[labels[pair]]))
        return [*arcs, None]

    def _held(self, sentence: list[Any], own: list[Arc | None]) -> dict[tuple[int, int], str]:
        shipped = own if self._shipped is None else self._shipped.arcs(sentence, 0)
        return {(at, arc[0]): arc[1] for at, arc in enumerate(own) if arc is not None and arc != shipped[at]}
