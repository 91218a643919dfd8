"""Dependencies between tokens, with the labels of Universal Dependencies, as lexicon/deprel.txt says."""

from collections.abc import Iterator, Sequence
from functools import cache

from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.word import Word
from jampar.support.resources import LEXICON, keyed_rows

TokenArc = tuple[int | None, str]  # the index of a token's head, and its label
ROOT, OTHER = "root", "dep"

Tests = list[tuple[str, frozenset[str]]]


class _Table:
    def __init__(self, rows: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self.content, self.function = below(rows["content"][0][0]), below(rows["function"][0][0])
        self.inside = [(label, _tests(["has", *cells])) for label, *cells in reversed(rows["inside"])]
        self.links = [(label, _tests(cells)) for label, *cells in rows["link"]]


def _tests(cells: list[str]) -> Tests:
    return [
        (key, pos_tree().symbols_below(value) if key in ("head", "has") else frozenset(value.split(",")))
        for key, value in zip(cells[::2], cells[1::2], strict=True)
    ]


@cache
def _table() -> _Table:
    return _Table(keyed_rows(LEXICON / "deprel.txt"))


def _label(rules: list[tuple[str, Tests]], **facts: Sequence[str]) -> str:
    return next((label for label, tests in rules if all(not v.isdisjoint(facts[key]) for key, v in tests)), OTHER)


@cache
def _inside_label(symbol: str, head: str) -> str:
    return _label(_table().inside, has=[symbol], head=[head])


def token_arcs(parse: Parse, tokens: Sequence[Morpheme | Word]) -> list[TokenArc]:
    """The arc of each token. The tokens are a parse's morphemes or words, and white space may be left out.

    A sentence has one root. White space depends on the token before it, or at the start on the next.
    """
    token_at = {at: index for index, token in enumerate(tokens) for at in range(token.start, token.end)}
    visible = [index for index, token in enumerate(tokens) if not token.surface.isspace()]
    arcs: list[TokenArc] = [(index - 1, OTHER) for index in range(len(tokens))]
    first = visible[0] if visible else 0
    arcs[: first + 1] = [*[(first, OTHER)] * first, (None, ROOT)][: len(tokens)]
    for start, head_start, label in _morpheme_arcs(parse):
        index, head = token_at[start], None if head_start is None else token_at[head_start]
        if head != index:
            arcs[index] = head, label
    for previous, index in zip(visible, visible[1:], strict=False):
        if arcs[index] == (index - 1, OTHER):  # the later part of a morpheme that holds a space
            arcs[index] = previous, OTHER
    return arcs


def _morpheme_arcs(parse: Parse) -> Iterator[tuple[int, int | None, str]]:
    """For each morpheme that is not white space: its offset, that of its head, and its label."""
    phrases = parse.bunsetsu
    targets: list[int | None] = [None] * len(phrases)  # the offset of each one's head morpheme
    for at in reversed(range(len(phrases))):
        bunsetsu = phrases[at]
        target = None if bunsetsu.head is None else targets[bunsetsu.head]
        morphemes = [morpheme for morpheme in bunsetsu.morphemes if not morpheme.surface.isspace()]
        if not morphemes:
            targets[at] = target
            continue
        symbols = [known_symbol(morpheme.pos) for morpheme in morphemes]
        head = _head(symbols)
        targets[at] = _offset(morphemes[head])
        yield from _inner_arcs(bunsetsu, morphemes, symbols, head)
        facts = {"head": [symbols[head]], "has": symbols[head + 1 :], "kakari": [bunsetsu.kakari]}
        label = ROOT if target is None else _label(_table().links, **facts, relation=[bunsetsu.relation or ""])
        yield _offset(morphemes[head]), target, label


def _offset(morpheme: Morpheme) -> int:
    """That of its first visible character."""
    return morpheme.end - len(morpheme.surface.lstrip())


def _head(symbols: list[str]) -> int:
    head = None
    for at, symbol in enumerate(symbols):
        if symbol in _table().content:
            head = at
        elif head is not None and symbol in _table().function:
            break
    plain = (at for at, symbol in enumerate(symbols) if not pos_tree()[symbol].has("symbol"))
    return next(plain, 0) if head is None else head


def _inner_arcs(
    bunsetsu: Bunsetsu, morphemes: list[Morpheme], symbols: list[str], head: int
) -> Iterator[tuple[int, int, str]]:
    places = {morpheme.start: at for at, morpheme in enumerate(morphemes)}
    in_compounds = {c.words[a.dependent].start: c.words[a.head].start for c in bunsetsu.compounds for a in c.arcs}
    for at, morpheme in enumerate(morphemes):
        target = places.get(in_compounds.get(morpheme.start, -1), head)
        if at and pos_tree()[symbols[at]].is_ending:
            target = at - 1
        elif not at < target <= head:
            target = head
        if at != head:
            yield _offset(morpheme), _offset(morphemes[target]), _inside_label(symbols[at], symbols[target])
