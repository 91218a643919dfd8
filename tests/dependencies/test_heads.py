import copy
import gc
import pickle
import random
import re
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx
import pytest

import jampar
from jampar.results.bunsetsu import restored
from jampar.text.sentence_marks import marks

FOLDER = Path(__file__).parent.parent / "cases"
CASES = (FOLDER / "heads.tsv").read_text(encoding="utf-8").splitlines()
CASES += [row.split("\t")[2] for row in (FOLDER / "heads-by-kind.tsv").read_text(encoding="utf-8").splitlines()]
TEXT = "太郎は情報処理技術の本と雑誌を読んだ。花が咲く。"
WORDS = ["犬が", "猫と", "本を", "読んだ", "走る", "赤い", "とても", "私は"]
PIECES = [*WORDS, *"、。！？「」（）\n★😀w笑", "(^_^)", "orz", "^^", "です", "と", "．", "A"]


def arcs(parse):
    return [(bunsetsu.head, bunsetsu.relation) for bunsetsu in parse.bunsetsu]


def random_texts(count):
    draw = random.Random(0)
    return ["".join(draw.choices(PIECES, k=draw.randint(1, 14))) for _ in range(count)]


@pytest.mark.parametrize("case", CASES)
def test_cases(case):
    [parse] = jampar.parse(re.sub(r">\d+|\|", "", case))
    assert "|".join(b.text if b.head is None else f"{b.text}>{b.head}" for b in parse.bunsetsu) == case


def test_coordination_is_labelled():
    assert arcs(jampar.parse("犬と猫と鳥を飼う。")[0]) == [(1, "P"), (2, "P"), (3, "D"), (None, None)]


@pytest.mark.parametrize(
    ("text", "heads"),
    [
        ("", []),
        ("猫", [None]),
        ("花が咲く。鳥が鳴く。", [1, None, 3, None]),
        ("花が咲いた\n鳥が鳴く", [1, None, 3, None]),
        ("「花が咲く。」と言った。", [1, 2, None]),
        ("雨が降ったよ😀傘を買った", [1, None, 3, None]),
    ],
)
def test_arcs_stay_inside_a_sentence(text, heads):
    assert [bunsetsu.head for bunsetsu in jampar.parse(text)[0].bunsetsu] == heads


def test_every_path_has_one_projective_tree_a_sentence():
    for text in random_texts(150):
        starts = [sentence.start for sentence in jampar.sentences(text)]
        for parse in jampar.parse(text, 3):
            firsts = [next((m for m in b.morphemes if m.pos[0] != "S"), b).start for b in parse.bunsetsu]
            sentence = [sum(start <= first for start in starts) for first in firsts]
            found = arcs(parse)
            for at, (head, relation) in enumerate(found):
                assert (head is None) == (relation is None) == (sentence[at] not in sentence[at + 1 :]), text
                if head is not None:
                    assert at < head
                    assert sentence[at] == sentence[head]
                    assert all(inner <= head for inner, _ in found[at + 1 : head])


def test_the_quick_test_misses_no_end_of_a_sentence():
    for text in random_texts(400):
        assert all(marks().may_end_before(text, sentence.start) for sentence in jampar.sentences(text)[1:]), text


def test_each_path_of_a_list_has_its_own_heads():
    parses = jampar.parse("花がきのう咲いた木の下で待つ。", 20, distinct="bunsetsu")
    assert len({len(parse.bunsetsu) for parse in parses}) > 1
    assert all(parse.bunsetsu[-2].head == len(parse.bunsetsu) - 1 for parse in parses)


def test_the_end_of_a_long_sentence_takes_a_far_dependent(rules_file):
    parser = jampar.Parser(grammars=[rules_file("(:dependency $START $END :cost -5000)")])
    bunsetsu = parser.parse("しかし、" + "友人の" * 300 + "本を読んだ。")[0].bunsetsu
    assert bunsetsu[0].head == len(bunsetsu) - 1 == 302


def test_width_does_not_change_them():
    wide = "ＡＢＣ社（東京）は１２人の社員とﾃﾞｰﾀを，ｶﾞｲﾄﾞに送った！"
    assert arcs(jampar.parse(wide)[0]) == arcs(jampar.parse(unicodedata.normalize("NFKC", wide))[0])


def test_a_bunsetsu_outlives_its_parse_and_makes_no_cycle():
    first = jampar.parse(TEXT)[0].bunsetsu[0]
    gc.collect()
    assert first.head == 4
    blocks = len(gc.get_objects())
    gc.disable()
    try:
        for _ in range(200):
            arcs(jampar.parse(TEXT)[0])
        assert len(gc.get_objects()) < blocks + 100
    finally:
        gc.enable()


@pytest.mark.parametrize("keep", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value)), lambda x: x.packed()])
def test_heads_survive(keep, rules_file):
    parser = jampar.Parser(grammars=[rules_file("(:dependency @any:太郎 @any:雑誌 :cost -9999 :name A)")])
    wanted = arcs(parser.parse(TEXT)[0])
    assert wanted[0] == (3, "A")
    assert arcs(keep(parser.parse(TEXT)[0])) == arcs(keep(keep(parser.parse(TEXT)[0])).packed()) == wanted
    assert [(b.head, b.relation) for b in map(keep, parser.parse(TEXT)[0].bunsetsu)] == wanted


@pytest.mark.parametrize("packed", [False, True])
def test_a_parse_pickled_before_there_were_heads_has_them(packed):
    text = "太郎は情報処理技術の本を読んだ。花が咲く。"  # no close call, since a packed one has lost words
    [parse] = jampar.parse(text)
    stored = (parse.packed() if packed else parse).bunsetsu
    old = tuple(restored(*pickle.loads(pickle.dumps(bunsetsu.__reduce__()[1][:4]))) for bunsetsu in stored)
    assert [b.head for b in jampar.Parse(text, 1, 0, [old], None).bunsetsu] == [b.head for b in parse.bunsetsu]


def test_threads_share_a_parser():
    texts = random_texts(100)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda text: arcs(jampar.parse(text)[0]), texts))
    assert found == [arcs(jampar.parse(text)[0]) for text in texts]


def test_the_graph_is_a_forest_with_a_root_a_sentence(tmp_path):
    graph = jampar.parse("犬と猫が走る。花が咲く。")[0].to_networkx()
    assert list(graph.edges(data="relation")) == [(0, 1, "P"), (1, 2, "D"), (3, 4, "D")]
    networkx.write_graphml(graph, tmp_path / "parse.graphml")
    assert networkx.read_graphml(tmp_path / "parse.graphml").nodes["3"]["text"] == "花が"
