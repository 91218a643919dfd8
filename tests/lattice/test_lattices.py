import pytest
from toy import Toy

from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER
from jampar.options import LATTICE_PATH

WORDS = "東/NNPL/10 東京/NNPL/10 京都/NNPL/30 都/NNPL/10"
RULES = "(B1 (:some @NNPL))"


class Without(Constraint):
    def __init__(self, *spans):
        self.spans = spans

    def word_cost(self, word):
        return NEVER if (word.start, word.end) in self.spans else 0


def best(rules="", **options):
    return [path.replace("|", "/") for path in Toy(WORDS, RULES + rules).paths("東京都", **options)]


def surfaces(chart):
    return {"東京都"[leaf.start : leaf.end] for leaf in chart.leaves} - {""}


def test_the_cheapest_words_win():
    assert best(goal=LATTICE_PATH, beam=0) == ["東京/都"]


def test_a_written_connection_counts():
    bans = "(:within @any:東京 @any :cost 50) (:across @any:東京 @any :cost never)"
    assert best(bans, goal=LATTICE_PATH, beam=0) == ["東/京都"]


def test_a_constraint_forbids_words_and_may_leave_no_path():
    assert best(constraint=Without((0, 2))) == ["東/京都"]
    assert best(constraint=Without((0, 1), (0, 2)), allow_fallback=False) == []


def test_the_beam_keeps_only_the_words_of_paths_near_the_best():
    assert surfaces(Toy(WORDS, RULES).chart("東京都")) == {"東", "東京", "京都", "都"}
    assert surfaces(Toy(WORDS.replace("/30", "/300"), RULES).chart("東京都")) == {"東京", "都"}


def test_a_rule_of_negative_cost_keeps_its_words_in_the_beam():
    toy = Toy(WORDS.replace("/30", "/3000"), RULES + "(B1 @NNPL:東 @NNPL:京都 :cost -5000)")
    assert toy.paths("東京都") == ["東/京都"]


def test_one_search_leaves_no_mode_for_the_next():
    toy = Toy(WORDS, RULES)
    before = toy.paths("東京都", 3)
    toy.paths("東京都", goal=LATTICE_PATH, beam=0, constraint=Without((0, 2)), training=True, detailed=False)
    assert toy.paths("東京都", 3) == before


@pytest.mark.parametrize("cost", [16_000, 17_000, 33_000, 900_000])
def test_a_connection_too_costly_for_a_cell_of_the_matrix_counts_in_full(cost):
    toy = Toy(WORDS, f"{RULES} (:within @any:東京 @any :cost {cost}) (:across @any:東京 @any :cost {cost})")
    for _ in range(2):  # the second search reads what the first one stored
        assert toy.paths("東京都", goal=LATTICE_PATH, beam=0)[0].replace("|", "/") == "東/京都"
