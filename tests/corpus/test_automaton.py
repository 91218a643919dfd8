"""The automaton of `find` against the plain matcher, and the work that it does."""

from random import Random

import pytest

import jampar
from jampar.corpus.line import Line
from jampar.grammar.reader import read_items
from jampar.grammar.sexp import Source
from jampar.results.matching import MorphemeTest, sequence, step_of

TEXT = "猫が庭で魚を食べ、しかし犬は走った。"


def pattern(random, depth):
    if not depth or random.random() < 0.3:
        return random.choice(["@N", "@p", "@V", "@any", "@c", "NP", "$START", "$END"])
    operator = random.choice([":or", ":seq", ":opt", ":many", ":some"])
    return f"({operator} {' '.join(pattern(random, depth - 1) for _ in range(random.randint(1, 3)))})"


def test_the_matches_are_the_longest_from_left_to_right():
    random, line = Random(0), Line(jampar.parse(TEXT)[0])
    for _ in range(200):
        written = f"{pattern(random, 3)} {pattern(random, 1)}"
        [form] = Source("a", f"({written})").forms()
        step, expected, stop = sequence(list(map(step_of, read_items(form.items)))), [], 0
        for at in range(len(line.morphemes)):
            if at >= stop and (end := max(step(line, at), default=at)) > at:
                expected.append(line.morphemes[at : (stop := end)])
        assert [match.morphemes for match in jampar.find(written, TEXT)] == expected, written


@pytest.mark.parametrize(
    "written",
    [
        "@N (:many @any) @V (:many @any) @c",
        "(:some " * 9 + "@any" + ")" * 9 + " @c",
        "(:bunsetsu :head " * 6 + "@V" + ")" * 6,
    ],
)
def test_no_term_is_tried_twice_at_one_place(monkeypatch, written):
    tried, passes = [], MorphemeTest.passes
    monkeypatch.setattr(
        MorphemeTest, "passes", lambda *pair: tried.append((id(pair[0]), pair[1].start)) or passes(*pair)
    )
    list(jampar.find(written, TEXT.replace("た。", "て、") * 30 + "隣の家の犬が走った庭の木の枝が折れた。"))
    assert len(tried) == len(set(tried)) > 0
