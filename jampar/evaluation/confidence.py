"""Whether confidence is calibrated, and whether it points at the errors."""

from jampar.corpus.conventions import disputed
from jampar.corpus.gold import GoldSentence
from jampar.evaluation.measures import bunsetsu_spans
from jampar.results.parse import Parse


class ConfidenceTally:
    def __init__(self) -> None:
        self._outcomes: list[tuple[float, bool]] = []  # each bunsetsu's confidence, and whether it is right

    def add(self, gold: GoldSentence, best: Parse) -> None:
        """Count the bunsetsu of a parse, but for those that start or end at a disputed boundary."""
        ignored = disputed(gold)
        wanted = set(bunsetsu_spans(gold, ignored))
        for bunsetsu in best.bunsetsu:
            if ignored.isdisjoint(span := (bunsetsu.start, bunsetsu.end)):
                self._outcomes.append((bunsetsu.confidence, span in wanted))

    def figures(self) -> dict[str, float]:
        ranked = sorted(self._outcomes, key=lambda outcome: outcome[0])
        count, wrong = len(ranked), [not right for _, right in ranked]
        shares = {
            "precision": (count - sum(wrong), count),
            "confidence": (sum(confidence for confidence, _ in ranked), count),
            "doubted": (sum(wrong[: round(count / 10)]), sum(wrong)),
        }
        return {name: round(100 * part / whole, 2) for name, (part, whole) in shares.items() if whole}
