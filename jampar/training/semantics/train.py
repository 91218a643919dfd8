"""Learns the parts `entities` and `predicates`, over our own parses of the gold's text."""

from collections.abc import Iterable, Sequence

from jampar.corpus.semantics import OPTIONAL, GoldArgument, SemanticSentence, Span, stands_for
from jampar.linear.classifier import Classifier
from jampar.linear.passage import Passage
from jampar.semantics import entities, roles
from jampar.semantics.entities import BEGIN, END, INSIDE, OUTSIDE, SINGLE, entity_features
from jampar.semantics.pairs import NONE, Pairs
from jampar.semantics.phrases import Phrase, head_start
from jampar.semantics.table import TYPES, semantic_table
from jampar.support.storage import Contents
from jampar.training.linear.learner import ITEMS, LABELS, SEQUENCE
from jampar.training.linear.task import Recipe, Task, part_of

RECIPES = {
    entities.TASK: Recipe(SEQUENCE, 300_000, dropout=0.4, may_follow=entities.may_follow),
    roles.ROLES: Recipe(ITEMS, 300_000, rate=0.06),
    roles.CONJUNCTS: Recipe(LABELS, 10_000),
}
_MANY = 500  # entities; a file with so many and none of some type is taken not to mark that type

Parsed = tuple[SemanticSentence, list[Passage]]


def _task(name: str, base: Contents | None, labels: Iterable[str]) -> Task:
    return Task(name, RECIPES[name], base and Classifier(base, name), labels)


def train_entities(corpora: Iterable[Sequence[Parsed]], base: Contents | None, seed: int) -> Contents:
    """A model's part, learned afresh or adapted from `base`."""
    task = _task(entities.TASK, base, entities.LABELS)
    for corpus in corpora:
        marked = [kind for gold, _ in corpus for _, _, kind in gold.entities]
        unmarked = set(TYPES).difference(marked) if len(marked) >= _MANY else ()
        outside = [OUTSIDE, *[label for label in entities.LABELS if label[2:] in unmarked]]
        for gold, passages in corpus:
            for passage in passages:
                task.add(entity_features(passage), _entity_labels(gold, passage, outside))
    return part_of([task], seed)


def _entity_labels(gold: SemanticSentence, passage: Passage, outside: list[str]) -> list[list[str]]:
    """The words of an entity that does not fit them, or that overlaps another, may have any label."""
    labels, spans = [outside] * len(passage.items), [(item.start, item.end) for item in passage.items]
    for start, end, kind in gold.entities:
        start, end = start - passage.offset, end - passage.offset
        inside = [at for at, span in enumerate(spans) if start < span[1] and span[0] < end]
        fits = bool(inside) and (spans[inside[0]][0], spans[inside[-1]][1]) == (start, end)
        fits = fits and kind != OPTIONAL and all(labels[at] is outside for at in inside)
        places = SINGLE if len(inside) == 1 else BEGIN + INSIDE * (len(inside) - 2) + END
        for at, place in zip(inside, places, strict=False):
            labels[at] = [f"{place}-{kind}"] if fits else entities.LABELS
    return labels


def train_predicates(corpora: Iterable[Sequence[Parsed]], base: Contents | None, seed: int) -> Contents:
    """A model's part, learned afresh or adapted from `base`."""
    cases = _task(roles.ROLES, base, semantic_table().learned)
    conjuncts = _task(roles.CONJUNCTS, base, roles.CONJUNCT_LABELS)
    for corpus in corpora:
        for gold, passages in corpus:
            for passage in passages:
                _add_roles(cases, conjuncts, gold, Pairs(passage))
    return part_of([cases, conjuncts], seed)


def _span(passage: Passage, phrase: Phrase) -> Span:
    first, head = passage.items[head_start(passage, phrase)], passage.items[phrase.head]
    return passage.offset + first.start, passage.offset + head.end


def _add_roles(cases: Task, conjuncts: Task, gold: SemanticSentence, pairs: Pairs) -> None:
    spans, learned = [_span(pairs.passage, phrase) for phrase in pairs.phrases], semantic_table().learned
    for at in reversed(range(len(spans))):
        if not pairs.phrases[at].is_predicate:
            continue
        arguments = next((p.arguments for p in gold.predicates if stands_for(spans[at], p.span)), [])
        candidates = pairs.candidates(at)
        found = {other: _cases(arguments, spans[other], learned) for other in candidates if other != NONE}
        missing = [case for case in learned if not any(case in own for own in found.values())]
        cases.add(pairs.role_features(at, candidates), [found.get(other, missing) for other in candidates])
        lasts = {case: other for other in sorted(found) for case in found[other]}
        pairs.settle(at, {other: 1 + learned.index(case) for case, other in lasts.items()})
        for case, last in lasts.items():
            others = pairs.conjuncts(last)
            named = [argument._replace(spans=argument.spans[:1]) for argument in arguments]
            labels = [[roles.CONJUNCT_LABELS[bool(_cases(named, spans[other], [case]))]] for other in others]
            conjuncts.add(pairs.conjunct_features(last, others), labels)


def _cases(arguments: list[GoldArgument], span: Span, wanted: list[str]) -> list[str]:
    return [a.case for a in arguments if a.case in wanted and any(stands_for(span, phrase) for phrase in a.spans)]
