"""Keep part numbers whole with one pattern: python examples/part_numbers.py"""

from pathlib import Path

import jampar

TEXT = "XKR-2041をＡＢＣ－００１７に交換した。"

for name, grammars in [("before", []), ("after", [Path(__file__).with_name("part_numbers.rules")])]:
    [parse] = jampar.Parser(grammars=grammars).parse(TEXT)
    print(name, *[word.surface for word in parse.morphemes])
