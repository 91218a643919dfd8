"""`Parse.entities` and `Parse.predicates`. The cases are model-labelled."""

import pickle

import pytest

import jampar


def miss(*case, reason):
    return pytest.param(*case, marks=pytest.mark.xfail(strict=True, reason=reason))


def entities(text, parser=jampar):
    return " ".join(f"{entity.text}({entity.type})" for entity in parser.parse(text)[0].entities)


def roles(text):
    return {f"{a.text}-{a.case}→{p.lemma}" for p in jampar.parse(text)[0].predicates for a in p.arguments}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("楽天モバイルは新しいプランを発表した。", "楽天モバイル(ORGANIZATION)"),
        ("警視庁は山本健太容疑者（34）を逮捕した。", "警視庁(ORGANIZATION) 山本健太(PERSON)"),
        ("2024年3月5日に神奈川県横浜市で開かれた。", "2024年3月5日(DATE) 神奈川県横浜市(LOCATION)"),
        ("午後3時に1500円を払った。", "午後3時(TIME) 1500円(MONEY)"),
        ("売上は１２％増えた。", "１２％(PERCENT)"),
        ("映画『となりのトトロ』を見た。", "となりのトトロ(ARTIFACT)"),
        ("会議は10時半から、開演は18:30だ。", "10時半(TIME) 18:30(TIME)"),
        ("¥1,200で3時間遊べる。", "¥1,200(MONEY)"),
        ("一時中止になった。", ""),
        ("詳細はhttp://www.ntt-west.co.jp/a.pdfにある。", ""),
        ("猫が庭で魚を食べた。", ""),
        ("雨だ。 田中さんは京都にいる。", "田中(PERSON) 京都(LOCATION)"),
    ],
)
def test_entities(text, wanted):
    assert entities(text) == wanted


@pytest.mark.parametrize(
    ("kind", "wanted"), [("人名", "PERSON"), ("地名", "LOCATION"), ("組織名", "ORGANIZATION"), ("固有名詞", "ARTIFACT")]
)
def test_a_users_name_is_an_entity_of_its_class(kind, wanted, tmp_path):
    (tmp_path / "words.csv").write_text(f"青い空,{kind}\n", encoding="utf-8")
    parser = jampar.Parser([tmp_path / "words.csv"])
    assert entities("青い空が好きだ。", parser) == f"青い空({wanted})"
    assert pickle.loads(pickle.dumps(parser.parse("青い空が好きだ。")[0])).entities[0].type == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("太郎が花子に本を渡した。", "太郎-ガ→渡す 花子-ニ→渡す 本-ヲ→渡す"),
        ("私は本も読む。", "私-ガ→読む 本-ヲ→読む"),
        ("花子が書いた本", "花子-ガ→書く 本-ヲ→書く"),
        ("本を書いた人", "本-ヲ→書く 人-ガ→書く"),
        ("犬と猫が庭で遊んでいる。", "犬-ガ→遊ぶ 猫-ガ→遊ぶ 庭-デ→遊ぶ"),
        ("太郎は本を買い、家に帰った。", "太郎-ガ→買う 本-ヲ→買う 太郎-ガ→帰る 家-ニ→帰る"),
        ("本が先生に読まれた。", "本-ガ→読む 先生-ニ→読む"),
        ("警察は山本健太容疑者（34）を逮捕した。", "警察-ガ→逮捕する 山本健太容疑者-ヲ→逮捕する"),
        ("大学で環境問題について話した。", "大学-デ→話す 環境問題-ニツイテ→話す"),
        ("東京から大阪まで歩く。", "東京-カラ→歩く 大阪-マデ→歩く"),
        ("彼は学生だ。", "彼-ガ→学生"),
        ("彼は漢字を読むことができる。", "彼-ガ→読む 漢字-ヲ→読む"),
        miss("本を買った。すぐに読んだ。", "本-ヲ→買う 本-ヲ→読む", reason="other sentences are not searched"),
    ],
)
def test_roles(text, wanted):
    assert roles(text) == set(wanted.split())


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [("非常に驚いた。", "驚く"), ("すごく寒い。", "寒い"), ("部屋を暖かくした。", "暖かい"), ("読むものだ。", "読む")],
)
def test_the_lemma_of_the_first_predicate(text, lemmas):
    assert jampar.parse(text)[0].predicates[0].lemma == lemmas


def test_a_clause_with_no_is_an_argument_with_its_predicate():
    assert "泳ぐの-ガ→好きだ" in roles("泳ぐのが好きだ。")


def test_a_predicate_gives_its_span_voice_and_polarity():
    text = "雨だ。山田太郎氏は先生に叱られなかった。"
    predicate = jampar.parse(text)[0].predicates[-1]
    assert (predicate.text, text[predicate.start : predicate.end]) == ("叱られなかった", "叱られなかった")
    assert predicate.bunsetsu.features["polarity"] == "negative"
    assert predicate.notes == (predicate.bunsetsu.features["voice"], "negative")
    argument = predicate.arguments[0]
    assert (argument.case, argument.text, text[argument.text_start : argument.end]) == ("ガ", *["山田太郎氏"] * 2)


@pytest.mark.parametrize("text", ["", " ", "。", "（", "・・", "）を見る", "（34）を", "👨‍👩‍👧が\0来た\n", "の" * 500])
def test_any_text_has_spans_that_fit_it(text):
    [parse] = jampar.parse(text)
    assert all(text[item.start : item.end] == item.text for item in (*parse.entities, *parse.predicates))


def test_results_are_hashable_and_picklable():
    [parse] = jampar.parse("田中さんが京都へ行った。")
    layers = parse.entities, parse.predicates
    assert len({layers, pickle.loads(pickle.dumps(layers)), (parse.packed().entities, parse.packed().predicates)}) == 1
