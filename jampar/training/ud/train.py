"""Learns the part `tokens` from a treebank. Each task sees our own parse, and the gold's answers to those before it."""

from collections.abc import Sequence

from jampar.corpus.treebank import GoldToken, TreebankSentence
from jampar.dictionary.short_units import short_units
from jampar.linear.classifier import Classifier
from jampar.linear.passage import Passage
from jampar.pipeline.engine import Engine
from jampar.results.passages import passages_of
from jampar.support.storage import Contents
from jampar.training.linear.learner import ITEMS, LABELS, SEQUENCE
from jampar.training.linear.task import Recipe, Task, part_of
from jampar.ud import cuts
from jampar.ud.analyser import may_follow
from jampar.ud.arcs import CONTENT, HEADS, OPENING, RELATIONS, Graph
from jampar.ud.tags import ATTACHMENTS, TAGS, attachment_features, tag_features
from jampar.ud.units import Tag, units_of
from jampar.ud.validity import OTHER, PUNCT

RECIPES = {
    cuts.TASK: Recipe(LABELS, 40_000, rate=0.2),
    TAGS: Recipe(LABELS, 120_000, rate=0.2),
    ATTACHMENTS: Recipe(SEQUENCE, 40_000, rate=0.2, may_follow=may_follow),
    HEADS: Recipe(ITEMS, 100_000),
    RELATIONS: Recipe(LABELS, 60_000, rate=0.2),
}
_ARC = "arc"  # the one label of `HEADS`
_LABELS = {cuts.TASK: cuts.LABELS, ATTACHMENTS: (CONTENT, PUNCT, OPENING), HEADS: (_ARC,), RELATIONS: (OTHER,)}
_RENAMED = {"dislocated": "nsubj:outer"}  # by the treebanks, since their version 2.11


def train_tokens(engine: Engine, golds: Sequence[TreebankSentence], base: Contents | None, seed: int) -> Contents:
    """A model's part, learned afresh or adapted from `base`."""
    tasks = {
        name: Task(name, recipe, base and Classifier(base, name), _LABELS.get(name, ()))
        for name, recipe in RECIPES.items()
    }
    for gold in golds:
        for passage in passages_of(gold.text, engine.parse(gold.text)[0].bunsetsu):
            _add(tasks, passage, gold.tokens)
    return part_of(tasks.values(), seed)


def _add(tasks: dict[str, Task], passage: Passage, tokens: list[GoldToken]) -> None:
    offset = passage.offset
    inside = [at for at, token in enumerate(tokens) if offset <= token.start and token.end <= offset + passage.size]
    spans = [(tokens[at].start - offset, tokens[at].end - offset) for at in inside]
    joined = {at for start, end in spans for at in range(start + 1, end)}
    tasks[cuts.TASK].add(cuts.cut_features(passage), [[cuts.LABELS[at not in joined]] for at in range(passage.size)])
    units = units_of(passage, spans)
    for unit, at in zip(units, inside, strict=True):
        token = tokens[at]
        unit.tag, unit.attachment = Tag(token.upos, _without_conjugation(token.xpos)), _attachment(token, at)
        unit.head = -1 if token.head is None else token.head - inside[0]
        unit.deprel = _RENAMED.get(token.deprel, token.deprel)
    tasks[TAGS].add(tag_features(passage, units), [[f"{unit.tag.upos} {unit.tag.xpos}"] for unit in units])
    attachments = [unit.attachment for unit in units]
    if all(map(may_follow, ["", *attachments], [*attachments, ""])):
        tasks[ATTACHMENTS].add(attachment_features(passage, units), [[name] for name in attachments])
    _add_arcs(tasks, Graph(passage, units))


def _without_conjugation(xpos: str) -> str:
    """The type of conjugation is the dictionary's to say, and not all treebanks give it."""
    kinds = [kind for _, kind in short_units().types if xpos.endswith("-" + kind)]
    return xpos.removesuffix("-" + max(kinds, key=len)) if kinds else xpos


def _attachment(token: GoldToken, at: int) -> str:
    if token.head is None or token.deprel == "conj":
        return CONTENT
    return token.deprel if token.head < at else OPENING if token.deprel == PUNCT else CONTENT


def _add_arcs(tasks: dict[str, Task], graph: Graph) -> None:
    numbers = {node.index: at for at, node in enumerate(graph.nodes)}
    heads, relations = [], []
    for own, node in enumerate(graph.nodes[:-1]):
        head, candidates = numbers.get(node.unit.head, -1), graph.candidates(own)
        if head in candidates and len(candidates) > 1:
            tasks[HEADS].add(graph.head_features(own, candidates), [[_ARC] * (at == head) for at in candidates])
        heads.append(max(head, own + 1))
        relations.append([node.unit.deprel] * (head > own))
    tasks[RELATIONS].add(graph.relation_features(heads), relations)
