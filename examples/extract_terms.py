"""Count the terms in compound nouns, inner ones too: python examples/extract_terms.py [FILE]"""

import sys
from collections import Counter
from pathlib import Path

import jampar

SAMPLE = """\
政府は物価安定対策を発表した。
物価安定は中央銀行の目標でもある。
中央銀行総裁が物価安定対策について語った。"""

terms: Counter[str] = Counter()


def count(dependent: str, head: str, relation: str) -> str:
    """Each bracket is a term: [[物価 安定] 対策] gives 物価安定 and 物価安定対策, but not 安定対策."""
    terms[dependent + head] += 1
    return dependent + head


text = Path(sys.argv[1]).read_text(encoding="utf-8") if len(sys.argv) > 1 else SAMPLE
for line in text.splitlines():
    for compound in jampar.parse(line)[0].compounds:
        compound.fold(lambda word: word.surface, count)

for term, frequency in terms.most_common(20):
    print(f"{frequency}\t{term}")
