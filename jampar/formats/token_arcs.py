"""The tags and dependencies of morphemes or whole words in Universal Dependencies, as lexicon/deprel.txt says."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol, upos
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.word import Word
from jampar.support.resources import LEXICON, keyed_rows
from jampar.ud.validity import FIXED, FUNCTIONS, OTHER, PUNCT, ROOT, make_valid

Tests = list[tuple[str, frozenset[str]]]


class TokenArc(NamedTuple):
    upos: str
    head: int | None  # an index among the tokens
    deprel: str


class _Table:
    def __init__(self, rows: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self.content, self.function = below(rows["content"][0][0]), below(rows["function"][0][0])
        self.formal = below(rows["formal"][0][0])
        self.inside = [(label, _tests(["has", *cells])) for label, *cells in reversed(rows["inside"])]
        self.links = [(label, _tests(cells)) for label, *cells in rows["link"]]
        self.fixed: dict[str, list[list[frozenset[str]]]] = {}  # by each lemma or symbol that may start one
        for first, *rest in sorted(rows["fixed"], key=len, reverse=True):
            for name in _names(first):
                self.fixed.setdefault(name, []).append([_names(term) for term in rest])


def _tests(cells: list[str]) -> Tests:
    return [
        (key, pos_tree().symbols_below(value) if key in ("head", "has") else frozenset(value.split(",")))
        for key, value in zip(cells[::2], cells[1::2], strict=True)
    ]


def _names(term: str) -> frozenset[str]:
    return pos_tree().symbols_below(term[1:]) if term.startswith("@") else frozenset(term.split(","))


@cache
def _table() -> _Table:
    return _Table(keyed_rows(LEXICON / "deprel.txt"))


def _label(rules: list[tuple[str, Tests]], **facts: Sequence[str]) -> str:
    return next((label for label, tests in rules if all(not v.isdisjoint(facts[key]) for key, v in tests)), OTHER)


@cache
def _inside_label(symbol: str, head: str) -> str:
    return _label(_table().inside, has=[symbol], head=[head])


def token_arcs(parse: Parse, tokens: Sequence[Morpheme | Word]) -> list[TokenArc]:
    """The tag and the arc of each token. The tokens are a parse's morphemes or words, and white space may be left out.

    A sentence has one root. White space depends on the token before it, or at the start on the next.
    """
    token_at = {at: index for index, token in enumerate(tokens) for at in range(token.start, token.end)}
    visible = [index for index, token in enumerate(tokens) if not token.surface.isspace()]
    first, tree = visible[0] if visible else 0, _Tree(parse, {token.start for token in tokens})
    heads = [first if index < first else index - 1 if index > first else -1 for index in range(len(tokens))]
    labels, tags = [ROOT if head < 0 else OTHER for head in heads], [upos(pos_tree().first("space"))] * len(tokens)
    for previous, index in zip(visible, visible[1:], strict=False):  # for the later part of a morpheme with a space
        heads[index] = previous
    owners = [token_at[morpheme.end - len(morpheme.surface.lstrip())] for morpheme in tree.morphemes]
    for at in reversed(range(len(owners))):
        index, head = owners[at], owners[tree.heads[at]] if tree.heads[at] >= 0 else -1
        if head != index:
            heads[index], labels[index], tags[index] = head, tree.labels[at], tree.tags[at]
    make_valid(tags, heads, labels)
    return [
        TokenArc(tag, None if head < 0 else head, label) for tag, head, label in zip(tags, heads, labels, strict=True)
    ]


class _Tree:
    """The dependencies between the morphemes that are not white space."""

    def __init__(self, parse: Parse, starts: set[int]) -> None:
        """A `fixed` expression must begin at one of `starts`."""
        own = [[m for m in bunsetsu.morphemes if not m.surface.isspace()] for bunsetsu in parse.bunsetsu]
        self.morphemes = [morpheme for morphemes in own for morpheme in morphemes]
        self.symbols = [known_symbol(morpheme.pos) for morpheme in self.morphemes]
        self.tags = [upos(*pair) for pair in zip(self.symbols, [*self.symbols[1:], ""], strict=False)]
        self.heads, self.labels = [-1] * len(self.symbols), [ROOT] * len(self.symbols)
        self._kakari: dict[int, str] = {}  # of the head of each bunsetsu
        targets, stop = [-1] * len(own), len(self.symbols)
        for at, bunsetsu in reversed(list(enumerate(parse.bunsetsu))):
            target, first = -1 if bunsetsu.head is None else targets[bunsetsu.head], stop - len(own[at])
            targets[at] = self._add(bunsetsu, range(first, stop), target) if own[at] else target
            stop = first
        self._fix_expressions(starts)
        self.tags = ["AUX" if label == "aux" else tag for tag, label in zip(self.tags, self.labels, strict=True)]

    def _add(self, bunsetsu: Bunsetsu, places: range, target: int) -> int:
        """Link the morphemes of a bunsetsu, and give its head."""
        head, symbols = self._head(places), self.symbols
        self._kakari[head] = bunsetsu.kakari
        if target >= 0:
            facts = {"head": [symbols[head]], "has": symbols[head + 1 : places.stop], "kakari": [bunsetsu.kakari]}
            self.heads[head] = target
            self.labels[head] = _label(_table().links, **facts, relation=[bunsetsu.relation or ""])
        place_of = {self.morphemes[at].start: at for at in places}
        in_compounds = {c.words[a.dependent].start: c.words[a.head].start for c in bunsetsu.compounds for a in c.arcs}
        open_arcs = [head]  # the heads of the arcs that pass over a place, the innermost last
        for at in places:
            while len(open_arcs) > 1 and open_arcs[-1] <= at:
                open_arcs.pop()
            if at == head:
                continue
            owner = place_of.get(in_compounds.get(self.morphemes[at].start, -1), open_arcs[-1])
            if at > places.start and pos_tree()[symbols[at]].is_ending:
                owner = at - 1
            elif not at < owner <= open_arcs[-1]:
                owner = open_arcs[-1]
            self.heads[at], self.labels[at] = owner, _inside_label(symbols[at], symbols[owner])
            if self.labels[at] == "cc" and at > head and target >= 0:  # it belongs to the next conjunct
                self.heads[at], open_arcs = target, [at]
            elif at < owner < open_arcs[-1]:
                open_arcs.append(owner)
        return head

    def _head(self, places: range) -> int:
        head = None
        for at in places:
            is_formal = self.symbols[at] in _table().formal and pos_tree()[self.symbols[at - 1]].form is not None
            if head is not None and (is_formal or self.symbols[at] in _table().function):
                break
            if self.symbols[at] in _table().content:
                head = at
        plain = (at for at in places if self.tags[at] != "PUNCT")
        return next(plain, places.start) if head is None else head

    def _fix_expressions(self, starts: set[int]) -> None:
        """The later words of a compound function word depend on its first."""
        moved: dict[int, tuple[int, int]] = {}  # for a word in one: where its dependents go, on its left and its right
        with_object = {head for head, label in zip(self.heads, self.labels, strict=True) if label == "obj"}
        stop = 0
        for at, morpheme in enumerate(self.morphemes):
            owner = self.heads[at]
            if at < stop or not 0 <= owner < at or morpheme.start not in starts or self.labels[at] == PUNCT:
                continue
            owner, end = moved.get(owner, (owner, owner))[1], self._expression_end(at)
            verbs = [other for other in range(at + 1, end) if other in self._kakari]
            if verbs:  # it spans two bunsetsu, as 本に|関する does, and so the first takes the arc of the second
                verb = verbs[0]
                is_case = self.labels[at] in FUNCTIONS and self.heads[owner] == verb and self.heads[verb] >= 0
                if len(verbs) > 1 or not is_case or verb in with_object:
                    continue
                facts = {"head": [self.symbols[owner]], "has": self.symbols[owner + 1 : at + 1], "relation": [FIXED]}
                self.heads[owner] = self.heads[verb]
                self.labels[owner] = _label(_table().links, **facts, kakari=[self._kakari[verb]])
            for other in range(at + 1, end):
                moved[other] = (self.heads[owner] if verbs else owner), owner
                self.heads[other], self.labels[other] = at, FIXED
            stop = end
        for at in range(len(self.heads)):
            while self.heads[at] in moved:
                self.heads[at] = moved[self.heads[at]][at > self.heads[at]]

    def _expression_end(self, first: int) -> int:
        """Where the longest expression that starts at a morpheme ends. A term takes in its word's ending."""
        fixed, size = _table().fixed, len(self.symbols)
        for terms in fixed.get(self.morphemes[first].surface, []) + fixed.get(self.symbols[first], []):
            at = first + 1
            for term in terms:
                if at == size or not (self.symbols[at] in term or self.morphemes[at].lemma in term):
                    break
                at += 2 if at + 1 < size and pos_tree()[self.symbols[at + 1]].is_ending else 1
            else:
                return at
        return first + 1
