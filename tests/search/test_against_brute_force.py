"""The chart and the n-best list, against brute-force enumeration on small random grammars."""

from math import inf
from random import Random

import pytest
from brute_force import BruteForce, LearnedCosts, Piece, passes, table_words
from random_grammars import Form, Generator, ToyGrammar

import jampar
from jampar.parser import engine_of
from jampar.workbench.searching import chart_made

SEEDS = range(60)
TEXTS = ["花が咲く", "くるまで", "例文です", "今日は雨", "高い山に", "見てきた", "東京都の人"]
COMPOUNDS = ["東京都に花", "日本人の会", "前日銀が金"]


@pytest.fixture
def draw(toy_parser):
    """Draws a text, and gives its words and a generator of grammars for it."""

    def make(seed, texts, least_cost):
        random = Random(seed)
        text = random.choice(texts)
        words = table_words(engine_of(toy_parser("")), text)
        return text, words, Generator(random, words, len(text), least_cost)

    return make


def path_of(parse):
    return tuple(tuple(Piece(m.start, m.end, m.surface, m.pos) for m in b.morphemes) for b in parse.bunsetsu)


def assert_n_best(parses, paths, n):
    """Ties may come in any order, and any of them may be the one that is cut off."""
    assert [parse.cost for parse in parses] == sorted(paths.values())[:n]
    assert [paths.get(path_of(parse)) for parse in parses] == [parse.cost for parse in parses]
    assert len({path_of(parse) for parse in parses}) == len(parses)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("prune", "least_cost"), [(False, 0), (False, -60), (True, 0), (True, -60)])
def test_n_best_list(toy_parser, draw, seed, prune, least_cost):
    text, words, generator = draw(seed, TEXTS, least_cost)
    grammar, paths = covering_grammar(generator, words, text)
    parser = toy_parser(str(grammar), prune)
    for n in (1, 3, 40):
        assert_n_best(parser.parse(text, n), paths, n)


@pytest.mark.parametrize("seed", SEEDS)
def test_chart(toy_parser, draw, seed):
    text, words, generator = draw(seed, TEXTS, -60)
    grammar, paths = covering_grammar(generator, words, text)
    brute, used = BruteForce(grammar, words, len(text)), {pieces for path in paths for pieces in path}
    possible, needed = {}, set()
    for pieces, costs in (item for start in range(len(text)) for item in brute.bunsetsu(start).items()):
        for symbol, cost in costs.items():
            key = symbol, pieces[0], pieces[-1]
            possible[key] = min(cost, possible.get(key, inf))
            needed |= {key} if pieces in used else set()

    found = {}
    edges = chart_made(engine_of(toy_parser(str(grammar))), text).edges
    whole = [edge for edge in edges if (edge.first.start, edge.last.end) == (edge.first.word.start, edge.last.word.end)]
    for edge in (edge for edge in whole if edge.symbol and edge.symbol.is_bunsetsu):
        ends = [Piece(x.start, x.end, text[x.start : x.end], x.pos) for x in (edge.first, edge.last)]
        found[edge.symbol.name, *ends] = min(edge.cost, found.get((edge.symbol.name, *ends), inf))
    # The chart may leave out a bunsetsu that is on no whole path.
    assert needed <= found.keys()
    assert found.items() <= possible.items()


@pytest.mark.parametrize("seed", SEEDS[:20])
@pytest.mark.parametrize("prune", [False, True])
def test_all_splits_of_a_compound_are_one_path_at_the_cost_of_the_cheapest(toy_parser, draw, seed, prune):
    text, words, generator = draw(seed, COMPOUNDS, 0)
    shapes = [("NP", ("$N",)), ("NP", ("NP", "$N")), ("B1", ("NP", "@p")), ("B4", ("NP",))]
    connections = [connection for connection in generator.connections() if connection.cost < inf]
    grammar = ToyGrammar([Form(*shape, generator.cost()) for shape in shapes], connections)
    paths = {}
    for path, cost in BruteForce(grammar, words, len(text)).paths().items():
        line = tuple(map(packed, path))
        paths[line] = min(cost, paths.get(line, inf))
    parses = toy_parser(str(grammar), prune).parse(text, 40)
    assert_n_best([parse.packed() for parse in parses], paths, 40)


@pytest.mark.parametrize("seed", SEEDS[:30])
@pytest.mark.parametrize("least_cost", [0, -600])
def test_n_best_list_with_learned_costs(rules_file, seed, least_cost):
    """What the model adds to a path is summed here feature by feature, with no search."""
    random = Random(seed)
    text = random.choice(TEXTS)
    words = table_words(engine_of(jampar.Parser(without="all")), text)
    generator = Generator(random, words, len(text), least_cost)
    grammar, written = covering_grammar(generator, words, text)
    exhaustive, pruned = (
        jampar.Parser(grammars=[rules_file(str(grammar))], without="all", prune=prune) for prune in (False, True)
    )
    learned = LearnedCosts(engine_of(exhaustive), text)
    paths = {path: cost + learned.of(path) for path, cost in written.items()}
    for n in (1, 3, 40):
        assert_n_best(exhaustive.parse(text, n), paths, n)
    # Pruning may lose a path or a homograph, but never makes a path up or makes one cheaper.
    for parse in pruned.parse(text, 3):
        assert parse.cost >= paths[path_of(parse)] or any(bunsetsu.fallback for bunsetsu in parse.bunsetsu)


def covering_grammar(generator, words, text):
    """Fallbacks are not enumerated, so draw until the rules alone give a choice of paths."""
    for _ in range(100):
        grammar = generator.grammar()
        paths = BruteForce(grammar, words, len(text)).paths()
        if len(paths) > 1:
            print(text, grammar, sep="\n")
            return grammar, paths
    raise AssertionError(f"no grammar covers {text}")


def packed(pieces):
    nouns = [piece for piece in pieces if passes(piece, "$N")]
    if len(nouns) < 2:
        return pieces
    return Piece(nouns[0].start, nouns[-1].end, "".join(noun.surface for noun in nouns), "$N"), *pieces[len(nouns) :]
