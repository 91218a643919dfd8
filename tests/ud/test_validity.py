"""`-f conllu` passes `udvalidate`: at level 5 in short units, and at level 3 in morphemes."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

import jampar
from jampar.corpus.gold import read_gold
from jampar.formats.conllu import conllu

CASES = Path(__file__).parents[1] / "cases"
CORPUS = Path(os.environ.get("JAMPAR_CORPUS", Path(__file__).parents[3] / "shared" / "corpus"))
UNITS = pytest.mark.parametrize(("short", "level"), [(True, 5), (False, 3)], ids=["short", "default"])


def errors(texts, short, level, path, n=1):
    """What the validator says of each sentence that fails."""
    blocks = [block for number, text in enumerate(texts, 1) for block in conllu(jampar.parse(text, n), number, short)]
    path.write_text("".join(blocks), encoding="utf-8", newline="\n")
    program = [sys.executable, "-X", "utf8", "-c", "from udtools.cli import main; exit(main())"]
    options = ["--lang", "ja", "--level", str(level), "--max-err", "0"]
    done = subprocess.run([*program, *options, path], capture_output=True, encoding="utf-8")
    found = dict(re.findall(r"Sent ([\d-]+).*?\]: (\[L\d (?!WARNING).*)", done.stdout + done.stderr))
    assert (done.returncode == 0) == ("PASSED" in done.stdout + done.stderr) == (not found), done.stderr
    return found


@UNITS
def test_plain_text(short, level, tmp_path):
    texts = (CASES / "bunsetsu.tsv").read_text(encoding="utf-8").replace("|", "").splitlines()
    assert errors(texts, short, level, tmp_path / "a.conllu", 2) == {}


@UNITS
def test_awkward_text(short, level, tmp_path):
    random = Random(0)
    pieces = [*"花が 咲いた 情報処理 ｶﾞｽ か\u3099 。 ！ 「 」 _ | = a 😊".split(), *" \t\u3000\n"]  # noqa: SIM905
    awkward = map(json.loads, (CASES / "text.jsonl").read_text(encoding="utf-8").split("\n")[:-1])
    texts = [*awkward, *["".join(random.choices(pieces, k=8)) for _ in range(200)]]
    assert errors(texts, short, level, tmp_path / "a.conllu", 2) == {}


@pytest.mark.skipif(not CORPUS.is_dir(), reason="the corpus is not part of the project; name it with JAMPAR_CORPUS")
@UNITS
def test_the_dev_text(short, level, tmp_path):
    texts = [sentence.text for path in sorted(CORPUS.glob("*-dev.knp.gz")) for sentence in read_gold(path)]
    assert len(errors(texts, short, level, tmp_path / "dev.conllu")) < len(texts) / 100
