"""Learns the layers above a parse, each as a part of a model."""

from collections.abc import Callable

from jampar.corpus.layers import LayeredGold
from jampar.corpus.semantics import SemanticSentence
from jampar.pipeline.engine import Engine
from jampar.semantics.entities import PART as ENTITIES
from jampar.semantics.roles import PART as PREDICATES
from jampar.support.storage import Contents
from jampar.training.semantics.noise import noisily_parsed, parsed
from jampar.training.semantics.train import Parsed, train_entities, train_predicates
from jampar.training.ud.train import train_tokens
from jampar.ud.analyser import PART as TOKENS

_MANY = 2_000  # sentences, from which heads can be learned afresh


def train_layers(
    engine: Engine, gold: LayeredGold, only: str | None, adapting: bool, seed: int, say: Callable[[str], None]
) -> dict[str, Contents]:
    """The parts that the gold can teach, or the one that is asked for. They are new, or adapted from the engine's."""

    def base(name: str) -> Contents | None:
        return engine.model.part(name) if adapting else None

    parts = {}
    if gold.treebank and only in (None, TOKENS):
        say(f"Learning tokens from {len(gold.treebank):,} sentences.")
        parts[TOKENS] = train_tokens(engine, gold.treebank, base(TOKENS), seed)
    corpora = _parsed(engine, gold.semantics, adapting, seed) if only in (None, ENTITIES, PREDICATES) else []
    for name, train in ((ENTITIES, train_entities), (PREDICATES, train_predicates)):
        # A file that marks none says nothing, unless it is a correction of just that part.
        own = [c for c in corpora if (adapting and only == name) or any(getattr(found, name) for found, _ in c)]
        if own and only in (None, name):
            say(f"Learning {name} from {sum(map(len, own)):,} sentences.")
            parts[name] = train(own, base(name), seed)
    return parts


def _parsed(engine: Engine, corpora: list[list[SemanticSentence]], adapting: bool, seed: int) -> list[list[Parsed]]:
    """Gold that has roles comes with words and heads, from which the parser may have learned."""
    is_known = [not adapting and any(gold.predicates for gold in corpus) for corpus in corpora]
    texts = [gold.text for corpus, known in zip(corpora, is_known, strict=True) if known for gold in corpus]
    noisy = iter(noisily_parsed(engine, texts, seed) if len(texts) >= _MANY else [parsed(engine, t) for t in texts])
    return [
        [(gold, next(noisy) if known else parsed(engine, gold.text)) for gold in corpus]
        for corpus, known in zip(corpora, is_known, strict=True)
    ]
