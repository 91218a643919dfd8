import pickle
import random

import pytest

import jampar
from jampar.morphology.numerals import numerals
from jampar.parser import engine_of


def morphemes(text, parser=jampar):
    return parser.parse(text)[0].morphemes


def kana(text, parser=jampar):
    return "".join(morpheme.reading or morpheme.surface for morpheme in morphemes(text, parser))


@pytest.fixture
def parser_with(tmp_path):
    def make(rows):
        (tmp_path / "words.csv").write_text(rows, encoding="utf-8")
        return jampar.Parser(user_dicts=[tmp_path / "words.csv"])

    return make


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("3泊する", "さんぱくする"),
        ("8匹いる", "はっぴきいる"),
        ("2箱買う", "ふたはこかう"),
        ("6ヶ月かかる", "ろっかげつかかる"),
        ("4人前を頼む", "よにんまえをたのむ"),
        ("2人で行く", "ふたりでいく"),
        ("9月1日に", "くがつついたちに"),
        ("9月11日に", "くがつじゅういちにちに"),
        ("1日に3回飲む", "いちにちにさんかいのむ"),
        ("３００円だ", "さんびゃくえんだ"),
        ("14日に", "じゅうよっかに"),
    ],
)
def test_a_number_and_its_counter(text, wanted):
    assert kana(text) == wanted


@pytest.mark.parametrize(
    ("number", "kanji"), [("1", "一"), ("10", "十"), ("24", "二十四"), ("100", "100"), ("07", "07")]
)
def test_small_numbers_are_looked_up_in_kanji(number, kanji):
    assert numerals().in_kanji(number) == kanji


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("こゝろ", "こころ"),
        ("いすゞの", "いすずの"),
        ("バナヽを", "ばななを"),
        ("國々の", "くにぐにの"),
        ("經濟の", "けいざいの"),
    ],
)
def test_iteration_marks_and_old_glyphs(text, wanted):
    assert kana(text) == wanted


def test_a_compounds_morphemes_share_its_reading():
    assert [(m.surface, m.reading) for m in morphemes("株式会社の")][:2] == [("株式", "かぶしき"), ("会社", "がいしゃ")]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [("水分不足の", "すいぶんぶそくの"), ("搬入先の", "はんにゅうさきの"), ("工具箱の", "こうぐばこの")],
)
def test_a_word_ends_a_new_compound_as_it_ends_the_listed_ones(text, wanted):
    assert kana(text) == wanted


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("鈴木清の", "すずききよしの"),
        ("田中博と", "たなかひろしと"),
        pytest.param(
            "佐藤明の", "さとうあきらの", marks=pytest.mark.xfail(reason="めい is listed as a name too", strict=True)
        ),
    ],
)
def test_a_given_name_is_not_read_as_a_suffix(name, wanted):
    assert kana(name) == wanted


def test_no_word_is_voiced_where_nothing_stands_before_it():
    assert [kana(f"{word}を見る") for word in ("醤油", "会社", "橋")] == [
        "しょうゆをみる",
        "かいしゃをみる",
        "はしをみる",
    ]


def test_a_guess_is_marked_and_a_listed_reading_is_not():
    assert not any(morpheme.reading_is_guess for morpheme in morphemes("猫が3匹走った。"))
    unknown = [morpheme for morpheme in morphemes("燦瀞の") if morpheme.surface != "の"]
    assert all(morpheme.reading for morpheme in unknown) and any(morpheme.reading_is_guess for morpheme in unknown)


def test_other_readings_follow_the_chosen_one_and_survive_a_pickle():
    wind, particle, _, ending, stop = morphemes("風が吹く。")
    assert wind.readings[:2] == ("かぜ", "ふう")
    assert (particle.readings, ending.readings, stop.readings) == (("が",), ("く",), ())
    for morpheme in (*morphemes("燦瀞の子ども"), wind):
        copy = pickle.loads(pickle.dumps(morpheme))
        for name in "reading", "readings", "reading_is_guess", "normal", "lemma", "marks":
            assert getattr(copy, name) == getattr(morpheme, name)


def test_a_users_reading_wins_over_a_listed_compound_and_over_voicing(parser_with):
    parser = parser_with("会社,名詞,えしゃ\n風,名詞,ふう\n")
    assert (kana("株式会社の", parser), kana("風が吹く", parser)) == ("かぶしきえしゃの", "ふうがふく")


def test_a_users_word_with_no_reading_gets_one_and_its_lemma_is_its_normal_form(parser_with):
    with pytest.warns(UserWarning, match="児童 is taken for the lemma"):
        parser = parser_with("磁電池\nコドモ,名詞,,児童\nサーバ,名詞,,サーバ機\nアプリケーションソフト,名詞,,アプリ\n")
    assert (kana("磁電池", parser), morphemes("磁電池", parser)[0].reading_is_guess) == ("じでんち", True)
    texts = "コドモ", "サーバ", "アプリケーションソフト"
    assert [morphemes(text, parser)[0].normal for text in texts] == ["児童", "サーバ機", "アプリ"]


@pytest.mark.parametrize(
    "texts",
    [("ヴォルケニア", "ボルケニア"), ("ヴィクトリアへ", "ビクトリアへ"), ("廣島へ", "広島へ"), ("いただく", "頂く")],
)
def test_one_normal_form(texts):
    assert len({"".join(word.normal for word in jampar.words(text)) for text in texts}) == 1


def test_a_parse_loads_nothing_for_readings_until_one_is_read():
    parser = jampar.Parser(without=["colloquial"])
    [cat] = morphemes("猫", parser)
    assert cat.lemma == "猫" and engine_of(parser).analysers.reader.inventory is None
    assert cat.reading == "ねこ" and engine_of(parser).analysers.reader.inventory is not None


def test_random_text_is_read_in_kana_whatever_was_read_before():
    chooser, characters = random.Random(14), "一二十日月人本方風生上下大中山川田々ゝゞヶのがっー3１Aア學𠮷。"
    texts = ["".join(chooser.choices(characters, k=chooser.randint(1, 12))) for _ in range(400)]
    one, other = (jampar.Parser(without=["colloquial"]) for _ in range(2))
    found = [[(m.reading, m.readings, m.normal) for m in morphemes(text, one)] for text in texts]
    again = [[(m.reading, m.readings, m.normal) for m in morphemes(text, other)] for text in reversed(texts)]
    assert found == again[::-1]
    for reading, readings, normal in (row for rows in found for row in rows):
        assert all("ぁ" <= character <= "ゞ" or character == "ー" for character in "".join(readings))
        assert normal and (not reading or readings[0] == reading)


def test_a_compound_that_ends_in_a_predicate():
    assert kana("水分不足だ") == "すいぶんぶそくだ"
