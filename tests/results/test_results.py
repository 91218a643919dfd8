"""What results say, and that they never change."""

import gc
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import jampar

TEXT = "政府は物価安定対策を三回発表した。"


@pytest.mark.parametrize(
    ("text", "bunsetsu", "kakari", "uke"),
    [
        ("梅の花が咲きました。", "梅の", "連体", ("連体",)),
        ("梅の花が咲きました。", "花が", "連用", ("連体",)),
        ("梅の花が咲きました。", "咲きました。", "終止", ("連用",)),
        ("赤い花を静かに見た。", "赤い", "連体", ("連用",)),
        ("赤い花を静かに見た。", "静かに", "連用", ("連用",)),
        ("この本は高いが、買う。", "この", "連体", ()),
        ("この本は高いが、買う。", "高いが、", "連用", ("連用",)),
        ("昨日読んだ本だ。", "読んだ", "連体", ("連用",)),
        ("彼は学生だ。", "学生だ。", "終止", ("連体", "連用")),
    ],
)
def test_kakari_and_uke(text, bunsetsu, kakari, uke):
    assert (bunsetsu, kakari, uke) in [(b.text, b.kakari, b.uke) for b in jampar.parse(text)[0].bunsetsu]


@pytest.mark.parametrize(
    ("number", "counter", "reading"),
    [
        ("三", "本", "さんぼん"),
        ("一", "本", "いっぽん"),
        ("六", "匹", "ろっぴき"),
        ("三", "階", "さんがい"),
        ("１０", "回", "じゅっかい"),
        ("二", "人", "ふたり"),
        ("4", "人", "よにん"),
        ("20", "日", "はつか"),
        ("21", "日", "にじゅういちにち"),
        ("四", "月", "しがつ"),
        ("九", "時", "くじ"),
        ("300", "本", "さんびゃっぽん"),
        ("12,800", "年", "いちまんにせんはっぴゃくねん"),
        ("1億2000万", "人", "いちおくにせんまんにん"),
        ("3.5", "", "さんてんご"),
        ("三千", "", "さんぜん"),
        ("0120", "", "ぜろいちにぜろ"),
    ],
)
def test_a_number_is_read_with_its_counter(toy_parser, number, counter, reading):
    rules = '(:pattern @NDN "[0-9,.一二三四六九千万億]+") (B1 @NDN (:opt @TNC)) (:across @any @any :cost never)'
    [parse] = toy_parser(rules).parse(number + counter)
    assert "".join(m.reading for m in parse.morphemes) == reading


def test_the_views_of_a_parse_agree():
    for parse in jampar.parse("ＡＢＣ社の ｶﾞｲﾄﾞを読んだ。", 5):
        assert parse.morphemes == parse.tree.morphemes == tuple(m for b in parse.bunsetsu for m in b.morphemes)
        assert parse.tree.children == tuple(b.tree for b in parse.bunsetsu)
        assert [b.symbol for b in parse.bunsetsu] == [b.tree.label for b in parse.bunsetsu]
        assert [parse.text[b.start : b.end] for b in parse.bunsetsu] == [b.text for b in parse.bunsetsu]
        assert [parse.text[m.start : m.end] for m in parse.morphemes] == [m.surface for m in parse.morphemes]


def test_a_stem_has_the_dictionary_form_for_its_lemma():
    stem = jampar.parse("花が咲きました。")[0].morphemes[2]
    assert (stem.surface, stem.reading, stem.lemma) == ("咲", "さ", "咲く")


def test_no_field_can_be_set():
    [parse] = jampar.parse(TEXT)
    fields = [
        (parse, "text rank cost bunsetsu morphemes tree"),
        (parse.bunsetsu[0], "text start end symbol morphemes tree kakari uke features fallback"),
        (parse.morphemes[0], "surface start end pos reading lemma"),
        (parse.compounds[0], "text cost words arcs"),
        (parse.tree, "label children"),
    ]
    for result, names in fields:
        for name in names.split():
            assert not isinstance(getattr(result, name), list | dict | set)
        for name in [*names.split(), "new_field"]:
            with pytest.raises(AttributeError):
                setattr(result, name, None)
    with pytest.raises(TypeError):
        parse.bunsetsu[0].features["new"] = "value"


def test_results_outlive_later_calls_and_their_parser():
    parser = jampar.Parser()
    expected = pickle.dumps(parser.parse(TEXT, 3))
    unread = parser.parse(TEXT, 3)  # their readings, trees and compounds are not worked out yet
    parser.parse("全く別の文を解析する。" * 50, 5)
    del parser
    gc.collect()
    assert unread == pickle.loads(expected)
    assert [(p.tree, p.compounds) for p in unread] == [(p.tree, p.compounds) for p in pickle.loads(expected)]


def test_results_can_be_keys():
    first, second = jampar.parse(TEXT, 2)
    assert len({first, second, *jampar.parse(TEXT, 2)}) == 2


def test_threads_can_share_a_new_parser(rules_file):
    texts = [TEXT[start:] for start in range(len(TEXT))] * 2
    parser = jampar.Parser(grammars=[rules_file("")])  # a grammar of its own, so that its tables start empty
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(parser.parse, texts)) == list(map(jampar.parse, texts))


@pytest.mark.parametrize("text", [None, "花".encode(), 5])
def test_only_a_str_is_parsed(text):
    with pytest.raises(jampar.JamparError, match="must be a str"):
        jampar.parse(text)
