"""Print a text with furigana in brackets, and then in romaji: python examples/furigana.py [TEXT]

`jmp -f furigana` prints HTML. This shows how to write any other notation.
"""

import sys

import jampar

text = jampar.furigana(sys.argv[1] if len(sys.argv) > 1 else "20歳の誕生日に待ち合わせて、ピアノを弾いた。")
reached = 0
for _, end, reading in text.ruby:
    print(f"{text[reached:end]}({reading})", end="")
    reached = end
print(text[reached:])
print(jampar.romaji(text))
