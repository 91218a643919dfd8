import pytest

import jampar
from jampar.formats import formatter


def test_the_best_path_does_not_depend_on_how_many_are_asked_for():
    texts = ["新制度の主幹事が前年度比伸び率を発表した。", "大作戦の全人類への影響を調べる。", "くるまでまつ。"]
    assert [str(jampar.parse(text, 10)[0]) for text in texts] == [str(jampar.parse(text)[0]) for text in texts]


def test_a_suffix_that_stands_for_a_noun_is_a_base_phrase():
    [compound] = jampar.compound("利用者登録")
    assert [compound.words[at].surface for at in compound.phrases] == ["利用", "者", "登録"]
    assert [line for line in formatter("knp")(jampar.parse("利用者登録"), 1).splitlines() if line[0] == "+"] == [
        "+ 1D",
        "+ 2D",
        "+ -1D",
    ]


@pytest.mark.parametrize(
    ("text", "cut"),
    [
        ("雨が降るでしょう。", "雨が|降るでしょう。"),
        ("本をお読みになります。", "本を|お読みになります。"),
        ("明日からご利用になれます。", "明日から|ご利用になれます。"),
        ("仕方ないじゃん。", "仕方ないじゃん。"),
        ("ご意見をお聞かせください。", "ご意見を|お聞かせください。"),
        ("使いやすさを比べる。", "使いやすさを|比べる。"),
        ("誰もが知っている。", "誰もが|知っている。"),
    ],
)
def test_chains_of_function_words_stay_with_their_host(text, cut):
    [parse] = jampar.parse(text)
    assert "|".join(bunsetsu.text for bunsetsu in parse.bunsetsu) == cut
    assert not any(bunsetsu.fallback for bunsetsu in parse.bunsetsu)


@pytest.mark.parametrize("text", ["始めよう", "考えよう", "続けよう。", "調べよう！"])
def test_the_form_of_will_is_no_noun(text):
    assert [m.pos for m in jampar.parse(text)[0].morphemes][:2] == ["V1A1", "xg26"]


@pytest.mark.parametrize("text", ["思いもしない", "帰るかと思いきや", "書き込みする", "お買い上げいただく"])
def test_a_verbs_linking_form_is_on_offer_before_what_takes_it(text):
    def keeps_the_verb(bunsetsu):
        return not bunsetsu.fallback and any(m.pos.startswith("i5") and m.pos[-1] == "3" for m in bunsetsu.morphemes)

    assert any(keeps_the_verb(parse.bunsetsu[-1]) for parse in jampar.parse(text, 30))


@pytest.mark.parametrize("text", ["悩みすぎる。", "遊びすぎた。", "終わりそうだ。"])
def test_excess_and_appearance_are_said_of_the_verb(text):
    assert jampar.parse(text)[0].morphemes[0].pos.startswith("V5")


def test_a_thousand_kanji_make_one_compound():
    text = "情報処理技術者試験問題" * 91
    [compound] = jampar.compound(text)
    assert "".join(word.surface for word in compound.words) == text
    assert all(arc.dependent < arc.head for arc in compound.arcs)
