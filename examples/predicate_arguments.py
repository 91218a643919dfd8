"""Print each predicate with its arguments: python examples/predicate_arguments.py [TEXT]"""

import sys

import jampar

SAMPLE = "太郎は花子が書いた本を読んだ。犬と猫が庭で遊んでいる。"
FUNCTION_WORDS = {"ADP", "AUX", "PART", "SCONJ", "PUNCT"}


def split(bunsetsu: jampar.Bunsetsu) -> tuple[str, str]:
    """Its content words and its particles: 太郎 and は."""
    content = "".join(word.surface for word in bunsetsu.words if word.upos not in FUNCTION_WORDS)
    return content, "".join(word.surface for word in bunsetsu.words if word.pos == "助詞")


def is_predicate(bunsetsu: jampar.Bunsetsu) -> bool:
    return any(word.pos in ("動詞", "形容詞", "判定詞") for word in bunsetsu.words)


[parse] = jampar.parse(sys.argv[1] if len(sys.argv) > 1 else SAMPLE)
phrases, graph = parse.bunsetsu, parse.to_networkx()


def conjuncts(at: int) -> list[str]:
    """犬と猫が is two subjects."""
    partners = [source for source in graph.predecessors(at) if phrases[source].relation == "P"]
    return [*(noun for source in partners for noun in conjuncts(source)), split(phrases[at])[0]]


for at, predicate in enumerate(phrases):
    if is_predicate(predicate):
        nouns = [source for source in graph.predecessors(at) if not is_predicate(phrases[source])]
        arguments = [f"{case}={'+'.join(conjuncts(noun))}" for noun in nouns if (case := split(phrases[noun])[1])]
        print(predicate.text.rstrip("、。"), *arguments, sep="\t")
