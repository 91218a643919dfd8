"""The examples of the jampar paper."""

import jampar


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
