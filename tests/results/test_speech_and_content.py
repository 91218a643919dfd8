"""Furigana, pronunciation, romaji, and which words are content or unknown."""

import re
from pathlib import Path
from random import Random

import pytest

import jampar
from jampar.results.ruby_alignment import aligned

RUBY = re.compile("<ruby>((?:(?!<ruby>).)*?)<rt>([^<]*)</rt></ruby>")


def brackets(html):
    return RUBY.sub(r"[\1:\2]", html)


@pytest.mark.parametrize(
    "marked",
    [
        "[20歳:はたち]の[猫:ねこ]",
        "[4月:しがつ][1日:ついたち]に[3本:さんぼん]、[一:ひと]つ、3つ",
        "[取:と]り[引:ひ]きを[学:まな]んだ",
        "[3か月:さんかげつ]の[人々:ひとびと]とTシャツ",
        "お[茶:ちゃ]\n[雨:あめ]",
        "",
    ],
)
def test_furigana(marked):
    text = jampar.furigana(re.sub(r"\[(.+?):.+?\]", r"\1", marked))
    assert [(text[start:end], reading) for start, end, reading in text.ruby] == re.findall(r"\[(.+?):(.+?)\]", marked)


def test_runs_share_a_ruby_where_the_kana_do_not_divide_it():
    assert aligned("お物の怪だ", "おもののけだ") == ((1, 4, "もののけ"),)


def test_a_texts_own_ruby_and_a_users_words_win(tmp_path):
    assert jampar.furigana(jampar.from_aozora("｜霧の都《ロンドン》の雨")).ruby == ((0, 3, "ろんどん"), (4, 5, "あめ"))
    (tmp_path / "a.csv").write_text("蒼月,人名,あつき", encoding="utf-8")
    parser = jampar.Parser([tmp_path / "a.csv"])
    assert (jampar.furigana("蒼月", parser).ruby, jampar.romaji("蒼月", parser)) == (((0, 2, "あつき"),), "atsuki")
    assert [(word.reading, word.is_unknown) for word in parser.words("蒼月")] == [("あつき", False)]


def test_text_stays_text(command):
    assert brackets(command("jmp", "-f", "furigana", "<b>本</b>&")) == "&lt;b&gt;[本:ほん]&lt;/b&gt;&amp;\n"


@pytest.mark.parametrize(
    "marked",
    [
        '<title>猫</title>\r\n<P title="犬">[雨:あめ]<!-- 鳥 --><script>"本"</script>',
        "<code>本</code><textarea>本</textarea>",
        "<b>[東:とう]</b>[京:きょう]で<i>[食:た]</i>べる[&#x732B;:ねこ]&amp;&lt;",
        "<b>[学:がっ]</b>[校:こう]<select><option>本</select>",
        "<ruby>本気<rp>(<rt>マジ</ruby>の[話:はなし]",
    ],
)
@pytest.mark.parametrize("codec", ["utf-8", "cp932"])
def test_a_page_comes_back_with_ruby(command, marked, codec):
    Path("a.html").write_bytes(re.sub(r"\[(.+?):.+?\]", r"\1", marked).encode(codec))
    printed = command("jmp", "-f", "furigana", "--input-format", "html", "-i", "a.html")
    assert brackets(printed) == "\ufeff" * (codec == "cp932") + marked
    Path("b.html").write_bytes(printed.encode())
    assert command("jmp", "-f", "furigana", "--input-format", "html", "-i", "b.html", "-j", "2") == printed


def test_any_page_is_unchanged_but_for_its_ruby(command):
    random, parts = Random(0), [*"東京20歳食べる \n&", "<b>", "</b>", "<p>", "&#26481;", "&amp;", "<!--猫-->", "\r\n"]
    page = "".join(random.choices(parts, k=3000))
    Path("a.html").write_bytes(page.encode())
    printed = command("jmp", "-f", "furigana", "--input-format", "html", "-i", "a.html")
    assert RUBY.sub(r"\1", printed) == page != printed


@pytest.mark.parametrize(
    ("text", "pronunciation", "romaji"),
    [
        ("東京へ行こう。", "トーキョー エ イコー", "tōkyō e ikō."),
        ("私は本を読みました", "ワタシ ワ ホン オ ヨミ マシタ", "watashi wa hon o yomimashita"),
        ("先生と思う", "センセー ト オモウ", "sensei to omou"),
        ("こんにちは、井上さん", "コンニチワ イノウエ サン", "konnichiwa, inoue san"),
        ("湖の場合は続く", "ミズウミ ノ バアイ ワ ツズク", "mizuumi no baai wa tsuzuku"),
        ("一生の誕生", "イッショー ノ タンジョー", "isshō no tanjō"),
        ("抹茶と切符と原因", "マッチャ ト キップ ト ゲンイン", "matcha to kippu to gen'in"),
        ("母は美しい", "ハハ ワ ウツクシー", "haha wa utsukushii"),
        ("ソウルのパーティー", "ソウル ノ パーティー", "souru no pātī"),
        ("「1本も食べない」", "イッ ポン モ タベ ナイ", "“ippon mo tabenai”"),
        ("そういう本はいいねー", "ソーユー ホン ワ イー ネー", "sōiu hon wa ii nē"),
        ("はーい、私はー", "ハーイ ワタシ ワー", "hāi, watashi wā"),
        ("ありがとうございます", "アリガトー ゴザイマス", "arigatō gozaimasu"),
        ("三年以上の二本目", "サン ネン イジョー ノ ニ ホン メ", "sannen ijō no nihonme"),
    ],
)
def test_pronunciation_and_romaji(command, text, pronunciation, romaji):
    assert [word.pronunciation for word in jampar.words(text) if word.pronunciation] == pronunciation.split()
    assert jampar.romaji(text) + "\n" == command("jmp", "-f", "romaji", text) == romaji + "\n"


def test_romaji_keeps_lines_and_latin_letters():
    assert jampar.romaji("New Yorkの猫\r\n\nv1.2") == "New York no neko\r\n\nv1.2"


@pytest.mark.parametrize(
    ("text", "content"),
    [
        ("安全対策を検討している。", "安全 対策 検討"),
        ("私は御案内することになった", "案内"),
        ("そこに猫がいるが、犬はない★", "猫 犬"),
        ("広い部屋でゆっくり寝られました", "広い 部屋 ゆっくり 寝る"),
    ],
)
def test_content_words(text, content):
    assert [word.normal for word in jampar.words(text) if word.is_content] == content.split()


def test_unknown_words():
    words = jampar.words("ポヨヌガメとqzxvbを3個 ★見る。\nですです。https://a.jp/")
    assert [word.surface for word in words if word.is_unknown] == ["ポヨヌガメ", "qzxvb"]


@pytest.mark.parametrize("text", ["￥100―――￥￥～∥－￠￡￢￤＇Å￣", "Ｎ"])
def test_a_lemma_fits_cp932_if_its_text_does(text):
    lemmas = "".join(word.lemma for word in jampar.words(text))
    assert lemmas.encode("cp932", "replace").count(b"?") == 0


@pytest.mark.parametrize("call", [jampar.furigana, jampar.romaji, lambda text, parser: jampar.find("@N", text, parser)])
def test_wrong_arguments(call):
    with pytest.raises(jampar.TextError, match="parser must be a jampar.Parser"):
        call("猫", "words.csv")
    with pytest.raises(jampar.TextError, match="must be a str"):
        call(b"a", None)
