"""Gold as our layers see it: by normalised characters and spans, and not by any grammar's words."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from jampar.corpus.conventions import disputed
from jampar.corpus.gold import GoldSentence
from jampar.corpus.semantics import OPTIONAL, GoldPredicate, SemanticSentence
from jampar.encoder.evidence import place_of
from jampar.encoder.network import CASES, ENTITY_LABELS
from jampar.pipeline.engine import Engine
from jampar.text.normalised import NormalisedText
from jampar.training.heads.train import projected

Span = tuple[int, int]


@dataclass
class GoldRole:
    """One case of one predicate. The numbers are those of base phrases."""

    predicate: int
    case: int
    right: list[int]  # any will do; with none, it has no argument
    neutral: list[int]  # the earlier conjuncts, which another step adds


@dataclass
class EncoderExample:
    """A sentence, with whatever its gold says. A list is empty where that says nothing."""

    text: str
    bunsetsu: list[Span] = field(default_factory=list)
    arcs: list[tuple[int, int]] = field(default_factory=list)  # the head and the label of each bunsetsu
    entities: list[int] = field(default_factory=list)  # for each character, a bit for each label that may be right
    phrases: list[Span] = field(default_factory=list)
    roles: list[GoldRole] = field(default_factory=list)


def examples(
    engine: Engine, golds: Sequence[GoldSentence], semantics: Sequence[Sequence[SemanticSentence]]
) -> list[EncoderExample]:
    """Join the gold of bunsetsu with that of entities and roles, by their texts. Roles need the base phrases."""
    found: dict[str, EncoderExample] = {}
    for gold in golds:
        found[gold.text] = _of_bunsetsu(engine, gold)
    marked = [{kind for gold in corpus for _, _, kind in gold.entities} for corpus in semantics]
    for corpus, types in zip(semantics, marked, strict=True):
        unmarked = set().union(*marked) - types
        outside = _bits([ENTITY_LABELS[0], *[label for label in ENTITY_LABELS if label[2:] in unmarked]])
        for sentence in corpus:
            normalised = NormalisedText(sentence.text)
            example = found.setdefault(sentence.text, EncoderExample(normalised.text))
            example.entities = _entity_labels(sentence, normalised, outside) if types else []
            example.roles = [role for p in sentence.predicates for role in _roles(p, example.phrases, normalised)]
    return [example for example in found.values() if example.text and (example.bunsetsu or example.entities)]


def _spans(normalised: NormalisedText, ends: list[int]) -> list[Span]:
    return [(min(start, end - 1), end) for start, end in pairwise([0, *[place_of(normalised, end) for end in ends]])]


def _of_bunsetsu(engine: Engine, gold: GoldSentence) -> EncoderExample:
    """Where a boundary is a matter of convention, the grammar's is taken for right."""
    normalised, size = NormalisedText(gold.text), len(gold.text)
    ends = {*gold.starts, size} - {0}
    if conventional := disputed(gold):
        ends = (ends - conventional) | (conventional & {b.end for b in engine.parse(gold.text)[0].bunsetsu})
    example = EncoderExample(normalised.text, _spans(normalised, sorted(ends)), projected(gold, sorted(ends)))
    if gold.phrases:
        example.phrases = _spans(normalised, sorted({*[start for start, _ in gold.phrases], size} - {0}))
    return example


def _bits(labels: list[str]) -> int:
    return sum(1 << ENTITY_LABELS.index(label) for label in labels)


def _entity_labels(gold: SemanticSentence, normalised: NormalisedText, outside: int) -> list[int]:
    """`outside` also has the types that only other corpora mark."""
    labels = [outside] * normalised.size
    for start, end, kind in gold.entities:
        start, end = place_of(normalised, start), place_of(normalised, end)
        for at in range(start, end):
            place = "IBES"[(at == start) + 2 * (at == end - 1)]
            labels[at] = _bits(ENTITY_LABELS if kind == OPTIONAL else [f"{place}-{kind}"])
    return labels


def _roles(gold: GoldPredicate, phrases: list[Span], normalised: NormalisedText) -> Iterator[GoldRole]:
    def number(span: Span) -> int:
        return bisect_left(phrases, place_of(normalised, span[1]), key=lambda phrase: phrase[1])

    for case, name in enumerate(CASES if phrases else ()):
        arguments = sorted([*map(number, argument.spans)] for argument in gold.arguments if argument.case == name)
        right = arguments.pop() if arguments else []
        yield GoldRole(number(gold.span), case, right, [at for spans in arguments for at in spans if at not in right])
