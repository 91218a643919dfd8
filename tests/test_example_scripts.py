"""Each script in examples/ runs, and does what it says."""

import runpy
from collections import Counter
from pathlib import Path

import pytest

import jampar

EXAMPLES = Path(__file__).parent.parent / "examples"


@pytest.fixture
def example(python_output, tmp_path):
    return lambda name, *arguments: python_output(EXAMPLES / f"{name}.py", *arguments, cwd=tmp_path).splitlines()


def test_every_example_has_a_test():
    assert {f"test_{path.stem}" for path in EXAMPLES.glob("*.py")} <= globals().keys()


def test_furigana(example):
    assert example("furigana", "20歳の猫が取り引きを学んだ。") == [
        "20歳(はたち)の猫(ねこ)が取(と)り引(ひ)きを学(まな)んだ。",
        "hatachi no neko ga torihiki o mananda.",
    ]


def test_nbest_parses(example):
    parses = [line.partition("\t")[2] for line in example("nbest_parses")]
    assert {"くるまで|まつ。\tくる まつ", "くるまで|まつ。\tくるま まつ"} <= set(parses)


def test_extract_terms(example, tmp_path):
    assert "2\t物価安定対策" in example("extract_terms")
    (tmp_path / "text.txt").write_text("情報処理を学ぶ。\n花が咲く。\n", encoding="utf-8")
    assert example("extract_terms", "text.txt") == ["1\t情報処理"]


def test_break_lines(example):
    assert example("break_lines", "梅の花が咲きました。", 10) == ["梅の花が", "咲きました。"]
    assert max(map(len, example("break_lines"))) <= 14


def test_tfidf(example):
    assert [line.split()[0] for line in example("tfidf")] == ["走る", "読む", "猫"]


def test_tfidf_gives_no_function_words(example, tmp_path):
    (tmp_path / "a.txt").write_text("御案内する。安全対策をする。人がいる。猫がいる。春になる。", encoding="utf-8")
    (tmp_path / "b.txt").write_text("人と猫と春を案内", encoding="utf-8")
    assert set(example("tfidf", "a.txt", "b.txt")[0].split()[:2]) == {"安全", "対策"}


def test_count_words(example):
    counts = {word: int(count) for count, word in map(str.split, example("count_words"))}
    assert [counts.get(word) for word in ("男", "呟く", "来る", "底本", "港", "傍点")] == [3, 3, 2, None, None, None]


def test_predicate_arguments(example):
    assert {
        "警視庁(ORGANIZATION)\t逮捕した\tヲ=山本健太容疑者(PERSON)",
        "楽天モバイル(ORGANIZATION)\t発表し\tヲ=料金プラン",
        "楽天モバイル(ORGANIZATION)\t開いた\tニ=東京(LOCATION)",
        "ソニー(ORGANIZATION)\t開発した\tヲ=カメラ",
    } <= set(example("predicate_arguments"))


def test_part_numbers(example):
    before, after = (set(line.split()) for line in example("part_numbers"))
    assert {"XKR-2041", "ＡＢＣ－００１７"} <= after - before


def test_dialect_ending(example):
    lines = example("dialect_ending")
    assert len(lines) == 4
    assert [line for line in lines if "|" in line or "/なはれ(xz36)/" not in line] == []


def test_adapt_model(example):
    after = [line.partition(":")[2] for line in example("adapt_model") if line.startswith("after")]
    assert after == (EXAMPLES / "adapt_model.txt").read_text(encoding="utf-8").splitlines()


def test_spacy_pipeline(example):
    pytest.importorskip("spacy")
    lines = example("spacy_pipeline")
    assert lines[6] == "咲き\t咲く\tVERB\t動詞-一般\tROOT\tサキ"
    assert lines[-2:] == ["京都(LOCATION)", "京都で|梅の|花が|咲きました。"]


def test_dask_corpus(example, tmp_path):
    pytest.importorskip("distributed")
    (tmp_path / "one.txt").write_text("梅の花が咲いた。\n" * 3, encoding="utf-8")
    (tmp_path / "two.txt").write_text("花を見る。\n", encoding="utf-8")
    assert example("dask_corpus", "one.txt", "two.txt") == ["4\t花", "3\t梅"]


def test_two_worker_processes_each_keep_one_parser_and_need_none_of_its_files(rules_file, tmp_path):
    distributed = pytest.importorskip("distributed")
    script = runpy.run_path(str(EXAMPLES / "dask_corpus.py"))
    rules, corpus = rules_file('(:pattern @NNP "[A-Z]+-[0-9]+")'), tmp_path / "corpus.txt"
    parser = jampar.Parser(grammars=[rules])
    rules.unlink()
    corpus.write_text("".join(f"花とXK-{number % 7}を買う。\n" for number in range(280)), encoding="utf-8")

    def count_parsers():
        import gc
        import os

        return os.getpid(), sum(type(found) is jampar.Parser for found in gc.get_objects())

    with script["local_client"]() as client:
        with distributed.get_task_stream(client) as stream:
            counts = script["count_corpus"](client, parser, [str(corpus)], blocksize=300)
        client.amm.run_once()  # which would drop a parser that was only scattered
        workers = client.run(count_parsers)
    assert counts == Counter({"花": 280, **{f"XK-{number}": 40 for number in range(7)}})
    assert {task["worker"] for task in stream.data} == workers.keys()
    assert len({process for process, _ in workers.values()}) == 2
    assert [parsers for _, parsers in workers.values()] == [1, 1]
