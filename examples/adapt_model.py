"""Adapt the shipped model to corrected sentences: python examples/adapt_model.py

adapt_model.txt holds path lines as `jmp` prints them, with the mistakes put right (these are model-labelled).
"""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import jampar

GOLD = Path(__file__).with_name("adapt_model.txt")
TEXTS = ["今日もくるまでまつ。", "母がくるまでまつ。"]

with TemporaryDirectory() as folder:
    model = Path(folder, "adapted.model")
    train = [sys.executable, "-m", "jampar", "train", GOLD, "--from", "default", "--runs", "1", "-o", model]
    subprocess.run(train, check=True, stdout=sys.stderr)
    adapted = jampar.Parser(model=model)

for text in TEXTS:
    print("before", jampar.parse(text)[0])
    print("after ", adapted.parse(text)[0])
