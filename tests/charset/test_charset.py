import gzip
import io
import lzma
import sys
from random import Random

import pytest

import jampar
from jampar.charset.files import decode, read_text
from jampar.charset.lines import CHUNK_BYTES, Lines

CODECS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "euc_jp", "iso2022_jp"]
LINES = ["plain", "", "ぴよ丸は表をググらなかった。", "# 見出し", "EOS"]


def lines_of(data, size=CHUNK_BYTES, **options):
    stream = io.BytesIO(data)
    return Lines(lambda _: stream.read(size), "f", **options)


@pytest.mark.parametrize("size", [1, 7, CHUNK_BYTES])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"], ids=ascii)
@pytest.mark.parametrize("codec", CODECS)
def test_every_encoding_and_line_end(codec, end, size):
    assert list(lines_of(end.join(LINES).encode(codec), size)) == LINES
    assert list(lines_of((end.join(LINES) + end).encode(codec), size, encoding=codec)) == LINES


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp932", "euc_jp", "iso2022_jp"])
def test_a_live_stream_is_not_read_ahead(codec):
    stream = io.BytesIO("\n".join(LINES).encode(codec))
    lines = iter(Lines(lambda _: stream.read(1), "f", live=True))
    for count, line in enumerate(LINES[:-1], 1):
        assert next(lines) == line
        assert stream.tell() == len("".join(f"{line}\n" for line in LINES[:count]).encode(codec))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"], ids=ascii)
@pytest.mark.parametrize("codec", CODECS)
def test_the_same_words_and_rules_give_the_same_parse(codec, end, tmp_path):
    files = {
        "私の 辞書.csv": "ぴよ丸,人名,ぴよまる\nググる,動詞\n",
        "私の 規則.rules": "# 主題\n(BX @NNPH @pK:は :cost -500)\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_bytes(text.replace("\n", end).encode(codec))
        assert read_text(tmp_path / name) == text
    if end == "\r\n":  # the texts are equal, so one line end will do for the slow part
        words, rules = (tmp_path / name for name in files)
        first, *_, last = jampar.Parser([words], [rules]).parse(LINES[2])[0].bunsetsu
        assert (first.symbol, first.morphemes[0].reading, last.morphemes[0].lemma) == ("BX", "ぴよまる", "ググる")


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        ("東京", "euc_jp"),
        ("東京", "cp932"),
        ("経済", "euc_jp"),
        ("あ", "euc_jp"),
        ("ﾊﾟｿｺﾝ ｹﾞｰﾑ", "cp932"),
        ("ﾊﾟｿｺﾝ", "euc_jp"),
        ("①髙橋さん", "cp932"),
        ("①の花", "euc_jis_2004"),
        ("ﾊﾟﾝを買う", "iso2022_jp_ext"),
        ("猫\n猫が好きだ", "euc_jp"),  # the first line alone is UTF-8 too
        ("café\n안녕", "utf-8"),
        ("前\0後", "utf-8"),
        ("前の\0後", "cp932"),
        ("\0", "utf-8"),
        ("a\0b\0", "utf-8"),
        ("\x1b[31m赤\x1b(B", "utf-8"),
        ("a\x0cb\x85c\u2028d", "utf-8"),
        ("こういう車です。", "utf-16-le"),
    ],
    ids=ascii,
)
def test_short_and_odd_text(text, codec):
    assert list(lines_of(f"{text}\n".encode(codec))) == text.split("\n")


@pytest.mark.parametrize("codec", ["utf-8", "cp932", "euc_jp", "iso2022_jp"])
@pytest.mark.parametrize("padding", [CHUNK_BYTES - 2, CHUNK_BYTES - 1, 3 * CHUNK_BYTES])
def test_japanese_after_much_ascii(codec, padding):
    text = "a" * padding + "猫が好きだ。" * 20_000
    assert decode(text.encode(codec), "f").rstrip("\n") == text


@pytest.mark.parametrize("codec", ["utf-8", "cp932", "euc_jp", "iso2022_jp"])
@pytest.mark.parametrize("good", [2, 9000])
def test_bad_bytes_are_reported_with_their_line(codec, good):
    line, found = "猫が好きだ。\r\n".encode(codec), []
    with pytest.raises(jampar.FileError, match=f"^f:{good + 1}: the bytes FF.* are not .*--encoding"):
        found.extend(lines_of(line * good + b"\xff" + line))
    assert found == ["猫が好きだ。"] * good


@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "cp932", "euc_jp"])
def test_a_file_cut_inside_a_character(codec):
    with pytest.raises(jampar.FileError, match="^f:2: "):
        decode("猫が好きだ。\n犬".encode(codec)[:-1], "f")


def test_a_change_of_encoding_is_reported():
    with pytest.raises(jampar.FileError, match="^f:2: .*not UTF-8"):
        decode("猫\n".encode() + "犬が好きだ。\n".encode("cp932") * 9, "f")


def test_ambiguity_is_said_and_can_be_settled(tmp_path):
    data = "ｶﾆ\n".encode("cp932")
    with pytest.raises(jampar.FileError, match="^f:1: .*ambiguous between CP932 and EUC-JP.*--encoding"):
        decode(data, "f")
    assert list(lines_of(data, encoding="Shift_JIS")) == ["ｶﾆ"]
    (tmp_path / "narrow.csv").write_bytes(data)
    (tmp_path / "other.csv").write_bytes("ぴよ丸,人名".encode())
    parser = jampar.Parser([tmp_path / "narrow.csv", tmp_path / "other.csv"], encoding="cp932")
    assert [m.pos for m in parser.parse("カニとぴよ丸")[0].morphemes][::2] == ["NNP", "NNPH"]


@pytest.mark.parametrize(
    "data",
    [
        Random(0).randbytes(3000),
        gzip.compress(b"text", mtime=0)[:-3],
        b"PK\x03\x04\x14\0\0\0",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\xf4",
        "caféine don’t".encode("cp1252"),
        "안녕하세요 저는 한국 사람입니다 반갑습니다".encode("euc_kr"),
    ],
    ids=["random", "gzip", "zip", "png", "western", "korean"],
)
def test_data_that_no_encoding_fits(data):
    with pytest.raises(jampar.FileError, match="^f:"):
        decode(data, "f")


@pytest.mark.parametrize("name", ["nonesuch", "base64", "", "a\0"], ids=ascii)
def test_an_unknown_encoding(name):
    with pytest.raises(jampar.TextError, match="unknown encoding"):
        lines_of(b"", encoding=name)


def test_an_endless_line_is_refused():
    with pytest.raises(jampar.TextError, match="^f:1: .*limit of 100,000"):
        next(iter(Lines(lambda size: b"a" * size, "f", longest=100_000)))


@pytest.mark.parametrize("argument", ["user_dicts", "grammars", "model"])
def test_what_is_not_a_file(argument, tmp_path):
    for path, cause in [
        (tmp_path, "is a folder"),
        (tmp_path / "none", "none: "),
        (3, "not the name"),
        ("a\0", "not the"),
    ]:
        with pytest.raises(jampar.FileError, match=cause):
            jampar.Parser(**{argument: path})


def test_a_python_without_lzma_still_reads_gzip_and_says_what_it_lacks(monkeypatch):
    packed = lzma.compress("猫\n".encode())
    monkeypatch.setitem(sys.modules, "lzma", None)
    assert decode(gzip.compress("猫\n".encode()), "f") == "猫\n"
    with pytest.raises(jampar.FileError, match="^f: this Python was built without lzma"):
        decode(packed, "f")
