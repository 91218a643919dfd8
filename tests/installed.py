"""Runs an installed jampar as a user would, outside the checkout. It needs only the standard library.

    python tests/installed.py                 the jampar of this environment
    python tests/installed.py SOURCE…         each wheel, sdist or git URL, installed in a new environment

If JAMPAR_COMPILE is `on` or `off`, the engine must be compiled or interpreted.
"""

import json
import os
import subprocess
import sys
import sysconfig
import tempfile
import venv
from contextlib import chdir
from pathlib import Path

TEXT = "太郎は花子が書いた本を読んだ。"
WORDS = "太郎 は 花子 が 書いた 本 を 読んだ 。\n"
MOST_WHEEL_BYTES = 45_000_000
ENGINES = {"on": "compiled", "off": "interpreted"}


def run(program, *arguments, given=""):
    command = [Path(sysconfig.get_path("scripts"), program), *arguments]
    return subprocess.run(command, input=given.encode(), stdout=subprocess.PIPE, check=True).stdout.decode()


def expect(found, wanted):
    if found != wanted:
        sys.exit(ascii(f"expected {wanted}, but got {found}"))


def check_commands():
    version = run("jmp", "--version")
    expect(ENGINES.get(os.environ.get("JAMPAR_COMPILE"), "") in version, True)
    expect(run("jmp", "-f", "words", TEXT), WORDS)
    expect(run("jmp", "-f", "reading", given=TEXT), "たろうははなこがかいたほんをよんだ。\n")
    expect(run("jampar", "compound", "物価安定対策").count("[[物価 安定] 対策]"), 1)
    expect("@" in run("jampar", "gloss", "_Te"), True)
    expect(run("jmp", "-f", "svg", TEXT).count("</svg>"), 1)
    print(version, end="")


def check_users_files():
    Path("本文.txt").write_bytes(f"{TEXT}\r\n".encode("cp932") * 3)
    expect(run("jmp", "-f", "words", "-j", "2", "-i", "本文.txt"), WORDS * 3)
    Path("words.csv").write_text("ぽげる,動詞\n", encoding="utf-8-sig")
    expect(run("jmp", "--field", "lemma", "-u", "words.csv", "ぽげった"), "ぽげる\n")
    Path("my.rules").write_text("(BE @any:猫 @any:犬 :cost -5000)\n", encoding="utf-8")
    for _ in ("compiled", "cached"):
        expect(json.loads(run("jmp", "-f", "jsonl", "-g", "my.rules", "猫犬"))["parses"][0]["cost"] < 0, True)


def check_library():
    import jampar
    from jampar.support.resources import LEXICON

    [parse] = jampar.parse(TEXT)
    expect([bunsetsu.head for bunsetsu in parse.bunsetsu], [4, 2, 3, 4, None])
    expect([token.surface for token in parse.tokens][-3:], ["読ん", "だ", "。"])
    expect([entity.text for entity in jampar.parse("東京へ行く。")[0].entities], ["東京"])
    expect([predicate.lemma for predicate in parse.predicates], ["書く", "読む"])
    package = Path(jampar.__file__).parent
    for name in ("py.typed", "workbench/page/index.html", "workbench/page/japanese.tsv"):
        expect((name, (package / name).is_file()), (name, True))
    expect((LEXICON / "encoder.model").is_file(), True)


def check_this_environment():
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["JAMPAR_CACHE"] = folder
        check_commands()
        check_users_files()
        check_library()


def check_install(source):
    if source.endswith(".whl") and (size := os.path.getsize(source)) > MOST_WHEEL_BYTES:
        sys.exit(f"{source} has {size:,} bytes, which is over {MOST_WHEEL_BYTES:,}")
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True, symlinks=os.name != "nt")
        python = Path(folder, "Scripts" if os.name == "nt" else "bin", "python")
        subprocess.run([python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", source], check=True)
        subprocess.run([python, "-I", __file__], check=True)
    print(f"{source} installs and runs")


if __name__ == "__main__":
    for source in sys.argv[1:]:
        check_install(source)
    if len(sys.argv) == 1:
        check_this_environment()
