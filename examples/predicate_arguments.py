"""Print who did what to whom, as triples: python examples/predicate_arguments.py [TEXT]"""

import sys

import jampar

SAMPLE = (
    "警視庁は3日、会社員の山本健太容疑者（34）を逮捕した。"
    "楽天モバイルは新しい料金プランを発表し、東京と大阪に店舗を開いた。"
    "ソニーが開発したカメラは、多くの写真家に使われている。"
)

[parse] = jampar.parse(sys.argv[1] if len(sys.argv) > 1 else SAMPLE)


def shown(argument: jampar.Argument) -> str:
    """Its text, with the type of any entity in it."""
    types = [e.type for e in parse.entities if e.start < argument.end and argument.text_start < e.end]
    return f"{argument.text}({types[-1]})" if types else argument.text


for predicate in parse.predicates:
    subjects = [argument for argument in predicate.arguments if argument.case == "ガ"]
    others = [argument for argument in predicate.arguments if argument.case != "ガ"]
    for subject in subjects:
        for other in others:
            print(shown(subject), predicate.text, f"{other.case}={shown(other)}", sep="\t")
