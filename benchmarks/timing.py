"""Timing of calls and of whole commands."""

import shutil
import subprocess
import sysconfig
from collections.abc import Callable, Mapping
from time import perf_counter, process_time

from jampar import JamparError

_TICK = 1e-6  # seconds; no time is less, so that one can divide by it


def best_seconds(tasks: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The least time of each task. They take turns, so that a busy spell of the machine slows them alike."""
    times: dict[str, list[float]] = {name: [] for name in tasks}
    for _ in range(rounds):
        for name, task in tasks.items():
            start = perf_counter()
            task()
            times[name].append(perf_counter() - start)
    return {name: min(seconds) for name, seconds in times.items()}


def seconds_in_turns(
    tools: Mapping[str, Callable[[list[str]], object]], lines: list[str], turn: int, clock: Callable[[], float]
) -> dict[str, float]:
    """The time of each tool for a single pass over some lines. They take turns, and take turns at going first."""
    seconds, names = dict.fromkeys(tools, _TICK), list(tools)
    for at in range(0, len(lines), turn):
        names.append(names.pop(0))
        for name in names:
            start = clock()
            tools[name](lines[at : at + turn])
            seconds[name] += clock() - start
    return seconds


def processor_seconds(analyse: Callable[[str], object], lines: list[str]) -> float:
    """The processor time that an analyser takes on some lines."""
    start = process_time()
    for line in lines:
        analyse(line)
    return max(_TICK, process_time() - start)


def script(name: str) -> str:
    """One of our commands, as this Python has it installed."""
    found = shutil.which(name, path=sysconfig.get_path("scripts")) or shutil.which(name)
    if found is None:
        raise JamparError(f"`{name}` is not installed; run `pip install -e '.[benchmarks]'`")
    return found


def run(*command: object, output: bool = False, statuses: tuple[int, ...] = (0,)) -> bytes:
    words = [str(word) for word in command]
    done = subprocess.run(words, stdout=subprocess.PIPE if output else subprocess.DEVNULL, stderr=subprocess.PIPE)
    if done.returncode not in statuses:
        raise JamparError(f"`{' '.join(words)}` failed:\n{done.stderr.decode(errors='replace').rstrip()}")
    return done.stdout
