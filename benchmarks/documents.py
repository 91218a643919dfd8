"""How much longer each kind of document takes at ten times the size: python -m benchmarks.documents"""

import gzip
import os
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

from jampar.cli import jmp, tools

SIZE, GOAL, ROUNDS = 300, 12, 3
_TEXT = "猫が庭で魚を食べ、"
_CUE = f"1\n00:00:01,000 --> 00:00:02,000\n<i>{_TEXT}</i>諦(あきら)めない\n\n"
_PAGE, _TABLE = "jmp --input-format html -f words -i", "jmp --column 文 -f words -i"
_MARKDOWN, _SUBTITLES = _PAGE.replace("html", "markdown"), _PAGE.replace("html", "subtitles")
# A name, a command that takes a file, and the file's start and its repeated part
CASES = [
    ("CSV", _TABLE, "id,文\n", f'1,"{_TEXT}\n雨"\n'),
    ("CSV, one cell", _TABLE, 'id,文\n1,"', f"{_TEXT}\n"),
    ("TSV, open quotes", _TABLE, "id\t文\n", f'1\t"{_TEXT}\n'),
    ("JSON lines", _TABLE, "", f'{{"文": "{_TEXT}"}}\n'),
    ("gzip", "jmp -f words -i", "", f"{_TEXT}\n"),
    ("HTML", _PAGE, "", f"<p>{_TEXT}<ruby>雨<rt>あめ</rt></ruby></p>\n"),
    ("HTML, one block", _PAGE, "", f"<b>{_TEXT}</b>&amp;"),
    ("HTML, open tags", _PAGE, _TEXT, "<a <!-- " * 9),
    ("HTML with furigana", _PAGE.replace("words", "furigana"), "", f"<p>{_TEXT}<b>東</b>京</p>\n"),
    ("Markdown", _MARKDOWN, "", f"- **{_TEXT}**[雨](a.html)\n\n"),
    ("Markdown, open marks", _MARKDOWN, "", f"*{_TEXT}[`](![雨 "),
    ("Subtitles", _SUBTITLES, "", _CUE),
    ("Aozora Bunko", _PAGE.replace("html", "aozora"), "", f"{_TEXT}いろ／＼〔cafe'〕雨《あめ》"),
    ("Plain text with **", "jmp -f words -i", "", f"**{_TEXT}**私 "),
    ("find, two gaps", "jampar find|@N (:many @any) @V (:many @any) @c", "", _TEXT * 3 + "しかし"),
    ("find, nested repeats", "jampar find|(:some (:some (:some (:many @any)))) @c", "", _TEXT * 3 + "しかし"),
]


def _seconds(work: Callable[[], object]) -> float:
    times = []
    with open(os.devnull, "w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
        for _ in range(ROUNDS):
            start = process_time()
            assert work() == 0
            times.append(process_time() - start)
    return min(times)


def _on_file(path: Path, name: str, command: str, start: str, part: str, size: int) -> float:
    data = (start + part * size + '"' * start.endswith('"')).encode()
    path.write_bytes(gzip.compress(data) if name == "gzip" else data)
    words, *pattern = command.split("|")
    program, *arguments = words.split()
    return _seconds(partial({"jmp": jmp, "jampar": tools}[program].main, [*arguments, *pattern, str(path)]))


def _explain(size: int) -> float:
    return _seconds(partial(tools.main, ["explain", _TEXT * (size // 8)]))


def main() -> None:
    print(f"| Input | Seconds | At ten times the size | Ratio (goal: {GOAL}) |\n|---|---|---|---|")
    with TemporaryDirectory() as folder:
        timers = {case[0]: partial(_on_file, Path(folder, "input"), *case) for case in CASES} | {"explain": _explain}
        for name, timer in timers.items():
            small, large = timer(SIZE), timer(10 * SIZE)
            print(f"| {name} | {small:.3f} | {large:.3f} | {large / small:.1f} |", flush=True)


if __name__ == "__main__":
    main()
