"""Teaches a model the heads and relations of corrections, as costs and names of those very pairs of bunsetsu."""

from collections.abc import Iterator, Sequence

from jampar.corpus.gold import GoldSentence
from jampar.corpus.notation import Head
from jampar.grammar.compiler import Grammar
from jampar.grammar.taught import TaughtArc, corrections_in
from jampar.limits import MAX_COST
from jampar.model.model import TAUGHT, Model
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.results.bunsetsu import Bunsetsu
from jampar.text.normalised import normalise
from jampar.training.corrections.teaching import with_corrections

_FIRST_GAIN, _ROUNDS = 100, 8


def with_heads_taught(grammar: Grammar, model: Model, golds: Sequence[GoldSentence]) -> Model:
    """The model, with a gain for each written arc that it lacks. The gain doubles until the arc wins."""
    tried: list[tuple[int, Model]] = []
    for _ in range(_ROUNDS):
        wrong = [arc for arc, found, head in _arcs(Engine(grammar, model), golds) if found.head != head.bunsetsu]
        tried.append((len(wrong), model))
        if not wrong:
            break
        corrections = corrections_in(model.parts.get(TAUGHT))
        for arc in set(wrong):
            corrections.heads[arc] = max(-MAX_COST, 2 * corrections.heads.get(arc, 0)) or -_FIRST_GAIN
        model = with_corrections(model, corrections)
    return min(tried, key=lambda outcome: outcome[0])[1]


def with_labels_taught(engine: Engine, golds: Sequence[GoldSentence]) -> Model:
    """The engine's model, with a name for each written dependency that it finds but names otherwise."""
    corrections = corrections_in(engine.model.parts.get(TAUGHT))
    for arc, found, head in _arcs(engine, golds):
        if found.head == head.bunsetsu and head.label not in ("", found.relation):
            corrections.labels[arc] = head.label
    return with_corrections(engine.model, corrections)


def _arcs(engine: Engine, golds: Sequence[GoldSentence]) -> Iterator[tuple[TaughtArc, Bunsetsu, Head]]:
    """Each written arc, with its dependent as the engine has it, in the sentences whose bunsetsu it gets right."""
    for gold in golds:
        path = engine.parse(gold.text)[0].bunsetsu if any(gold.heads) else ()
        if [bunsetsu.start for bunsetsu in path] == gold.starts:
            for bunsetsu, head in zip(path, gold.heads, strict=False):
                if head:
                    words = _surfaces(bunsetsu, "symbol"), _surfaces(path[head.bunsetsu], "symbol", "function")
                    yield TaughtArc(*words), bunsetsu, head


def _surfaces(bunsetsu: Bunsetsu, *left_out: str) -> tuple[str, ...]:
    """Those of its morphemes that have none of these roles, or if there are none, of all."""
    kept = [m for m in bunsetsu.morphemes if not any(map(pos_tree()[m.pos].has, left_out))]
    return tuple([normalise(morpheme.surface) for morpheme in kept or bunsetsu.morphemes])
