"""`parse_many` on threads."""

import sys
import threading
import time
from itertools import cycle, islice

import pytest

import jampar
from jampar.cli.running import version
from jampar.options import DEFAULT
from jampar.parser import engine_of
from jampar.search.backlog import Backlog

TEXTS = ["太郎は花子が書いた本を読んだ。", "", "くるまでまつ", "物価安定対策推進本部が、ぬぞぽったらしい。" * 30]


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("options", [{"distinct": "words"}, {"distinct": "bunsetsu"}, {"within": 0}])
def test_distinct_and_within_are_as_in_parse(threads, options):
    texts, parser = ["くるまでまつ。", "物価安定対策"], jampar.Parser()
    assert list(parser.parse_many(texts, 4, threads=threads, **options)) == [
        parser.parse(t, 4, **options) for t in texts
    ]


@pytest.mark.parametrize("threads", [2, 5])
def test_many_batches_come_back_in_order(threads):
    parser = jampar.Parser()
    found = parser.parse_many(TEXTS * 25, threads=threads)
    assert [str(best) for [best] in found] == [str(parser.parse(text)[0]) for text in TEXTS] * 25


def test_the_helpers_end_when_the_caller_stops_reading():
    found, others = jampar.Parser().parse_many(cycle(TEXTS), threads=3), set(threading.enumerate())
    assert len(list(islice(found, 10))) == 10
    helpers = [thread for thread in set(threading.enumerate()) - others if thread.name == "jampar"]
    found.close()
    for helper in helpers:
        helper.join(60)
    assert len(helpers) == 2 and not any(helper.is_alive() for helper in helpers)


def with_search(monkeypatch, in_helper, in_caller):
    parser = jampar.Parser()
    monkeypatch.setattr(
        engine_of(parser).pool, "answer_waiting", lambda _, in_background: in_helper() if in_background else in_caller()
    )
    return parser


def test_an_error_in_a_helper_reaches_the_caller(monkeypatch):
    def fail():
        raise MemoryError

    with pytest.raises(MemoryError):
        list(with_search(monkeypatch, fail, lambda: False).parse_many(["猫"], threads=2))


def test_ctrl_c_does_not_wait_for_a_helper(monkeypatch):
    started, released, finished = (threading.Event() for _ in range(3))

    def search():
        started.set()
        released.wait(60)
        finished.set()

    def interrupt():
        started.wait(60)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        list(with_search(monkeypatch, search, interrupt).parse_many(["猫"], threads=2))
    assert not finished.is_set()
    released.set()
    assert finished.wait(60)


@pytest.mark.skipif("interpreted" in version(), reason="the interpreted engine always needs the GIL")
def test_a_helper_searches_while_the_caller_holds_the_gil():
    pool, backlog = engine_of(jampar.Parser()).pool, Backlog()
    batches = [[pool.job(text, DEFAULT) for text in TEXTS] for _ in range(20)]
    for jobs in batches:
        backlog.put(jobs)
    helper, interval = threading.Thread(target=pool.answer_waiting, args=(backlog, True)), sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        helper.start()
        deadline = time.monotonic() + 60
        while not backlog.is_answered(batches[0][0]) and time.monotonic() < deadline:
            time.sleep(0.001)
        while not (is_done := backlog.is_answered(batches[-1][0])) and time.monotonic() < deadline:
            sum(range(100_000))
    finally:
        sys.setswitchinterval(interval)
    helper.join()
    assert is_done
