"""`Parse.tokens`, and `--units short`."""

import json
import pickle
from copy import copy

import conllu
import pytest

import jampar


def tokens(text, parser=jampar):
    return parser.parse(text)[0].tokens


def arcs(found):
    return {f"{t.surface} {t.deprel} {'-' if t.head is None else found[t.head].surface}" for t in found}


@pytest.mark.parametrize(
    "units",
    [
        "梅 の 花 が 咲き まし た 。",
        "静か な 図書 館 で 勉強 し て い た",
        "選挙 管理 委員 会 が 発表 し た 。",
        "食べ させ られ なかっ た",
        "2020 年 に 東京 都 へ 行こう",
        "雨 が 降る か も しれ ない",
    ],
)
def test_units(units):
    assert " ".join(token.surface for token in tokens(units.replace(" ", ""))) == units


@pytest.mark.parametrize(
    ("text", "surface", "fields"),
    [
        ("勉強した。", "勉強", "勉強 VERB 名詞-普通名詞-サ変可能"),
        ("勉強した。", "し", "為る AUX 動詞-非自立可能-サ行変格"),
        ("本を読んだ。", "読ん", "読む VERB 動詞-一般-五段-マ行"),
        ("本を読んだ。", "だ", "た AUX 助動詞-助動詞-タ"),
        ("赤い本", "赤い", "赤い ADJ 形容詞-一般-形容詞"),
        ("京都に住む", "京都", "京都 PROPN 名詞-固有名詞-地名-一般"),
        ("そのことを知る", "こと", "事 NOUN 名詞-普通名詞-一般"),
        ("はい、そうです。", "はい", "はい INTJ 感動詞-一般"),
        ("テレビを見てました。", "て", "てる AUX 助動詞-下一段-タ行"),
        ("すぐ忘れちゃいます。", "ちゃい", "ちゃう AUX 助動詞-五段-ワア行"),
    ],
)
def test_lemmas_and_tags(text, surface, fields):
    [token] = [token for token in tokens(text) if token.surface == surface]
    assert f"{token.lemma} {token.upos} {token.xpos}" == fields


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("太郎は花子が書いた本を読んだ。", "太郎 nsubj 読ん, 花子 nsubj 書い, 書い acl 本, 本 obj 読ん, 読ん root -"),
        ("象は鼻が長い。", "象 nsubj:outer 長い, 鼻 nsubj 長い"),
        ("本について話している。", "に case 本, つい fixed に, いる fixed て, 本 obl 話し"),
        ("歌手および俳優", "および cc 俳優"),
        ("彼は「学生」だ。", "「 punct 学生, 」 punct 学生, だ cop 学生"),
        ("雨だ。帰ろう。", "雨 root -, 帰ろう root -"),
    ],
)
def test_heads_and_relations(text, wanted):
    assert set(wanted.split(", ")) <= arcs(tokens(text))


@pytest.mark.parametrize(
    "text", ["", " ", "。", "「", " 花 と\u3000鳥\t", "ﾊﾟﾝと👨‍👩‍👧", "か\u3099き", "花\n\n鳥", "a\0b"]
)
def test_tokens_are_the_text_without_its_white_space(text):
    found = tokens(text)
    assert "".join(token.surface for token in found) == "".join(text.split())
    assert all(text[token.start : token.end] == token.surface for token in found)


def test_a_users_word_is_one_token_with_its_class(tmp_path):
    (tmp_path / "words.csv").write_text("選挙管理委員会,組織名\nググる,動詞\n", encoding="utf-8")
    [parse] = jampar.Parser([tmp_path / "words.csv"]).parse("選挙管理委員会をググった")
    for own in (pickle.loads(pickle.dumps(parse)), copy(pickle.loads(pickle.dumps(parse))), parse):
        found = [(token.surface, token.lemma, token.upos) for token in own.tokens]
        assert found[::2] == [("選挙管理委員会", "選挙管理委員会", "PROPN"), ("ググっ", "ググる", "VERB")]


def test_the_match_of_a_users_pattern_is_one_token(rules_file):
    parser = jampar.Parser(grammars=[rules_file('(:pattern @NNP "[A-Z]+-[0-9]+")')])
    assert (tokens("XK-20を買う", parser)[0].surface, tokens("XK-20を買う")[0].surface != "XK-20") == ("XK-20", True)


def test_a_corrected_head_shows(command, tmp_path):
    text = "昨日買った本を読んだ。"
    [parse] = jampar.parse(text)
    head, word = (3, "読ん") if parse.bunsetsu[0].head == 1 else (1, "買っ")
    (tmp_path / "gold.txt").write_text(f"昨日>{head}|買った|本を|読んだ。\n", encoding="utf-8")
    command("jampar", "train", "gold.txt", "--from", "default", "--only", "dependencies", "-o", "my.model")
    [parse] = jampar.Parser(model="my.model").parse(text)
    for own in (pickle.loads(pickle.dumps(parse)), parse):
        assert own.tokens[own.tokens[0].head].surface == word


def test_a_packed_parse_has_the_same_tokens():
    [parse] = jampar.parse("情報処理技術を学ぶ。")
    assert pickle.loads(pickle.dumps(parse.packed())).tokens == copy(parse.packed()).tokens == parse.tokens


@pytest.mark.parametrize(
    ("options", "printed"),
    [
        ([], "図書 館 で 勉強 し た"),
        (["--field", "lemma"], "図書 館 で 勉強 為る た"),
        (["--field", "reading"], "としょ かん で べんきょう し た"),
        (["--content", "-f", "words"], "図書 館 勉強"),
    ],
)
def test_words_in_short_units(command, options, printed):
    assert command("jmp", "--units", "short", *options, "図書館で勉強した") == printed + "\n"


def test_conllu_and_jsonl_print_the_tokens(command):
    text = "本を 読んだ。"
    [sentence] = conllu.parse(command("jmp", "-f", "conllu", "--units", "short", text))
    assert [(t["form"], t["lemma"], t["upos"], t["xpos"], t["head"], t["deprel"]) for t in sentence] == [
        (t.surface, t.lemma, t.upos, t.xpos, 0 if t.head is None else t.head + 1, t.deprel) for t in tokens(text)
    ]
    [parse] = json.loads(command("jmp", "-f", "jsonl", "--units", "short", text))["parses"]
    assert parse["tokens"] == [token.to_dict() for token in tokens(text)]


@pytest.mark.parametrize(
    ("options", "complaint"),
    [(["-f", "knp"], "is for the formats words"), (["--field", "pronunciation"], "no pronunciation")],
)
def test_options_that_have_no_short_units(command, options, complaint):
    assert complaint in command("jmp", "--units", "short", *options, "花", status=2)


def test_a_caller_who_reads_no_layer_imports_none(python_output):
    script = """if True:
        import pickle, sys, jampar
        [parse] = jampar.parse("花が咲く。")
        parse.words, parse.bunsetsu[0].head, pickle.dumps(parse.packed())
        print([name for name in sys.modules if name.startswith(("jampar.ud", "jampar.semantics", "jampar.linear"))])
    """
    assert python_output("-c", script) == "[]\n"
