"""Break a text into lines, only between bunsetsu: python examples/break_lines.py [TEXT [COLUMNS]]"""

import sys
from unicodedata import east_asian_width

import jampar

SAMPLE = "見出しや字幕は、文節の切れ目で改行すると、途中で言葉が切れないので読みやすくなります。"


def width(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text)


text = sys.argv[1] if len(sys.argv) > 1 else SAMPLE
columns = int(sys.argv[2]) if len(sys.argv) > 2 else 28

line = ""
for bunsetsu in jampar.parse(text)[0].bunsetsu:
    if line and width(line + bunsetsu.text) > columns:
        print(line)
        line = ""
    line += bunsetsu.text
print(line)
