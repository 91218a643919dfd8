"""A bunsetsu's derivation in its most compact form, and what is read from it on demand."""

from jampar.compounds.arcs import ArcScorer
from jampar.compounds.splits import CompoundAnalyser
from jampar.grammar.automaton import PACKED_SYMBOL, Rule
from jampar.grammar.features import feature_values
from jampar.grammar.syntax import KAKARI, PACKED
from jampar.results.compound import Compound, compound_of, name_marks
from jampar.results.morpheme import Morpheme, candidate_of
from jampar.results.tree import Tree, compound_tree

Shape = tuple[Rule | None, ...]  # in postfix order; None is the next morpheme
Span = tuple[int, int, int, int, int]  # a compound: its range of morphemes, its range of the shape, its cost


def root(shape: Shape) -> Rule:
    assert shape[-1] is not None
    return shape[-1]


def _features(shape: Shape) -> list[tuple[str, str]]:
    return [feature for rule in shape if rule is not None for feature in rule.features]


def kakari(shape: Shape) -> str:
    return feature_values(shape, "kakari")[-1]


def uke(shape: Shape) -> tuple[str, ...]:
    return tuple([value for value in KAKARI if value in feature_values(shape, "uke")])


def other_features(shape: Shape) -> dict[str, str]:
    return {name: value for name, value in _features(shape) if name not in ("kakari", "uke")}


def compound(span: Span, morphemes: tuple[Morpheme, ...], analyser: CompoundAnalyser) -> Compound:
    inside = morphemes[span[0] : span[1]]
    structure = structure_of(inside, analyser)
    [(cost, heads)] = analyser.analyses(structure, 1)
    return compound_of(inside, span[4] + cost, structure, heads)


def structure_of(morphemes: tuple[Morpheme, ...], analyser: CompoundAnalyser) -> ArcScorer:
    return analyser.structure([word for word in map(candidate_of, morphemes) if word is not None])


def analysed(shape: Shape, compounds: dict[Span, Compound]) -> dict[int, Compound]:
    """The compounds to show by their arcs, by the place of their rule: all that no rule gave a structure."""
    return {span[3] - 1: found for span, found in compounds.items() if _is_flat(shape[span[2] : span[3]])}


def tree(shape: Shape, morphemes: tuple[Morpheme, ...], compounds: dict[Span, Compound]) -> Tree:
    shown = analysed(shape, compounds)
    stack: list[tuple[Tree | Morpheme, ...]] = []  # a hidden node is its children
    remaining = iter(morphemes)
    for at, rule in enumerate(shape):
        if rule is None:
            stack.append((next(remaining),))
            continue
        children = sum(stack[-rule.arity :], ())
        del stack[-rule.arity :]
        if at in shown:
            children = (compound_tree(shown[at]),)
        hidden = is_hidden(rule) and at < len(shape) - 1
        stack.append(children if hidden else (Tree(rule.name, children, rule.location),))
    [(whole,)] = stack
    assert isinstance(whole, Tree)
    return whole


def is_hidden(rule: Rule) -> bool:
    return rule.name.startswith("_")


def _is_flat(shape: Shape) -> bool:
    return all(rule is None or rule.name == PACKED_SYMBOL or is_hidden(rule) for rule in shape)


def packed(
    shape: Shape, morphemes: tuple[Morpheme, ...], compounds: dict[Span, Compound]
) -> tuple[Shape, tuple[Morpheme, ...]]:
    for (first, stop, shape_first, shape_stop, _), found in reversed(compounds.items()):
        words, inside = morphemes[first:stop], shape[shape_first:shape_stop]
        surface, lemma = "".join(word.surface for word in words), "".join(word.lemma for word in words)
        reading = "".join(word.reading for word in words)
        noun = Morpheme(surface, words[0].start, words[-1].end, PACKED, reading, lemma, name_marks(found))
        rule = root(inside)._replace(arity=1, features=tuple(_features(inside)))
        morphemes = (*morphemes[:first], noun, *morphemes[stop:])
        shape = (*shape[:shape_first], None, rule, *shape[shape_stop:])
    return shape, morphemes
