"""Learns to tell the first corpus's text from the others', so that each can keep its own habits."""

import math
import random
from collections import Counter
from collections.abc import Sequence

from jampar.corpus.gold import GoldSentence
from jampar.lattice.scorer import DOMAIN_CHARACTERS, domain_key
from jampar.text.normalised import NormalisedText

_SCALE = 40  # a leaning of this much is odds of e to 1
_PASSES, _RATE = 2, 0.03  # few and short, so that the gold's own domains are hardly surer than those of new text
_LEAST_USES = 5


def learn_domains(corpora: Sequence[Sequence[GoldSentence]]) -> list[tuple[int, int, int]]:
    """Logistic regression on pairs of characters."""
    examples = [(_pairs(gold.text), 1 if number else -1) for number, corpus in enumerate(corpora) for gold in corpus]
    uses = Counter(key for keys, _ in examples for key in keys)
    weights = {key: 0.0 for key, count in uses.items() if count >= _LEAST_USES}
    order = random.Random(0)
    for _ in range(_PASSES):
        order.shuffle(examples)
        for keys, side in examples:
            known = [key for key in keys if key in weights]
            step = _RATE * side * (1 - math.tanh(side * sum(weights[key] for key in known) / 2)) / 2
            for key in known:
                weights[key] += step
    return [(key, round(_SCALE * weight), 0) for key, weight in weights.items() if abs(_SCALE * weight) >= 1.5]


def _pairs(text: str) -> list[int]:
    normalised = NormalisedText(text)
    places = range(min(normalised.size, DOMAIN_CHARACTERS))
    return [domain_key(normalised.code(at), normalised.code(at + 1)) for at in places]
