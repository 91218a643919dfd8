"""What a user's words do to a parse."""

import pytest
import rhoknp

import jampar
from jampar.formats import formatter
from jampar.support.resources import LEXICON, keyed_rows


@pytest.fixture
def parser_with(tmp_path):
    def make(rows):
        (tmp_path / "words.csv").write_text(rows, encoding="utf-8")
        return jampar.Parser([tmp_path / "words.csv"])

    return make


def surfaces(parser, text):
    return [morpheme.surface for morpheme in parser.parse(text)[0].morphemes]


@pytest.mark.parametrize(
    ("rows", "text", "word"),
    [
        ("外国人参政権", "外国人参政権を論じる。", "外国人参政権"),
        ("君の名は", "君の名はを見た。", "君の名は"),
        ("New York,地名", "New Yorkへ行く。", "New York"),
        ("New York,地名", "Ｎｅｗ　Ｙｏｒｋへ行く。", "Ｎｅｗ　Ｙｏｒｋ"),
        ("ﾋﾟﾖﾋﾟﾖ丸", "ピヨピヨ丸が来た。", "ピヨピヨ丸"),
        ("モーニング娘。", "モーニング娘。が歌う。", "モーニング娘。"),
        ("C++", "C++で書く。", "C++"),
        ("#猫の日", "今日は#猫の日だ。", "#猫の日"),
        ("東京\nスカイツリー\n東京スカイツリー", "東京スカイツリーへ行く。", "東京スカイツリー"),
        ("京都", "東京都に住む。", "東京"),
        ("New York", "New Yorkerを読む。", "Yorker"),
        ("AI", "MAILを送る。", "MAIL"),
        ("外国人参政権,,,,100000", "外国人参政権を論じる。", "外国"),
    ],
)
def test_a_word_wins_where_it_fits_and_only_there(parser_with, rows, text, word):
    assert word in surfaces(parser_with(rows), text)


def test_a_word_brings_its_fields(parser_with):
    first = parser_with("日本橋,地名,ニッポンバシ,日本橋駅").parse("日本橋へ行く")[0].morphemes[0]
    assert (first.pos, first.reading, first.lemma) == ("NNPL", "にっぽんばし", "日本橋駅")


@pytest.mark.parametrize(
    ("row", "forms"),
    [
        (
            "ググる,動詞",
            "ググらない ググります ググった ググる ググれば ググれ ググろう ググられた ググらせる ググって",
        ),
        ("バズる,動詞", "バズった バズらない"),
        ("ぴよめる,動詞", "ぴよめない ぴよめた ぴよめれば ぴよめよう"),
        ("ぴよぐ,動詞", "ぴよいだ ぴよがない"),
        ("ぴよする,動詞", "ぴよしない ぴよすれば"),
        ("ぴよって来る,動詞", "ぴよって来ない ぴよって来た ぴよって来れば"),
        ("エモい,形容詞", "エモい エモかった エモければ エモさ"),
        ("ぴよぴよ,形容動詞", "ぴよぴよだった"),
    ],
)
def test_one_row_conjugates_fully(parser_with, row, forms):
    parser = parser_with(row)
    for form in forms.split():
        [bunsetsu] = parser.parse(form + "。")[0].bunsetsu
        assert not bunsetsu.fallback
        assert bunsetsu.morphemes[0].lemma == row.split(",")[0], form


def test_a_verb_has_its_potential(parser_with):
    assert parser_with("ググる,動詞").parse("ググれない")[0].morphemes[0].lemma == "ググれる"


@pytest.mark.parametrize(
    ("row", "text", "pos"),
    [
        ("ばい,終助詞", "行くばい。", "pE1"),
        ("さかい,接続助詞", "降るさかい、", "pS3"),
        ("ばってん,助詞", "行くばってん。", "p"),
        ("さ,格助詞", "東京さ", "pP1"),
        ("ずら,助動詞", "行くずら。", "xz6"),
        ("ひん,語尾", "行かひん。", "xz2"),
        ("なはれ,xz3", "行きなはれ。", "xz3"),
        ("たん,敬称", "花子たん", "TNH"),
    ],
)
def test_one_row_adds_an_ending_or_particle(parser_with, row, text, pos):
    [bunsetsu] = parser_with(row).parse(text)[0].bunsetsu
    assert not bunsetsu.fallback
    assert [m.pos[: len(pos)] for m in bunsetsu.morphemes if m.surface == row.split(",")[0]] == [pos]


def test_a_suffix_conjugates_as_it_is_spelt(parser_with):
    assert "こます" in [m.lemma for m in parser_with("こます,TVG").parse("読みこました。")[0].morphemes]


def test_a_form_that_no_table_has_is_a_word_as_it_is(parser_with):
    parser = parser_with("恥ぢ,,,1,動詞,自立,*,*,上二・ダ行,未然形,恥づ,ハヂ,ハジ")
    assert parser.parse("恥ぢず")[0].morphemes[0].lemma == "恥づ"


def test_every_name_stands_for_a_real_class():
    table = keyed_rows(LEXICON / "user-pos.txt")
    symbols = {
        symbol for key in set(table) - {"no-word", "unread"} for row in table[key] for symbol in row[0].split(",")
    }
    assert symbols <= set(keyed_rows(LEXICON / "pos.txt"))


def test_knp_gives_the_space_in_a_word_its_own_line(parser_with):
    printed = formatter("knp")(parser_with("New York,地名").parse("New Yorkへ"), 1)
    found = [(m.text, m.subpos) for m in rhoknp.Sentence.from_knp(printed).morphemes]
    assert found[:3] == [("New", "地名"), (" ", "空白"), ("York", "地名")]


def test_a_compound_keeps_a_users_word_as_a_parse_does(tmp_path):
    (tmp_path / "words.csv").write_text("深層学習,名詞\n", encoding="utf-8")
    parser = jampar.Parser([tmp_path / "words.csv"])
    for found in (parser.parse("深層学習技術")[0], parser.compound("深層学習技術")[0]):
        assert [word.surface for word in found.words] == ["深層学習", "技術"]
