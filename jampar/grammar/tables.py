"""A grammar as the inner loops read it: flat arrays of integers.

A list of lists is one array: row i is the cells from `rows[i]` up to `rows[i + 1]`. A set is a row
of words of 32 bits. All that the grammar asks about a morpheme is whether it passes any test of
some set of tests, so those sets are numbered, and a morpheme's category is the sets that it is in.
The first sets come in pairs, for two morphemes in a row: `pair_words` words of left sides, and
then as many of right sides.
"""

from array import array
from typing import TYPE_CHECKING, NamedTuple

from jampar.grammar.automaton import Rule, Test
from jampar.grammar.syntax import Pattern, WrittenDependency

if TYPE_CHECKING:
    from jampar.grammar.declared_pos import DeclaredPos

# What a pair of sets says. The last two have no left side.
NEIGHBOURS, WITHIN, ACROSS, GAIN, WATCH, OWN_GAIN, OWN_WATCH = range(7)
TESTS_TEXT, TESTS_MARKS = 1, 2  # flags of a part of speech
CLOSES, IS_BUNSETSU, IS_PACKED = 1, 2, 4  # flags of a nonterminal
NAME_FILTER_BITS, NAME_BUCKETS = 1 << 16, 1 << 9


class CompiledRelation(NamedTuple):
    name: str
    dependent: tuple[Test, ...]
    head: tuple[Test, ...]
    adjacent: bool
    cost: int
    binds: bool
    has_case: bool
    makes: str


class CategoryTables(NamedTuple):
    """From a morpheme to the sets that it is in."""

    names: "array[int]"  # rows: the characters of each surface and lemma that a test names
    name_buckets: "array[int]"  # rows: the names by their `span_key`
    name_filter: "array[int]"  # a Bloom filter of the names, by their hashes and by `span_key`
    marks: list[str]  # that tests name
    tag_flags: "array[int]"
    tag_tests: "array[int]"  # rows
    test_surfaces: "array[int]"  # rows of names; an empty row asks nothing
    test_lemmas: "array[int]"
    test_marks: "array[int]"
    test_sets: "array[int]"  # `set_words` for each test
    set_words: int
    pair_words: int
    neighbour_pairs: "array[int]"  # the set of the pairs whose kind is NEIGHBOURS
    pair_kinds: "array[int]"
    pair_values: "array[int]"
    opening: int  # the set that can start a bunsetsu
    closing: int


class ChartTables(NamedTuple):
    """The prefix tree. State 0 is its root."""

    children: "array[int]"  # rows
    morpheme_children: "array[int]"  # rows: those of them that a morpheme can lead to
    parents: "array[int]"
    symbol_states: "array[int]"  # rows: the states that a nonterminal leads to
    place_set: "array[int]"  # the morphemes that lead to a state
    place_symbols: "array[int]"  # rows: the nonterminals that do
    completions: "array[int]"  # rows of rules
    state_lookahead: "array[int]"  # the set that the next morpheme must be in
    state_prediction: "array[int]"  # the number of what the state predicts
    state_bit: "array[int]"  # of a child of the root, in a prediction; a nonterminal's bit is its number
    rule_symbol: "array[int]"
    rule_cost: "array[int]"
    symbol_lookahead: "array[int]"
    symbol_flags: "array[int]"
    predictions: "array[int]"  # `prediction_words` for each
    prediction_words: int
    bunsetsu_prediction: int
    noun_prediction: int
    fallback_root: int


class GrammarTables(NamedTuple):
    categories: CategoryTables
    chart: ChartTables
    rules: list[Rule]
    added: "array[int]"  # a flag for each rule that a user's file has
    patterns: list[Pattern]
    relations: list[CompiledRelation]
    noun_members: frozenset[str]  # the parts of speech that a compound noun can hold
    classes: "list[DeclaredPos]"
    dependencies: list[WrittenDependency]
