"""The measurements. Each section yields rows of the report."""

import json
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from time import perf_counter, process_time
from typing import NamedTuple

from benchmarks import analysers
from benchmarks.analysers import PEERS, Analyser
from benchmarks.memory import peak_bytes
from benchmarks.texts import is_gold, kinds_of_line, repeated
from benchmarks.timing import best_seconds, processor_seconds, run, script, seconds_in_turns
from jampar import Parser, parse
from jampar.evaluation.measures import F1_MEASURES

_JANOME_START = "from janome.tokenizer import Tokenizer; list(Tokenizer().tokenize('猫'))"
_ABOUT = "(B1 NP (Compound @pP13 @V=関する @i @xp13) :cost -1000 :features (case について))"
_PATTERN = "_Te @vTG=しまう"
_WARM_UP = "田中さんは京都で本を買った。"
_FORMAT_GOALS = {"mecab": 2.3, "knp": 3.5, "jsonl": 4.2}
_TURN = 200  # lines

Timer = Callable[[list[str]], float]


class Setting(NamedTuple):
    sources: list[Path]
    lines: list[str]
    peers: list[str]
    rounds: int
    megabytes: float
    length: int
    longest: int
    scratch: Path
    ginza: str | None  # a Python that has it


class Row(NamedTuple):
    what: str
    figure: float
    unit: str
    goal: str = ""


def speed(setting: Setting) -> Iterator[Row]:
    tools = {"jampar": analysers.words(), **{name: PEERS[name]() for name in setting.peers}}
    seconds = _seconds_on_lines(tools, setting)
    for name in tools:
        yield Row(f"Words, {name}", sum(map(len, setting.lines)) / seconds[name], "characters/s")
    goals = {"fugashi": "at least 0.9; aim 1.5"}
    for name in setting.peers:
        yield Row(f"Words, against {name}", seconds[name] / seconds["jampar"], "× the speed", goals.get(name, ""))


def rules(setting: Setting) -> Iterator[Row]:
    path = setting.scratch / "about.rules"
    path.write_text(_ABOUT, encoding="utf-8")
    seconds = _seconds_on_lines({"without": analysers.jampar(), "with": analysers.jampar(grammars=[path])}, setting)
    yield Row("With about.rules, against without", seconds["without"] / seconds["with"], "× the speed", "at least 0.9")
    plain, added = Parser(), Parser(grammars=[path])
    changed = sum(plain.parse(line) != added.parse(line) for line in setting.lines if "関" not in line)
    yield Row("Lines without 関 that it changes", changed, "lines", "none")


def nbest(setting: Setting) -> Iterator[Row]:
    tools = {"one": analysers.jampar(), "all": analysers.jampar(10, 10), "the best": analysers.jampar(10, 1)}
    seconds = _seconds_on_lines(tools, setting)
    for read, goal in (("all", "at most 3; aim 1.5"), ("the best", "")):
        yield Row(f"10-best against 1-best, reading {read}", seconds[read] / seconds["one"], "× the time", goal)
    changed = sum(parse(line)[0] != parse(line, 10)[0] for line in setting.lines)
    yield Row("Best paths that -n 10 changes", changed, "lines", "none")


def words(setting: Setting) -> Iterator[Row]:
    if "fugashi" in setting.peers:
        seconds = _seconds_on_lines({"fugashi": analysers.fugashi(), "words": analysers.whole_words()}, setting)
        ratio = seconds["fugashi"] / seconds["words"]
        yield Row("Words with lemmas and readings, against fugashi", ratio, "× the speed", "at least 0.6")


def heads(setting: Setting) -> Iterator[Row]:
    seconds = _seconds_on_lines({"without": analysers.jampar(), "with": analysers.with_heads()}, setting)
    yield Row("With heads, against without", seconds["with"] / seconds["without"], "× the time", "at most 1.7")


def _beside_ginza(setting: Setting, name: str, timer: Timer, goal: str, *arguments: str) -> Iterator[Row]:
    """By processor time, after one sentence in which each loads its models."""
    lines = setting.lines
    with analysers.ginza(setting.ginza, *arguments) if setting.ginza else nullcontext(lambda lines: 0.0) as peer:
        turns = [[_WARM_UP], *[lines[at : at + _TURN] for at in range(0, len(lines), _TURN)]]
        ours, theirs = map(sum, zip(*[(timer(turn), peer(turn)) for turn in turns][1:], strict=True))
    yield Row(f"{name}, jampar", sum(map(len, lines)) / ours, "characters/s")
    if setting.ginza:
        yield Row(f"{name}, GiNZA", sum(map(len, lines)) / theirs, "characters/s")
        yield Row(f"{name}, against GiNZA", theirs / ours, "× the speed", goal)


def tokens(setting: Setting) -> Iterator[Row]:
    timer = partial(processor_seconds, analysers.with_layers("tokens"))
    yield from _beside_ginza(setting, "Tokens with their heads", timer, "at least 20")


def accurate(setting: Setting) -> Iterator[Row]:
    yield from _beside_ginza(setting, "The accurate mode", analysers.accurate(), "at least 0.5", "default")
    yield Row("Peak memory, the accurate mode", peak_bytes() / 1e6, "MB", "under 2,000")


def semantics(setting: Setting) -> Iterator[Row]:
    """By processor time."""
    tools, length = (analysers.with_heads(), analysers.with_layers("entities", "predicates")), setting.length
    turns = [[_WARM_UP], *[setting.lines[at : at + _TURN] for at in range(0, len(setting.lines), _TURN)]]
    without = both = 0.0
    for at, turn in enumerate(turns):  # they take turns at going first, since the second finds its words cached
        seconds = {tool: processor_seconds(tool, turn) * (at > 0) for tool in tools[:: 1 if at % 2 else -1]}
        without, both = without + seconds[tools[0]], both + seconds[tools[1]]
    yield Row("With entities and predicates, against with heads", both / without, "× the time", "at most 2")
    line = repeated(kinds_of_line(setting.lines)["prose with no punctuation"] or _WARM_UP, length)
    for names in (["tokens"], ["entities", "predicates"]):
        short, long = (processor_seconds(analysers.with_layers(*names), [text]) for text in (line, line * 10))
        what = f"A sentence of {10 * length:,} against {length:,}, with {' and '.join(names)}"
        yield Row(what, long / short, "× the time", "at most 13; aim 10")


def threads(setting: Setting) -> Iterator[Row]:
    tools = {str(count): analysers.in_threads(count) for count in (1, 2)}
    seconds = seconds_in_turns(tools, setting.lines, max(_TURN, len(setting.lines) // 2 + 1), perf_counter)
    yield Row("parse_many on 2 threads, against 1", seconds["1"] / seconds["2"], "× the speed", "at least 1.7")


def _seconds_on_lines(tools: dict[str, Analyser], setting: Setting) -> dict[str, float]:
    """By processor time, after one sentence in which each loads its models. Start-up has a section of its own."""
    for analyse in tools.values():
        analyse(_WARM_UP)

    def analyse_all(analyse: Analyser, lines: list[str]) -> None:
        for line in lines:
            analyse(line)

    turns = {name: partial(analyse_all, tool) for name, tool in tools.items()}
    return seconds_in_turns(turns, setting.lines, _TURN, process_time)


def formats(setting: Setting) -> Iterator[Row]:
    """Whole commands, from start to exit, against the time that fugashi's calls alone take in one pass."""
    if "fugashi" in setting.peers:
        path, analyse = _written(setting, 1), analysers.fugashi()
        tasks = {name: partial(run, script("jmp"), "-f", name, "-i", path) for name in _FORMAT_GOALS}
        seconds = best_seconds({"fugashi": lambda: deque(map(analyse, setting.lines), 0), **tasks}, 1)
        for name, goal in _FORMAT_GOALS.items():
            ratio = seconds[name] / seconds["fugashi"]
            yield Row(f"jmp -f {name}, against fugashi", ratio, "× the time", f"at most {goal}")


def find(setting: Setting) -> Iterator[Row]:
    path = _written(setting, 1)
    tasks = {
        "find": partial(run, script("jampar"), "find", _PATTERN, path, statuses=(0, 1)),
        "parse": partial(run, script("jmp"), "-f", "bunsetsu", "-i", path),
    }
    seconds = best_seconds(tasks, setting.rounds)
    yield Row("jampar find, against jmp -f bunsetsu", seconds["find"] / seconds["parse"], "× the time", "at most 1.5")


def start(setting: Setting) -> Iterator[Row]:
    tasks = {"jmp 猫": partial(run, script("jmp"), "猫")}
    if "Janome" in setting.peers:
        tasks["Janome"] = partial(run, sys.executable, "-c", _JANOME_START)
    seconds = best_seconds(tasks, 2 * setting.rounds)
    yield from (Row(f"Start to exit, {name}", 1000 * seconds[name], "ms") for name in tasks)
    if "Janome" in seconds:
        ratio = seconds["jmp 猫"] / seconds["Janome"]
        yield Row("Start to exit, against Janome", ratio, "× the time", "at most 0.45, as release e1170af took")


def memory(setting: Setting) -> Iterator[Row]:
    path = _written(setting, 1)
    for name in ("jampar", *setting.peers):
        yield Row(f"Peak memory, {name}", _peak(name, path), "MB", "under 100" if name == "jampar" else "")


def long(setting: Setting) -> Iterator[Row]:
    path = setting.scratch / "line.txt"
    path.write_text(repeated("".join(setting.lines), setting.longest), encoding="utf-8")
    for name, call in (("parse", "jampar.parse"), ("words", "jampar.words"), ("jmp", "jmp")):
        yield Row(f"Peak memory, a line of {setting.longest:,}, {call}", _peak(name, path), "MB", "under 400")


def _peak(name: str, path: Path) -> float:
    return int(run(sys.executable, "-m", "benchmarks.memory", name, path, output=True)) / 1e6


def jobs(setting: Setting) -> Iterator[Row]:
    size = _written(setting, 1).stat().st_size
    path = _written(setting, max(1, round(setting.megabytes * 1e6 / size)))
    tasks = {count: partial(run, script("jmp"), "-j", count, "-i", path) for count in "12"}
    seconds = best_seconds(tasks, min(2, setting.rounds))
    what = f"-j 2 against -j 1, on {path.stat().st_size / 1e6:.1f} MB"
    yield Row(what, seconds["1"] / seconds["2"], "× the speed", "at least 1.6; aim 1.9")


def _written(setting: Setting, copies: int) -> Path:
    path = setting.scratch / "text.txt"
    path.write_text("".join(f"{line}\n" for line in setting.lines) * copies, encoding="utf-8")
    return path


def growth(setting: Setting) -> Iterator[Row]:
    analyse, length = analysers.jampar(), setting.length
    for kind, text in kinds_of_line(setting.lines).items():
        if text:
            # The long line is the short one ten times, so that only the length differs.
            line = repeated(text, length)
            tasks = {"short": partial(analyse, line), "long": partial(analyse, line * 10)}
            seconds = best_seconds(tasks, min(3, setting.rounds))
            what = f"A line of {10 * length:,} against {length:,}, {kind}"
            yield Row(what, seconds["long"] / seconds["short"], "× the time", "at most 13; aim 10")


def pruning(setting: Setting) -> Iterator[Row]:
    """It needs gold."""
    for source in filter(is_gold, setting.sources):
        command = script("jampar"), "eval", "--json", source
        pruned, whole = (json.loads(run(*command, *option, output=True)) for option in ([], ["--no-prune"]))
        worst = max((name for name in F1_MEASURES if name in whole), key=lambda name: whole[name] - pruned[name])
        yield Row(
            f"The most F1 that pruning costs on {source.name} ({worst})",
            whole[worst] - pruned[worst],
            "points",
            "at most 0.05",
        )


_ALL = (
    speed,
    rules,
    nbest,
    words,
    heads,
    tokens,
    semantics,
    threads,
    formats,
    find,
    start,
    memory,
    long,
    jobs,
    growth,
    pruning,
)
REPEATED = [section.__name__ for section in (speed, words, threads, formats)]
USUAL = [section.__name__ for section in _ALL]
SECTIONS = {section.__name__: section for section in (*_ALL, accurate)}  # the last needs an extra and a download


def rows(name: str, setting: Setting) -> list[Row]:
    return list(SECTIONS[name](setting))
