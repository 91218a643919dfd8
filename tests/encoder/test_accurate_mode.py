import copy
import json
import pickle
import random
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

import jampar
from jampar.parser import engine_of

TEXT = "太郎は花子が書いた本を読んだ。"
PIECES = ["犬が", "本を", "読んだ", "くるまで", "赤い", *"、。「」\n 😀㍿w", "ｶﾞｲﾄﾞ", "か\u3099", "\u200b", "\0"]


def spans(parse):
    return "|".join(b.text for b in parse.bunsetsu)


def arcs(parse):
    return [(b.head, b.relation) for b in parse.bunsetsu]


def random_texts(count):
    draw = random.Random(0)
    return ["".join(draw.choices(PIECES, k=draw.randint(0, 10))) for _ in range(count)]


@pytest.fixture
def with_tiny(tiny_folder, tiny_model):
    return lambda **files: jampar.Parser(model=tiny_model, accurate=tiny_folder, **files)


@pytest.fixture
def batch_sizes(tiny, monkeypatch):
    """How many texts the encoder is given at each call."""
    from jampar.encoder.encoder import Encoder

    sizes, read = [], Encoder.read
    monkeypatch.setattr(Encoder, "read", lambda self, texts: sizes.append(len(texts)) or read(self, texts))
    return sizes


def test_the_encoder_chooses_heads_and_labels(tiny):
    assert jampar.parse(TEXT)[0].bunsetsu[0].head == 4
    assert [b.head for b in tiny.parse(TEXT)[0].bunsetsu] == [2, 2, 3, 4, None]
    assert arcs(tiny.parse("赤い花と実を見た。")[0])[1] == (2, "A")


def test_the_encoder_chooses_among_the_grammars_paths(tiny):
    texts, wanted = ["くるまでまつ。", "くるままでいる。"], ["くるまで|まつ。", "くる|ままで|いる。"]
    assert [spans(jampar.parse(text)[0]) for text in texts] != wanted
    assert [spans(tiny.parse(text)[0]) for text in texts] == wanted
    assert all(spans(tiny.parse(text)[0]) in map(spans, jampar.parse(text, 10, distinct="bunsetsu")) for text in texts)


def test_the_encoder_weighs_entities_and_a_pickle_keeps_them(tiny):
    text = "赤い花と実を見た。"
    assert jampar.parse(text)[0].entities == ()
    for parse in (tiny.parse(text)[0], pickle.loads(pickle.dumps(tiny.parse(text)[0]))):
        assert [(entity.text, entity.type) for entity in parse.entities] == [("赤い花", "ARTIFACT")]


def test_a_users_name_keeps_its_class(with_tiny, tmp_path):
    (tmp_path / "words.csv").write_text("花,人名\n", encoding="utf-8")
    entities = with_tiny(user_dicts=[tmp_path / "words.csv"]).parse("赤い花と実を見た。")[0].entities
    assert ("花", "PERSON") in [(entity.text, entity.type) for entity in entities]


def test_the_encoder_weighs_roles(tiny_folder, command, tmp_path):
    def roles(parser):
        return [(a.case, a.text) for a in parser.parse("猫は見た。")[0].predicates[0].arguments]

    [case] = {"ガ", "ヲ"} - {case for case, _ in roles(jampar.Parser())}
    gold = command("jmp", "-f", "knp", "猫は見た。")
    (tmp_path / "gold.knp").write_text(gold, encoding="utf-8")
    predicate = {"start": 2, "end": 5, "arguments": [{"case": case, "start": 0, "end": 2}]}
    (tmp_path / "gold.jsonl").write_text(json.dumps({"text": "猫は見た。", "predicates": [predicate]}))
    command("jampar", "train", "gold.knp", "gold.jsonl", "--only=encoder", f"--pretrained={tiny_folder}", "-o", "m")
    assert roles(jampar.Parser(model="m", accurate=tiny_folder)) == [(case, "猫")]


def test_each_sentence_of_a_long_text_is_answered_as_it_is_alone(tiny):
    lines = [TEXT] * 8 + ["くるままでいる。"] * 2
    parse = tiny.parse("".join(lines) * 8)[0]
    alone = [(b.text, b.head and b.head - at) for line in lines for at, b in enumerate(tiny.parse(line)[0].bunsetsu)]
    assert [(b.text, b.head and b.head - at) for at, b in enumerate(parse.bunsetsu)] == alone * 8


@pytest.mark.parametrize("sentence", ["赤い花と実の" * 120 + "本を読んだ。", "㍿" * 100, "あ" + " " * 700 + "あ"])
def test_every_character_of_a_sentence_beyond_the_window_is_encoded(tiny, sentence):
    [parse] = tiny.parse(sentence)
    assert spans(parse).replace("|", "") == sentence
    assert [b.head for b in parse.bunsetsu].count(None) == len(jampar.sentences(sentence))
    engine = engine_of(tiny)
    [evidence] = engine._encoder.read([engine._sentences(sentence)])
    assert evidence._states.abs().sum(1).all() and evidence._states.isfinite().all()


@pytest.mark.parametrize("distinct", ["path", "words", "bunsetsu"])
def test_lists_keep_their_promises(tiny, distinct):
    keys = {"path": lambda p: str(p).partition(":")[2], "words": lambda p: tuple(w.end for w in p.words)}
    for text in [*random_texts(25), "くるままでいる。くるまでまつ。"]:
        parses, [best] = tiny.parse(text, 6, distinct=distinct), tiny.parse(text)
        assert parses[0] == best
        assert all("".join(m.surface for m in parse.morphemes) == text for parse in parses)
        assert len(set(map(keys.get(distinct, spans), parses))) == len(parses) <= 6
        costs = [parse.cost for parse in parses]
        assert costs == sorted(costs)
        assert [parse.rank for parse in parses] == [len({c for c in costs if c <= cost}) for cost in costs]
        assert all(parse.cost <= best.cost + 50 for parse in tiny.parse(text, 6, distinct=distinct, within=50))
        assert all(b.head is None or at < b.head for parse in parses for at, b in enumerate(parse.bunsetsu))
        assert all(found.text == text[found.start : found.end] for found in (*best.entities, *best.predicates))
    assert len(parses) == 6


def test_confidence_follows_the_encoder(tiny):
    parses = tiny.parse("くるままでいる。", 4, distinct="bunsetsu")
    assert parses[0].probability > 0.5 and sum(parse.probability for parse in parses) <= 1.0001


def test_width_changes_nothing(tiny):
    wide = "ｶﾞｲﾄﾞとＡＢＣ。" + TEXT
    assert arcs(tiny.parse(wide)[0]) == arcs(tiny.parse(unicodedata.normalize("NFKC", wide))[0])


def test_ruby_gives_readings(tiny):
    assert tiny.parse(jampar.from_aozora("本《ふみ》を読んだ。"))[0].words[0].reading == "ふみ"


def test_a_users_dependency_rule_holds_however_small_its_cost(with_tiny, rules_file):
    parser = with_tiny(grammars=[rules_file("(:dependency @any:赤 @any:実 :cost -400 :name I)")])
    assert arcs(parser.parse("赤い花と実を見た。")[0])[0] == (2, "I")
    parser = with_tiny(grammars=[rules_file("(:dependency @any:太郎 @any:書 :cost never)")])
    assert parser.parse(TEXT)[0].bunsetsu[0].head != 2


def test_a_users_words_and_rules_hold(with_tiny, rules_file, tmp_path):
    (tmp_path / "words.csv").write_text("くるま,名詞\n", encoding="utf-8")
    assert with_tiny(user_dicts=[tmp_path / "words.csv"]).words("くるままでいる。")[0].surface == "くるま"
    rules = [rules_file("(:across @any @any:まま :cost never)")]
    assert "|まま" not in spans(with_tiny(grammars=rules).parse("くるままでいる。")[0])


def test_parse_many_encodes_in_batches_and_stops_at_a_bad_text(tiny, batch_sizes):
    texts = [TEXT, "", "くるままでいる。", "赤い花と実を見た。"]
    found = [(spans(parse), arcs(parse)) for [parse] in tiny.parse_many(texts, threads=2)]
    assert batch_sizes == [4]
    engine_of(tiny).prepare([])
    assert found == [(spans(parse), arcs(parse)) for [parse] in map(tiny.parse, texts)]
    for bad in (None, "\ud800"):
        answers = tiny.parse_many(["花", bad, "雨"])
        assert next(answers)[0].text == "花"
        with pytest.raises(jampar.TextError):
            next(answers)


def test_results_and_parsers_pickle(tiny):
    [parse] = tiny.parse(TEXT)
    for kept in (pickle.loads(pickle.dumps(parse)), copy.deepcopy(parse), parse.packed()):
        assert arcs(kept) == arcs(parse)
    assert b"torch" not in pickle.dumps(tiny.parse(TEXT))
    assert arcs(pickle.loads(pickle.dumps(tiny)).parse(TEXT)[0]) == arcs(parse)


def test_threads_share_a_parser(tiny):
    texts = random_texts(20)
    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(lambda text: arcs(tiny.parse(text)[0]), texts))
    assert found == [arcs(tiny.parse(text)[0]) for text in texts]


def test_a_processor_without_bfloat16_gives_the_same_answers(tiny, with_tiny, monkeypatch):
    monkeypatch.setattr("jampar.encoder.pretrained.has_bfloat16", lambda: False)
    assert arcs(with_tiny().parse(TEXT)[0]) == arcs(tiny.parse(TEXT)[0])


def test_the_commands_encode_in_batches(command, tiny_folder, tiny_model, tmp_path, batch_sizes):
    options = ["--pretrained", str(tiny_folder), "--model", str(tiny_model)]
    (tmp_path / "text.txt").write_text(f"{TEXT}\nくるままでいる。\n", encoding="utf-8")
    assert command("jmp", *options, "-f", "bunsetsu", "-i", "text.txt").endswith("くる|ままで|いる。\n")
    (tmp_path / "table.csv").write_text(f"a,b\n1,{TEXT}\n2,くるままでいる。\n", encoding="utf-8")
    assert "くる|ままで|いる。" in command("jmp", *options, "-f", "bunsetsu", "--column", "b", "-i", "table.csv")
    (tmp_path / "gold.txt").write_text("太郎は>2|花子が|書いた|本を|読んだ。\nくる>1|ままで|いる。\n", encoding="utf-8")
    assert "dependency 100.00" in " ".join(command("jampar", "eval", "gold.txt", *options).split())
    assert [size for size in batch_sizes if size > 1] == [2, 3, 2]  # the table has a header too


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_jmp_answers_a_pipe(tiny_folder, tiny_model, jobs):
    options = ["--pretrained", tiny_folder, "--model", tiny_model, "-f", "bunsetsu", "-j", jobs]
    program = "import sys; from jampar.cli.jmp import main; sys.exit(main())"
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", program, *options], encoding="utf-8", **pipes) as process:
        process.stdin.write("くるままでいる。\n" * 2)
        process.stdin.flush() if jobs == "1" else process.stdin.close()  # one process answers before the input ends
        with ThreadPoolExecutor(1) as pool:
            try:
                lines = pool.submit(lambda: [process.stdout.readline() for _ in range(2)]).result(timeout=300)
            finally:
                process.stdin.close()
        assert (lines, process.stderr.read(), process.wait()) == (["くる|ままで|いる。\n"] * 2, "", 0)
