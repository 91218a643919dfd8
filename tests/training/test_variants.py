"""What training makes of the gold: its rewritten sentences, and the uses of words that it tells apart."""

from jampar.corpus.gold import read_knp
from jampar.training.costs.variants import variants
from jampar.training.target import Labels, Target

GOLD = """\
# S-ID:w-1
* 1P
犬 いぬ 犬 名詞 6 普通名詞 1 * 0 * 0
と と と 助詞 9 格助詞 1 * 0 * 0
* 2D
猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0
を を を 助詞 9 格助詞 1 * 0 * 0
* -1D
描け かけ 描く 動詞 2 * 0 子音動詞カ行 2 命令形 6
。 。 。 特殊 1 句点 1 * 0 * 0
EOS"""
[SENTENCE] = read_knp(GOLD.split("\n"), "gold")


def test_each_kind_of_variant_keeps_its_boundaries_and_its_document():
    found = {variant.text: variant for variant in variants([SENTENCE] * 200, seed=1)}
    assert {text: variant.starts for text, variant in found.items()} == {
        "犬と猫を描け": [0, 2, 4],
        "犬と猫描け。": [0, 2, 3],
        "いぬとねこをかけ。": [0, 3, 6],
        "犬と猫を描け。犬と猫を描け。": [0, 2, 4, 7, 9, 11],
    }
    assert [head and head.bunsetsu for head in found[SENTENCE.text * 2].heads] == [1, 2, None, 4, 5, None]
    assert found["いぬとねこをかけ。"].words[4].lemma == "かく"
    assert {variant.document for variant in found.values()} == {SENTENCE.document}


def test_a_comma_after_a_particle_is_dropped_and_any_stop_may_join_two_sentences():
    lines = GOLD.replace("* -1D", "、 、 、 特殊 1 読点 2 * 0 * 0\n* -1D").replace(
        "。 。 。 特殊 1 句点 1", "？ ？ ？ 特殊 1 記号 5"
    )
    [asked] = read_knp(lines.split("\n"), "gold")
    found = {variant.text: variant.starts for variant in variants([SENTENCE, asked] * 200, seed=1)}
    assert found["犬と猫を描け？"] == [0, 2, 4]
    assert found["犬と猫を描け？犬と猫を、描け？"] == [0, 2, 4, 7, 9, 12]


def test_the_gold_says_which_particle_lists_and_which_verb_commands():
    labels = Labels()
    Target(SENTENCE, labels)
    assert {label.surface: label.lists for label in labels.all if label.lists is not None} == {"と": True, "を": False}
    assert [label.surface for label in labels.all if label.commands] == ["描け"]
