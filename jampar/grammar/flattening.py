"""From a prefix tree to flat tables."""

import struct
from array import array
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, chain

from jampar.dictionary.lexicon import text_hash
from jampar.dictionary.trie import span_key
from jampar.grammar import tables as t
from jampar.grammar.anchors import anchored
from jampar.grammar.automaton import PACKED_SYMBOL, State, Test
from jampar.grammar.matching import term_test
from jampar.grammar.prefix_tree import PrefixTree
from jampar.grammar.syntax import END, START, RuleSet, Term
from jampar.morphology.pos import pos_tree

Watch = tuple[list[Test], list[Test]]  # an anchor of another grammar's rules


def flattened(tree: PrefixTree, written: RuleSet, added: Collection[str], watches: Sequence[Watch]) -> t.GrammarTables:
    """The tables of a prefix tree. `added` names the user's files."""
    sets = _Sets(_pairs(tree, written, watches))
    chart = _chart_tables(tree, sets)
    rules = [completion.rule for state in tree.states for completion in state.completions]
    relations = [
        t.CompiledRelation(
            r.name, _tests(r.dependent), _tests(r.head), r.adjacent, r.cost, r.binds, r.has_case, r.makes
        )
        for r in written.relations
    ]
    flags = array("i", [rule.location.file in added for rule in rules])
    categories = _category_tables(tree, sets)
    members = tree.members(PACKED_SYMBOL)
    return t.GrammarTables(
        categories, chart, rules, flags, written.patterns, relations, members, written.classes, written.dependencies
    )


def watches_of(tree: PrefixTree, added: Collection[str]) -> list[Watch]:
    """The anchors of the added rules. One that only other added rules use needs none."""
    used = {atom for rule in tree.rules if rule.location.file not in added for choice in rule.body for atom in choice}
    gains = [
        int(rule.location.file in added and (rule.head in used or tree.symbols[rule.head].is_bunsetsu))
        for rule in tree.rules
    ]
    return [(tree.tests_of(left), tree.tests_of(right)) for left, right in anchored(tree, gains)]


def _tests(terms: Sequence[Term]) -> tuple[Test, ...]:
    return tuple(map(term_test, terms))


def _pairs(tree: PrefixTree, written: RuleSet, watches: Sequence[Watch]) -> list[tuple[int, int, int, int]]:
    """Each pair's kind, value and sides. Connections keep their order, since the last that fits counts."""
    pairs = [(t.NEIGHBOURS, 0, left, right) for left, right in tree.first_follow.neighbours.items()]
    for across, left, right, cost, _ in written.connections:
        sides = tree.mask(map(term_test, left)), tree.mask(map(term_test, right))
        pairs.append((t.ACROSS if across else t.WITHIN, cost, *sides))
    for anchor, max_gain in anchored(tree, [-rule.cost for rule in tree.rules]).items():
        pairs.append((t.GAIN if anchor.left else t.OWN_GAIN, min(max_gain, 1 << 26), *anchor))
    for number, (first, second) in enumerate(watches):
        pairs.append((t.WATCH if first else t.OWN_WATCH, 1 << number % 31, tree.mask(first), tree.mask(second)))
    return pairs


class _Sets:
    def __init__(self, pairs: list[tuple[int, int, int, int]]) -> None:
        padded = pairs + [(t.NEIGHBOURS, 0, 0, 0)] * (32 - len(pairs) % 32)
        self.kinds, self.values, lefts, rights = zip(*padded, strict=True)
        self.masks: list[int] = [*lefts, *rights]
        self._numbers: dict[int, int] = {}

    def number(self, mask: int) -> int:
        if mask not in self._numbers:
            self._numbers[mask] = len(self.masks)
            self.masks.append(mask)
        return self._numbers[mask]


def _chart_tables(tree: PrefixTree, sets: _Sets) -> t.ChartTables:
    states, symbols, first_follow = tree.states, tree.symbols.values(), tree.first_follow
    completions = [completion for state in states for completion in state.completions]
    stops = accumulate(len(state.completions) for state in states)
    noun = tree.symbols.get(PACKED_SYMBOL)
    whole = first_follow.predicted(tree.bunsetsu), first_follow.left_corners[noun.index] if noun else 0
    predictions = {mask: at for at, mask in enumerate(dict.fromkeys([*whole, *(state.predicted for state in states)]))}
    bits = {heads: len(symbols) + at for at, heads in enumerate(dict.fromkeys(s.heads for s in tree.root.children))}
    words = (len(symbols) + len(bits)) // 32 + 1
    parents = {child.index: state.index for state in states for child in state.children}
    steps = [(symbol, child.index) for state in states for child in state.children for symbol in child.place.symbols]
    return t.ChartTables(
        children=_rows([[child.index for child in state.children] for state in states]),
        morpheme_children=_rows([[child.index for child in state.children if child.place.tests] for state in states]),
        parents=array("i", [parents.get(state.index, -1) for state in states]),
        symbol_states=_grouped(dict.fromkeys(steps), len(symbols)),
        place_set=array("i", [sets.number(state.place.tests) for state in states]),
        place_symbols=_rows([state.place.symbols for state in states]),
        completions=_rows([_before(stop, state) for stop, state in zip(stops, states, strict=True)]),
        state_lookahead=array("i", [sets.number(state.lookahead) for state in states]),
        state_prediction=array("i", [predictions[state.predicted] for state in states]),
        state_bit=array("i", [bits.get(state.heads, 0) for state in states]),
        rule_symbol=array("i", [completion.symbol.index for completion in completions]),
        rule_cost=array("i", [completion.rule.cost for completion in completions]),
        symbol_lookahead=array("i", map(sets.number, first_follow.followers)),
        symbol_flags=array(
            "i",
            [
                t.CLOSES * first_follow.closes[s.index] | t.IS_BUNSETSU * s.is_bunsetsu | t.IS_PACKED * s.packed
                for s in symbols
            ],
        ),
        predictions=_words(
            [p + sum([1 << bit for heads, bit in bits.items() if heads & p]) for p in predictions], words
        ),
        prediction_words=words,
        bunsetsu_prediction=predictions[whole[0]],
        noun_prediction=predictions[whole[1]],
        fallback_root=tree.fallback_root.index,
    )


def _before(stop: int, state: State) -> range:
    return range(stop - len(state.completions), stop)


def _category_tables(tree: PrefixTree, sets: _Sets) -> t.CategoryTables:
    opening = sets.number(tree.first_follow.starting(tree.bunsetsu) | tree.mask([Test((END,))]))
    closing = sets.number(tree.first_follow.ending(tree.bunsetsu) | tree.mask([Test((START,))]))
    tests, words = list(tree.tests), len(sets.masks) // 32 + 1
    names = sorted({name for test in tests for name in chain(test.surfaces or (), test.lemmas or ())})
    marks = sorted({mark for test in tests for mark in test.marks or ()})
    by_tag: dict[str, list[int]] = {symbol: [] for symbol in [*(pos.symbol for pos in pos_tree()), START, END]}
    for number, test in enumerate(tests):
        for symbol in test.symbols:
            by_tag[symbol].append(number)
    spans = [span_key(ord(name[0]), ord(name[-1]), len(name)) for name in names]
    keys, pair_words = [*spans, *map(text_hash, names)], len(sets.kinds) // 32
    return t.CategoryTables(
        names=_rows([[*map(ord, name)] for name in names]),
        name_buckets=_grouped([(key % t.NAME_BUCKETS, name) for name, key in enumerate(spans)], t.NAME_BUCKETS),
        name_filter=_words([sum({1 << key % t.NAME_FILTER_BITS for key in keys})], t.NAME_FILTER_BITS // 32),
        marks=marks,
        tag_flags=array("i", [_flags([tests[number] for number in numbers]) for numbers in by_tag.values()]),
        tag_tests=_rows(list(by_tag.values())),
        test_surfaces=_conditions([test.surfaces for test in tests], names),
        test_lemmas=_conditions([test.lemmas for test in tests], names),
        test_marks=_conditions([test.marks for test in tests], marks),
        test_sets=_words(_transposed(sets.masks, len(tests)), words),
        set_words=words,
        pair_words=pair_words,
        neighbour_pairs=_words([sum((kind == t.NEIGHBOURS) << at for at, kind in enumerate(sets.kinds))], pair_words),
        pair_kinds=array("i", sets.kinds),
        pair_values=array("i", sets.values),
        opening=opening,
        closing=closing,
    )


def _flags(tests: list[Test]) -> int:
    text = any(test.surfaces is not None or test.lemmas is not None for test in tests)
    return t.TESTS_TEXT * text | t.TESTS_MARKS * any(test.marks is not None for test in tests)


def _conditions(wanted: list[frozenset[str] | None], known: list[str]) -> "array[int]":
    """A row of numbers for each condition. One that nothing can meet asks for a number that nothing has."""
    numbers = {text: number for number, text in enumerate(known)}
    return _rows([[] if texts is None else sorted(numbers[text] for text in texts) or [len(known)] for texts in wanted])


def _transposed(masks: list[int], width: int) -> list[int]:
    columns = zip(*[format(mask, f"0{width}b") for mask in reversed(masks)], strict=True)
    return [int("".join(column), 2) for column in columns][::-1]


def _rows(rows: Sequence[Collection[int]]) -> "array[int]":
    return array("i", chain(accumulate(map(len, rows), initial=len(rows) + 1), *rows))


def _grouped(cells: Iterable[tuple[int, int]], count: int) -> "array[int]":
    """So many rows, from pairs of a row's number and a value."""
    rows: list[list[int]] = [[] for _ in range(count)]
    for row, value in cells:
        rows[row].append(value)
    return _rows(rows)


def _words(masks: Iterable[int], words: int) -> "array[int]":
    data = b"".join([mask.to_bytes(4 * words, "little") for mask in masks])
    return array("i", struct.unpack(f"<{len(data) // 4}i", data))
