"""`parse_many` on threads."""

import threading
from concurrent.futures import Future

import pytest

import jampar
from jampar.parser import engine_of


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("options", [{"distinct": "words"}, {"distinct": "bunsetsu"}, {"within": 0}])
def test_distinct_and_within_are_as_in_parse(threads, options):
    texts, parser = ["くるまでまつ。", "物価安定対策"], jampar.Parser()
    assert list(parser.parse_many(texts, 4, threads=threads, **options)) == [
        parser.parse(t, 4, **options) for t in texts
    ]


def test_ctrl_c_does_not_wait_for_a_search(monkeypatch):
    parser, started, released, finished = jampar.Parser(), *(threading.Event() for _ in range(3))

    def search(jobs, in_background):
        started.set()
        released.wait(60)
        finished.set()

    def interrupted(future):
        started.wait(60)
        raise KeyboardInterrupt

    monkeypatch.setattr(engine_of(parser).pool, "answer", search)
    monkeypatch.setattr(Future, "result", interrupted)
    with pytest.raises(KeyboardInterrupt):
        list(parser.parse_many(["猫"], threads=2))
    assert not finished.is_set()
    released.set()
    assert finished.wait(60)
