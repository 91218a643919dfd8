"""A part of speech that a rule file declares."""

import pickle

import pytest

import jampar
from jampar.errors import RuleError

KERI = """(:pos xk 過去のけり :forms (2 ら) (6 り) (7 る) (8 れ) :words けり)
# + 咲き/ける
# - 咲く/けり
(_Classical= _Verb3 @xk% :features (tense past))
(_Final _Classical8)
"""


@pytest.fixture
def keri(rules_file):
    return str(rules_file(KERI))


@pytest.mark.parametrize(
    ("text", "surface", "symbol", "form"),
    [
        ("花咲きけり。", "けり", "xk6", "終止形"),
        ("昔、男ありけり。", "けり", "xk6", "終止形"),
        ("咲きける花を見る。", "ける", "xk7", "連体形"),
        ("花こそ咲きけれ。", "けれ", "xk8", "仮定形"),
    ],
)
def test_each_form_is_found(keri, text, surface, symbol, form):
    [parse] = pickle.loads(pickle.dumps(jampar.Parser(grammars=[keri]))).parse(text)
    [(word, bunsetsu)] = [(m, b) for b in parse.bunsetsu for m in b.morphemes if m.lemma == "けり"]
    assert (word.surface, word.pos, word.pos_name) == (surface, "x", f"過去のけり・{form}")
    assert f"pos:{symbol}" in word.marks and bunsetsu.features["tense"] == "past"
    assert [w.pos for w in bunsetsu.words if w.surface == surface] == ["助動詞"]


@pytest.mark.parametrize("text", ["手紙が書ける。", "仕事を続ける。", "行かなければならない。", "ボールをける。"])
def test_other_sentences_are_left_alone(keri, text):
    assert jampar.Parser(grammars=[keri]).parse(text)[0].bunsetsu == jampar.parse(text)[0].bunsetsu


def test_a_class_that_does_not_inflect_in_every_kind_of_rule(rules_file):
    rules = "(:pos NNGX 妖怪名 :words 鵺丸/ぬえまる) (B1 @NNGX @pP11 :cost -500 :features (kind ghost))"
    rules += "(:dependency (:head @NNGX) @any :name A)"
    parser = jampar.Parser(grammars=[rules_file(rules)])
    ghost, cat = (parser.parse(f"{noun}が鳴く。")[0].bunsetsu[0] for noun in ("鵺丸", "猫"))
    assert (ghost.features, ghost.relation, ghost.morphemes[0].reading) == ({"kind": "ghost"}, "A", "ぬえまる")
    assert (cat.features, cat.relation) == ({"case": "が"}, "D")


def test_the_tools_know_it(keri, command):
    assert [
        match.text for match in jampar.find("_Verb3 @xk7", "咲きけり。\n咲きける花", jampar.Parser([], [keri]))
    ] == ["咲きける"]
    assert "2 examples: no faults" in command("jampar", "check", keri)
    assert "過去のけり・連体形" in command("jampar", "lookup", "-g", keri, "ける")
    assert command("jampar", "pos", "-g", keri, "xk").split()[-3:] == ["xk8", "過去のけり・仮定形", "けれ"]
    assert "is the expected parse" in command("jampar", "explain", "-g", keri, "--expect", "咲き/ける(x)|花")


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("(:pos xk)", "write (:pos SYMBOL NAME"),
        ("(:pos Zk 新 :words けり)", "adds letters or digits to that of its parent"),
        ("(:pos xa1 新 :words けり)", "xa1 is a part of speech already"),
        ("(:pos xk 新) (:pos xk 旧)", "xk is a part of speech already"),
        ("(:pos xa1k 新 :words けり)", "xa1 has forms of its own; extend xa"),
        ("(:pos xk 新 :forms (7 る) :words けり)", "needs form 6"),
        ("(:pos xk 新 :forms (終止 り) :words けり)", "a form is (DIGIT ENDING…)"),
        ("(:pos xk 新 :forms (6 り) :words ける)", "end in り"),
        ("(:pos xk 新 :words 鳧/keri)", "the reading in kana"),
        ("(:pos xk 新 :words けり) (_Classical= _Verb3 @xk%)", "no inflected forms"),
    ],
)
def test_errors(rules_file, rules, cause):
    with pytest.raises(RuleError) as caught:
        jampar.Parser(grammars=[rules_file(rules)])
    assert cause in caught.value.cause
