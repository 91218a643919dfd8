"""Print a text as HTML, with furigana over its kanji alone: python examples/furigana.py [TEXT]"""

import html
import re
import sys

import jampar

KANJI = re.compile(r"([々〆〇ヶ\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]+)")
HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ"))}


def ruby(base: str, reading: str) -> str:
    return f"<ruby>{html.escape(base)}<rt>{reading}</rt></ruby>"


def with_furigana(surface: str, reading: str) -> str:
    """The kana of 取り引き are found in its reading, and what lies between them belongs to the kanji."""
    pieces = KANJI.split(surface)  # every second one is kanji
    if len(pieces) == 1 or not reading:
        return html.escape(surface)
    pattern = "".join("(.+?)" if at % 2 else re.escape(piece.translate(HIRAGANA)) for at, piece in enumerate(pieces))
    match = re.fullmatch(pattern, reading)
    if match is None:  # it has letters or digits too, as Tシャツ姿 has
        return ruby(surface, reading)
    return "".join(ruby(piece, match[at // 2 + 1]) if at % 2 else html.escape(piece) for at, piece in enumerate(pieces))


text = sys.argv[1] if len(sys.argv) > 1 else "日本橋で待ち合わせて、ピアノを弾いた。"
for line in text.splitlines():
    print(f"<p>{''.join(with_furigana(m.surface, m.reading) for m in jampar.parse(line)[0].morphemes)}</p>")
