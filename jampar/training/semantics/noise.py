"""Parses of training text that err about as often as those of a user's.

The gold of entities and roles is the text that the shipped costs and heads were learned from. They parse it far too
well, and a layer would learn to trust them blindly. So the costs lose their own words and a share of their features.
And each half of the text gets its heads from a model that was learned from our parses of the other half.
"""

import random
from collections.abc import Sequence

from jampar.corpus.gold import GoldSentence
from jampar.corpus.notation import Head
from jampar.dependencies.layout import PART as DEPENDENCIES
from jampar.errors import Location
from jampar.linear.passage import Passage
from jampar.model.model import blank_model, weights_of
from jampar.pipeline.engine import Engine
from jampar.results.passages import passages_of
from jampar.training.heads.train import train_heads

_COSTS_LOST = 0.1
_RUN = 60  # sentences in a row go to one half, so that few documents lie in both


def parsed(engine: Engine, text: str) -> list[Passage]:
    return passages_of(text, engine.parse(text)[0].bunsetsu)


def noisily_parsed(engine: Engine, texts: Sequence[str], seed: int) -> list[list[Passage]]:
    draws, engines = random.Random(seed), []
    weights = weights_of([item for item in sorted(engine.model.weights.items()) if draws.random() >= _COSTS_LOST])
    for half in range(2):
        others = [_as_gold(engine, text) for at, text in enumerate(texts) if at // _RUN % 2 != half]
        heads = train_heads(engine, others, None, seed, lambda share: None)
        parts = {**engine.model.parts, DEPENDENCIES: heads} if heads else engine.model.parts
        model = engine.model._replace(weights=weights, words=blank_model().words, parts=parts)
        engines.append(Engine(engine.grammar, model))
    return [parsed(engines[at // _RUN % 2], text) for at, text in enumerate(texts)]


def _as_gold(engine: Engine, text: str) -> GoldSentence:
    gold = GoldSentence(Location("", 0))
    for bunsetsu in engine.parse(text)[0].bunsetsu:
        gold.add(bunsetsu.text)
        gold.starts.append(bunsetsu.start)
        gold.heads.append(None if bunsetsu.head is None else Head(bunsetsu.head, bunsetsu.relation or ""))
    return gold
