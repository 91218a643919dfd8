"""The gold that the grammar cannot derive, by cause. It is the grammar's to-do list."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from jampar.pipeline.engine import Engine
from jampar.training.costs.new_words import least_loss
from jampar.training.label_loss import POS_LOSS, LabelLoss
from jampar.training.paths import TOWARDS_GOLD, ScoredPath, find_path
from jampar.training.target import BUNSETSU, NOTHING, Label, Target


class Coverage:
    def __init__(self, engine: Engine, label_loss: LabelLoss, targets: Iterable[Target]) -> None:
        self.total = 0
        self.causes: Counter[str] = Counter()
        self.examples: dict[str, list[str]] = {}
        for target in targets:
            path = find_path(engine, target, label_loss, frozenset(), TOWARDS_GOLD)
            assert path is not None
            starts = [at for at, cut in enumerate(target.cuts) if cut == BUNSETSU]
            self.total += len(starts) - 1
            for start, end in pairwise(starts):
                if (fault := next(_faults(path, start, end), None)) is not None:
                    self._note(engine, label_loss, target, start, end, fault)

    def _note(self, engine: Engine, label_loss: LabelLoss, target: Target, start: int, end: int, fault: int) -> None:
        labels = {at: label_loss.labels.all[target.labels[at]] for at in range(target.size) if target.labels[at] >= 0}
        inside = [at for at in labels if start <= at < end]
        missing = [at for at in inside if least_loss(engine, label_loss, target, at) >= POS_LOSS]
        while target.cuts[fault] == NOTHING:
            fault -= 1
        if missing:
            cause = f"no word: {_name(labels[missing[0]])}"
        else:
            left = [_name(label) for at, label in labels.items() if at < fault][-1:] or ["(start)"]
            right = _name(labels[fault]) if fault in labels else "(end)"
            cause = f"no rule: {left[0]} {'|' if target.cuts[fault] == BUNSETSU else '/'} {right}"
        self.causes[cause] += 1
        self.examples.setdefault(cause, []).append("/".join(labels[at].surface for at in inside))

    def report(self, most: int | None) -> str:
        if not self.total:
            return "The gold is partial, so it does not show what the rules cannot derive."
        derived = self.total - self.causes.total()
        lines = [f"Regular rules derive {derived:,} of {self.total:,} bunsetsu ({100 * derived / self.total:.2f}%)."]
        for cause, count in self.causes.most_common(most):
            examples = [example for example, _ in Counter(self.examples[cause]).most_common(3)]
            lines.append(f"{count:6}  {cause}    {'  '.join(examples)}")
        if most is not None and len(self.causes) > most:
            lines.append(f"        and {len(self.causes) - most:,} rarer causes")
        return "\n".join(lines)


def _faults(path: ScoredPath, start: int, end: int) -> Iterator[int]:
    """The places of a gold bunsetsu where the closest path has another word, part of speech or boundary."""
    for word, opens, loss in zip(path.words, path.opens, path.losses, strict=True):
        if word.start < end and word.end > start and (loss >= POS_LOSS or word.start in path.fallbacks):
            yield max(word.start, start)
        elif word.start == end and not opens:
            yield end


def _name(label: Label) -> str:
    return label.tag if label.symbols is None else label.symbols[1]
