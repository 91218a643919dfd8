"""The tree of parts of speech, and the conjugation tables."""

import pytest

import jampar
from jampar.morphology.conjugation import conjugation
from jampar.morphology.pos import PosTree, pos_tree

CATEGORIES = "名詞 動詞 形容詞 連体詞 副詞 接辞 助詞 助動詞 陳述副詞 接続詞 感動詞 記号"
FIGURE_1 = """N:名詞 NN:純体言型名詞 NNG:普通名詞 NNP:固有名詞 NV:動作性名詞 NVS:サ変動詞型名詞 NVR:連用形名詞
    NA:形容詞性名詞 NAD:ダ型静詞 NAT:タルト型静詞 NR:連体詞型名詞 ND:副詞型名詞 NDT:時詞 NDN:数詞 NP:代名詞"""


def test_there_are_miuras_twelve_categories():
    assert {pos.category for pos in pos_tree()} == set(CATEGORIES.split())


def test_the_nouns_are_those_of_figure_1():
    assert set(FIGURE_1.split()) <= {f"{pos.symbol}:{pos.name}" for pos in pos_tree()}


def test_below_a_symbol_are_exactly_those_that_extend_it():
    tree = pos_tree()
    assert len(tree.nodes) >= 400
    for pos in tree:
        assert tree.below(pos.symbol) == [other for other in tree if other.symbol.startswith(pos.symbol)]


def test_every_table_that_a_class_names_exists():
    assert {pos.table for pos in pos_tree() if pos.table} <= conjugation().tables.keys()


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("N 名詞 花\nN 名詞 花", "2: N is defined twice"),
        ("N 名詞", "1: a part of speech needs"),
        ("N 名詞 花\nV 動詞 見る\nNN 名詞 花", "3: NN must stand with the other children of N"),
    ],
)
def test_a_faulty_tree_is_refused(tmp_path, lines, cause):
    path = tmp_path / "pos.txt"
    path.write_text(lines, encoding="utf-8")
    with pytest.raises(jampar.DictionaryError, match=cause):
        PosTree(path)


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("書く", "書こう 書かない 書きます 書いた 書く 書けば 書け"),
        ("泳ぐ", "泳ごう 泳がない 泳ぎます 泳いだ 泳ぐ 泳げば 泳げ"),
        ("話す", "話そう 話さない 話します 話した 話す 話せば 話せ"),
        ("待つ", "待とう 待たない 待ちます 待った 待つ 待てば 待て"),
        ("死ぬ", "死のう 死なない 死にます 死んだ 死ぬ 死ねば 死ね"),
        ("遊ぶ", "遊ぼう 遊ばない 遊びます 遊んだ 遊ぶ 遊べば 遊べ"),
        ("読む", "読もう 読まない 読みます 読んだ 読む 読めば 読め"),
        ("走る", "走ろう 走らない 走ります 走った 走る 走れば 走れ"),
        ("買う", "買おう 買わない 買います 買った 買う 買えば 買え"),
        ("行く", "行こう 行かない 行きます 行った 行く 行けば 行け"),
        ("問う", "問おう 問わない 問います 問うた 問う 問えば 問え"),
        ("食べる", "食べよう 食べない 食べます 食べた 食べる 食べれば 食べろ"),
        ("する", "しよう しない します した する すれば しろ せず される"),
        ("来る", "来よう 来ない 来ます 来た 来る 来れば 来い"),
        ("論ずる", "論じよう 論じない 論じます 論じた 論ずる 論ずれば 論ぜよ"),
        ("高い", "高かろう 高くない 高かった 高い 高ければ 高うございます"),
    ],
)
def test_each_form_is_derived_from_its_lemma(lemma, forms):
    assert [form for form in forms.split() if not derives(form, lemma)] == []


@pytest.mark.parametrize(
    ("lemma", "form"),
    [("書く", "書きた"), ("書く", "書いだ"), ("泳ぐ", "泳いた"), ("行く", "行いた"), ("する", "さない")],
)
def test_a_wrong_form_is_not(lemma, form):
    assert not derives(form, lemma)


def derives(form, lemma):
    """Whether some path makes one predicate of it, whatever the model prefers."""
    for parse in jampar.parse(form + "。", 100):
        [first, *others] = parse.bunsetsu
        tail = [m.pos[0] for m in first.morphemes[1:]]
        if not (others or first.fallback) and first.morphemes[0].lemma == lemma and set(tail) <= set("ixpTS"):
            return True
    return False


def test_a_conjugation_gives_a_noun_and_a_potential_verb(toy_parser):
    parser = toy_parser("(B1 @NVR) (B2 @V1A0 @i1A6)")
    [noun], [stem, _] = (parser.parse(text)[0].morphemes for text in ("泳ぎ", "泳げる"))
    assert (noun.pos, noun.reading, noun.lemma) == ("NVR", "およぎ", "泳ぎ")
    assert (stem.pos, stem.reading, stem.lemma) == ("V1A0", "およげ", "泳げる")
