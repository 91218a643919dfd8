"""The commonest words of a text in Aozora Bunko's markup: python examples/count_words.py [FILE]"""

import sys
from collections import Counter
from pathlib import Path

import jampar

data = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).with_suffix(".txt")).read_bytes()
try:
    markup = data.decode("utf-8")
except UnicodeDecodeError:
    markup = data.decode("cp932")  # as Aozora Bunko gives its files out

counts = Counter(
    word.lemma
    for line in jampar.from_aozora(markup).splitlines()
    for word in jampar.words(line)
    if word.pos in ("名詞", "動詞", "形容詞")
)
for lemma, count in counts.most_common(20):
    print(f"{count}\t{lemma}")
