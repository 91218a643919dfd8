"""One parser among threads and processes."""

import multiprocessing
import pickle
import shutil
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import jampar
from jampar.support.resources import DEFAULT_MODEL

TEXTS = ["ぴよ丸をググった。", "梅の花が3本咲きました。", "物価安定対策を読まなかっただろう", "くるまでまつ。", ""]


@pytest.fixture
def make_parser(tmp_path):
    (tmp_path / "words.csv").write_text("ググる,動詞\nぴよ丸,人名,ぴよまる\n", encoding="utf-8")
    (tmp_path / "own.rules").write_text("(BX @NNPH @pP12 :cost -500)", encoding="utf-8")
    shutil.copy(DEFAULT_MODEL, tmp_path / "own.model")
    return lambda: jampar.Parser([tmp_path / "words.csv"], [tmp_path / "own.rules"], tmp_path / "own.model")


def described(parses):
    return [(parse, str(parse), str(parse.tree), parse.compounds) for parse in parses]


def test_eight_threads_get_the_serial_results(make_parser):
    serial, shared = make_parser(), make_parser()  # the threads meet its caches cold
    expected = [described(serial.parse(text, 3)) for text in TEXTS]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(lambda _: [described(shared.parse(text, 3)) for text in TEXTS], range(8)))
    finally:
        sys.setswitchinterval(interval)
    assert found == [expected] * 8


def test_a_parser_and_its_results_cross_to_a_spawned_process_without_their_files(make_parser, tmp_path):
    parser = make_parser()
    shutil.rmtree(tmp_path)
    expected = [parser.parse(text, 3) for text in TEXTS]
    assert expected[0][0].bunsetsu[0].symbol == "BX"
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert list(map(described, pool.map(parser.parse, TEXTS, [3] * len(TEXTS)))) == list(map(described, expected))
        assert pool.submit(str, expected[0][0]).result() == str(expected[0][0])
        assert pool.submit(parser.compound, "物価安定対策").result() == parser.compound("物価安定対策")
        assert isinstance(pool.submit(parser.parse, "\ud800").exception(), jampar.TextError)


def test_the_default_parser_pickles_small():
    data = pickle.dumps(jampar.Parser())
    assert len(data) < 1000
    assert pickle.loads(data).parse("猫だ") == jampar.parse("猫だ")
