"""What the jampar paper prints: its paths, its table, its rules and its trees."""

import jampar
from jampar.parser import engine_of

FIVE_RULES = """
# 名詞句 → 名詞
(NP @N)
# 文節 → 名詞句
(B4 NP)
# 「お/売り/する」
(~VSA= @HNA02:お @NVR @vSA%)
(NP $N)
(NP NP $N)
"""

PLUM_TREE = """\
|-S
  |-&B1
  | |-&NP
  | | |-< @NNG:梅/うめ >
  | |-pP21
  |   |-< @pP21:の/の >
  |-&B1
  | |-&NP
  | | |-< @NNG:花/はな >
  | |-pP11
  |   |-< @pP11:が/が >
  |-&BE
    |-V5K3
    | |-~V5K3
    |   |-< @V5K0:咲/さ >
    |   |-< @i5K3:き/き >
"""


def path_of(parse):
    return str(parse).partition(":")[2]


def test_plum_blossom():
    [parse] = jampar.parse("梅の花が咲きました。")
    assert path_of(parse) == "梅(NNG)/の(pP21)|花(NNG)/が(pP11)|咲(V5K0)/き(i5K3)/まし(xa44)/た(xp16)/。(SP1)"


def test_chain_of_auxiliaries():
    [parse] = jampar.parse("降らなかっただろう。")
    assert path_of(parse) == "降(V5R0)/ら(i5R2)/なかっ(xn14)/た(xp16)/だろ(xa11)/う(xg16)/。(SP1)"


def test_both_readings_of_kurumadematsu_are_among_the_ten_best():
    cuts = {
        "|".join("/".join(m.surface for m in bunsetsu.morphemes) for bunsetsu in parse.packed().bunsetsu)
        for parse in jampar.parse("くるまでまつ。", n=10)
    }
    assert {"くるま/で|ま/つ/。", "く/る/まで|ま/つ/。"} <= cuts


def known_words(text):
    return [word for word in engine_of(jampar.Parser()).words(text) if word.index >= 0]


def test_the_table_holds_the_cells_of_table_1():
    text = "例文です。"
    cells = {(word.start, text[word.start : word.end]) for word in known_words(text)}
    assert cells >= {(0, "例"), (1, "文"), (2, "で"), (3, "す"), (4, "。"), (0, "例文"), (2, "です")}


def test_homographs_share_a_cell():
    symbols = {word.first.symbol for word in known_words("例文です。") if (word.start, word.end) == (2, 3)}
    assert symbols >= {"pP19", "xa13"}


def test_the_tree_has_the_form_of_figure_4():
    tree = str(jampar.parse("梅の花が咲きました。")[0].tree)
    assert tree.startswith(PLUM_TREE)
    leaves = [line.lstrip(" |-") for line in tree.removeprefix(PLUM_TREE).splitlines() if "<" in line]
    assert leaves == ["< @xa44:まし/まし >", "< @xp16:た/た >", "< @SP1:。/ >"]


def test_the_tree_has_the_form_of_figure_7():
    lines = [line.lstrip(" |-") for line in str(jampar.parse("降らなかっただろう。")[0].tree).splitlines()]
    assert lines[:6] == ["S", "&BE", "V5R2", "~V5R2", "< @V5R0:降/ふ >", "< @i5R2:ら/ら >"]


def test_the_five_rules_load_as_printed_and_parse(toy_parser):
    paths = {str(parse) for parse in toy_parser(FIVE_RULES).parse("例文", 100)}
    assert {"1/0:例文(NNG)", "1/0:例(NNG)|文(NNG)"} <= paths


def test_the_five_rules_load_beside_the_shipped_ones(rules_file):
    [parse] = jampar.Parser(grammars=[rules_file(FIVE_RULES)]).parse("梅の花が咲きました。")
    assert [bunsetsu.text for bunsetsu in parse.bunsetsu] == ["梅の", "花が", "咲きました。"]


def test_the_humble_rule_needs_all_three_terms(toy_parser):
    parser = toy_parser(FIVE_RULES + "(BE ~VSA6 :cost -1)")
    [humble], [bare] = parser.parse("お売りする"), parser.parse("売りする")
    assert str(humble) == "1/-1:お(HNA02)/売り(NVR)/する(vSA6)"
    assert humble.bunsetsu[0].tree.children[0].label == "~VSA6"
    assert "BE" not in {bunsetsu.symbol for bunsetsu in bare.bunsetsu}
