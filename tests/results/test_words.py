import json
import pickle

import pytest

import jampar

TEXT = "情報処理の本を静かな部屋で読んだ。"


@pytest.mark.parametrize(
    ("text", "surface", "fields"),
    [
        ("本を読んだ。", "読んだ", "読む/よんだ/動詞//子音動詞マ行/タ形/VERB"),
        ("静かな部屋", "静かな", "静かだ/しずかな/形容詞//ナ形容詞/ダ列基本連体形/ADJ"),
        ("京都へ行く。", "京都", "京都/きょうと/名詞/地名///PROPN"),
        ("本をお売りする。", "売り", "売る/うり/動詞//子音動詞ラ行/基本連用形/VERB"),
        ("雨だ。", "。", "。//特殊/句点///PUNCT"),
    ],
)
def test_the_fields(text, surface, fields):
    [word] = [word for word in jampar.words(text) if word.surface == surface]
    assert [word.lemma, word.reading, word.pos, word.subpos, word.conjugation, word.form, word.upos] == fields.split(
        "/"
    )
    assert text[word.start : word.end] == surface == "".join(morpheme.surface for morpheme in word.morphemes)


def test_a_parse_has_the_words_of_its_bunsetsu():
    [parse] = jampar.parse(TEXT)
    assert jampar.words(TEXT) == parse.words == tuple(word for bunsetsu in parse.bunsetsu for word in bunsetsu.words)
    assert tuple(morpheme for word in parse.words for morpheme in word.morphemes) == parse.morphemes
    assert jampar.words("") == ()


def test_words_are_immutable_hashable_and_picklable():
    words = jampar.words(TEXT)
    assert pickle.loads(pickle.dumps(words)) == words == pickle.loads(pickle.dumps(jampar.parse(TEXT)[0])).words
    assert len({*words, *jampar.words(TEXT)}) == len(words)
    with pytest.raises(AttributeError):
        words[0].lemma = ""


def test_a_space_is_a_word_even_inside_a_users_word(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("New York,地名\n", encoding="utf-8")
    [parse] = jampar.Parser([path]).parse("New Yorkへ")
    shown = [(word.surface, word.start, word.subpos) for word in parse.words]
    assert shown == [("New", 0, "地名"), (" ", 3, "空白"), ("York", 4, "地名"), ("へ", 8, "格助詞")]


def test_every_result_gives_plain_data():
    [parse] = jampar.parse(TEXT)
    compound = parse.compounds[0]
    parts = parse.bunsetsu[0], parse.words[0], parse.morphemes[0], compound, compound.arcs[0], parse.tree
    for result in (parse, parse.packed(), *parts, jampar.sentences(TEXT)[0]):
        assert json.loads(json.dumps(result.to_dict())) == result.to_dict() != {}
    node = parse.tree.to_dict()
    while "children" in node:
        node = node["children"][0]
    assert node == parse.morphemes[0].to_dict()
