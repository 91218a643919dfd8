"""What the grammar keeps out of the n-best list."""

from itertools import pairwise

import pytest

import jampar

SENTENCES = [
    "私は毎朝コーヒーを飲みます。",
    "猫が窓の外を見ている。",
    "昨日、図書館で本を借りた。",
    "東京には人が多い。",
    "手紙を書くのは楽しい。",
    "犬と散歩に出かけた。",
    "学校から駅まで歩く。",
    "くるまでまつ。",
]
PARTICLES = {"が", "の", "を", "に", "へ", "と", "で", "は", "も", "から", "まで"}


def regular(text, n=10):
    return [parse for parse in jampar.parse(text, n) if not any(bunsetsu.fallback for bunsetsu in parse.bunsetsu)]


def is_guess(morpheme):
    return any(mark.startswith("from:unknown") for mark in morpheme.marks)


@pytest.mark.parametrize("text", SENTENCES)
def test_stops_and_commas_stay_what_and_where_they_are(text):
    for parse in regular(text):
        assert not any(bunsetsu.text[0] in "。、" for bunsetsu in parse.bunsetsu), str(parse)
        assert all(m.pos.startswith("SP") for m in parse.morphemes if m.surface in "。、"), str(parse)


@pytest.mark.parametrize("text", SENTENCES)
def test_a_particle_between_words_is_no_noun(text):
    for parse in regular(text):
        assert not [m for m in parse.morphemes if m.surface in PARTICLES and m.pos[:2] in ("NN", "NV")], str(parse)


@pytest.mark.parametrize(("text", "word"), [("歯とはを比べる。", "は"), ("「の」を消す。", "の")])
def test_a_noun_may_still_be_spelt_like_a_particle(text, word):
    assert any(m.surface == word and m.pos == "NNG" for parse in regular(text, 20) for m in parse.morphemes)


@pytest.mark.parametrize(("text", "word"), [("毎朝コーヒーを飲む。", "コーヒー"), ("図書館で本を借りた。", "図書")])
def test_a_guess_does_not_chop_a_known_word(text, word):
    start = text.index(word)
    for parse in regular(text, 30):
        assert not [m for m in parse.morphemes if is_guess(m) and start <= m.start < m.end <= start + len(word)]


@pytest.mark.parametrize("text", ["くるまでまつ。", "猫がまどをみる。"])
def test_a_guess_does_not_swallow_a_particle(text):
    for parse in regular(text, 30):
        for before, morpheme in pairwise(parse.morphemes):
            swallows = morpheme.surface[0] in PARTICLES and before.pos[0] == "N" or "を" in morpheme.surface
            assert not (is_guess(morpheme) and swallows), str(parse)


@pytest.mark.parametrize("stop", ["", "。"])
@pytest.mark.parametrize(
    ("text", "grammatical"),
    [
        ("売りする", False),
        ("読みした", False),
        ("走りできる", False),
        ("お売りする", True),
        ("間引きする", True),
        ("書き込みする", True),
        ("水やりする", True),
    ],
)
def test_only_a_prefix_or_a_compound_lets_the_noun_of_a_verb_take_a_light_verb(text, grammatical, stop):
    def is_noun_and_light_verb(parse):
        pairs = pairwise(morpheme.pos for morpheme in parse.morphemes)
        return len(parse.bunsetsu) == 1 and any(a[0] == "N" and b.startswith("vS") for a, b in pairs)

    found = [parse for parse in regular(text + stop, 1 if grammatical else 20) if is_noun_and_light_verb(parse)]
    assert bool(found) == grammatical, list(map(str, found))


@pytest.mark.parametrize("text", ["降るかもしれません。", "発せられる", "紹介しれる", "運動さられた"])
def test_each_form_of_suru_keeps_to_its_own_suffixes(text):
    for parse in regular(text, 50):
        pairs = {(a.surface, b.lemma) for a, b in pairwise(parse.morphemes) if a.pos[1:] == "SA2" and b.pos[0] == "T"}
        assert pairs <= {("さ", "れる"), ("さ", "せる"), ("せ", "られる")}, str(parse)
