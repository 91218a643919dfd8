import pickle
from random import Random

import pytest

import jampar
from jampar.cli.jmp import main


def kana(text):
    return "".join(word.reading or word.surface for word in jampar.words(text))


@pytest.mark.parametrize(
    ("markup", "reading"),
    [
        ("男は呟《つぶや》いた。", "おとこはつぶやいた。"),
        ("今日《こんにち》の私《わたくし》", "こんにちのわたくし"),
        ("本気《マジ》で行く。", "まじでいく。"),
        ("｜霧の都《ロンドン》へ", "ろんどんへ"),
        ("情報処理《なさけしょり》", "なさけしょり"),
        ("大｜学《まなび》へ", "だいまなびへ"),
        ("懐《ゆか》しい山《さん》川《せん》", "ゆかしいさんせん"),
        ("三本《みもと》の木", "みもとのき"),
    ],
)
def test_the_ruby_is_the_reading(markup, reading, capsys):
    assert kana(jampar.from_aozora(markup)) == reading
    assert main(["--input", "aozora", "--split", "-f", "reading", markup]) == 0
    assert capsys.readouterr().out == f"{reading}\n"


def test_ruby_over_several_words_is_shared_by_their_own_readings():
    words = jampar.words(jampar.from_aozora("情報処理《なさけしょり》"))
    assert [word.reading for word in words] == ["なさけ", "しょり"]


def test_slices_lines_sentences_and_pickles_keep_the_ruby():
    text = jampar.from_aozora("雨だ。私《わたくし》だ。\r\n本気《マジ》だ。")
    assert [line.ruby for line in text.splitlines()] == [((3, 4, "わたくし"),), ((0, 2, "まじ"),)]
    assert [kana(sentence.text) for sentence in jampar.sentences(text)] == ["あめだ。", "わたくしだ。\n", "まじだ。"]
    assert pickle.loads(pickle.dumps(text)).ruby == text.ruby
    assert text[:8].ruby == text.ruby[:1]


def test_any_ruby_is_heard_in_the_reading():
    random, text = Random(0), "国立国会図書館で三本の情報処理を学んだ"
    for _ in range(200):
        start = random.randrange(len(text))
        end = random.randint(start + 1, len(text))
        reading = "".join(random.choices("ぱぴぷぺぽゃっん", k=2 * (end - start)))
        assert reading in kana(jampar.RubyText(text, [(start, end, reading)]))


@pytest.mark.parametrize("ruby", [[(0, 3, "あ")], [(1, 1, "あ")], [(0, 2, "あ"), (1, 2, "い")]])
def test_ruby_that_does_not_fit_is_refused(ruby):
    with pytest.raises(jampar.TextError):
        jampar.RubyText("漢字", ruby)


def test_every_way_to_parse_takes_the_ruby():
    text, parser = jampar.from_aozora("雨だ。\n宇宙《そら》を見る\n"), jampar.Parser()
    lines = text.splitlines(True)
    parses = [
        parser.parse(lines[1])[0],
        parser.parse(lines[1], 3, distinct="words")[0],
        *[list(parser.parse_many(lines, threads=threads))[1][0] for threads in (1, 2)],
        *[next(jampar.find("@N:宇宙", given)).parse for given in (text, lines)],
    ]
    assert [parse.words[0].reading for parse in parses] == ["そら"] * 6
    assert {type(parse.text) for parse in parses} == {str}
