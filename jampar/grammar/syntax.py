"""What a rule file says, before its variables and alternatives are expanded."""

from typing import TYPE_CHECKING, NamedTuple

from jampar.errors import Location

if TYPE_CHECKING:
    from jampar.grammar.declared_pos import DeclaredPos

Features = tuple[tuple[str, str], ...]

KAKARI = ("連体", "連用", "終止")
FINAL_SYMBOL = "BE"
LABELS = ("D", "P", "I", "A")  # of a dependency: plain, coordination, partial coordination, apposition
STRETCHES = ("leaves", "enters", "next")  # how a dependency may lie to a stretch in brackets

# Tests that name no part of speech
ANY, PACKED, START, END = "@any", "$N", "$START", "$END"


class Term(NamedTuple):
    """`@POS`, `$N` or a nonterminal, with any tests on its (first) morpheme."""

    name: str
    surfaces: frozenset[str] | None
    lemmas: frozenset[str] | None
    location: Location
    marks: frozenset[str] | None = None  # of which it must have one

    @property
    def is_test(self) -> bool:
        return self.name[0] in "@$"


class Group(NamedTuple):
    """`(:or …)`, `(:seq …)`, `(:opt …)`, `(:many …)` or `(:some …)`."""

    operator: str
    items: "tuple[Item, ...]"
    location: Location


class WrittenRule(NamedTuple):
    """A rule, or a subtree embedded in one."""

    head: str
    items: "tuple[Item, ...]"
    cost: int
    features: Features
    location: Location


Item = Term | Group | WrittenRule


class WrittenConnection(NamedTuple):
    across: bool  # between bunsetsu, as against within one
    left: tuple[Term, ...]
    right: tuple[Term, ...]
    cost: int
    location: Location


class Pattern(NamedTuple):
    pos: str
    regex: str
    cost: int | None  # None: the match is never cut
    location: Location


class Relation(NamedTuple):
    name: str
    dependent: tuple[Term, ...]
    head: tuple[Term, ...]
    adjacent: bool
    cost: int
    location: Location
    binds: bool = False  # the dependent can have no other head
    has_case: bool = False  # it holds only if the head takes the dependent as an argument
    makes: str = ""  # the part of speech of a compound that ends with it


class FeatureTest(NamedTuple):
    """`(:feature NAME VALUE)`."""

    wanted: Features


class Condition(NamedTuple):
    """`(:and …)`, `(:or …)` or `(:not …)` of tests on a bunsetsu; `(:head …)` or `(:last …)` of tests on a morpheme."""

    operator: str
    items: "tuple[BunsetsuTest, ...]"


BunsetsuTest = Term | FeatureTest | Condition


class WrittenDependency(NamedTuple):
    dependent: BunsetsuTest
    head: BunsetsuTest
    adjacent: bool
    cost: int | None
    label: str | None
    location: Location
    stretch: str | None = None

    @property
    def terms(self) -> list[Term]:
        return _terms_in(self.dependent) + _terms_in(self.head)


def _terms_in(test: BunsetsuTest) -> list[Term]:
    if isinstance(test, Condition):
        return [term for item in test.items for term in _terms_in(item)]
    return [test] if isinstance(test, Term) else []


class Gloss(NamedTuple):
    symbol: str  # a nonterminal
    name: str  # in Japanese
    meaning: str
    example: str
    location: Location = Location("lexicon/pos.txt", 0)
    is_form: bool = False  # one of a family that is named by its inflected forms


class NodeName(NamedTuple):
    """The name of each node of a derivation whose last children match the items."""

    name: str
    items: tuple[Item, ...]
    location: Location


class RuleSet(NamedTuple):
    rules: list[WrittenRule]
    connections: list[WrittenConnection]
    patterns: list[Pattern]
    relations: list[Relation]
    dependencies: list[WrittenDependency]
    glosses: list[Gloss]
    names: list[NodeName]
    classes: "list[DeclaredPos]"


def terms_of(items: tuple[Item, ...]) -> list[Term]:
    return [term for item in items for term in ([item] if isinstance(item, Term) else terms_of(item.items))]
