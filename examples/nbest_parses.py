"""List the different parses of an ambiguous text: python examples/nbest_parses.py [TEXT]"""

import sys

import jampar

text = sys.argv[1] if len(sys.argv) > 1 else "くるまでまつ。"

# Many paths differ only in a part of speech, so keep the best of those that are spoken and cut alike.
costs: dict[str, int] = {}
for parse in jampar.parse(text, n=30):
    phrases = ["".join(word.reading or word.surface for word in bunsetsu.morphemes) for bunsetsu in parse.bunsetsu]
    lemmas = [bunsetsu.morphemes[0].lemma for bunsetsu in parse.bunsetsu]
    costs.setdefault(f"{'|'.join(phrases)}\t{' '.join(lemmas)}", parse.cost)

for line, cost in costs.items():
    print(f"{cost}\t{line}")
