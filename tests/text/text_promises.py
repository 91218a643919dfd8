"""What is promised for every string, and awkward strings to try it on. The fuzzer uses these too."""

import json
import re
from itertools import accumulate
from xml.dom import minidom

import regex
import rhoknp

from jampar.formats import FORMATS, formatter, framing

_RANGES = [
    (0x00, 0x7F),
    (0x80, 0x36F),
    (0x600, 0x6FF),
    (0x900, 0xEFF),
    (0x1100, 0x11FF),
    (0x2000, 0x33FF),
    (0x3041, 0x30FF),
    (0x4E00, 0x9FFF),
    (0xAC00, 0xD7A3),
    (0xFE00, 0xFFFF),
    (0x1F1E6, 0x1F1FF),
    (0x1F300, 0x1FAFF),
    (0xE000, 0x10FFFF),
]
_PIECES = [
    *("梅の花が", "咲きました", "読ん", "だ", "です", "すごー", "ぅ", "ゃ", "っ", "ー", "〜", "東京"),
    *("物価安定", "お", "する", "三", "本", "12,800", "3.5", "ｶ", "ﾞ", "ﾊﾟ", "Ａ", "゛", "。", "、"),
    *("！", "?", ".", "「", "」", "(", ")", '"', "<", ">", "&", "]]>", "|", "/", "\\", "\\t", "␣", "#"),
    *("*", "+", "@", "_", "EOS", "-1D", "http://a.b/", "a@b.c", "👩", "🏽", "❤", "‼", "㍿", " ", "\t", "\n"),
    *"\r\0\x1b\x85\u2028\u3000\u3099\u0301\u200d\ufe0f\ufeff\u20e3\u0600\u094d\U000e0100",
]


def random_text(random, most=12):
    def piece():
        text = random.choice(_PIECES) if random.random() < 0.7 else chr(random.randint(*random.choice(_RANGES)))
        return text * random.choice([1] * 9 + [2, 5])

    return "".join(piece() for _ in range(random.randint(0, most)))


def cluster_boundaries(text):
    return {0, *accumulate(map(len, regex.findall(r"\X", text)))}


def check_parses(text, parses):
    assert parses
    assert [parse.cost for parse in parses] == sorted(parse.cost for parse in parses)
    boundaries = cluster_boundaries(text)
    for parse in [*parses, parses[0].packed()]:
        assert parse.text == text
        assert "".join(morpheme.surface for morpheme in parse.morphemes) == text
        assert "".join(bunsetsu.text for bunsetsu in parse.bunsetsu) == text
        assert parse.tree.morphemes == parse.morphemes
        reached = 0
        for morpheme in parse.morphemes:
            assert reached == morpheme.start < morpheme.end
            assert text[morpheme.start : morpheme.end] == morpheme.surface
            assert morpheme.end in boundaries
            assert morpheme.lemma
            reached = morpheme.end


def check_sentences(text, sentences):
    assert "".join(sentence.text for sentence in sentences) == text
    boundaries = cluster_boundaries(text)
    for sentence in sentences:
        assert sentence.text == text[sentence.start : sentence.end] != ""
        assert sentence.end in boundaries


def check_formats(text, parses):
    """Every format prints the parses, and those that can be read back give the text."""
    for name in FORMATS:
        printed = formatter(name)(parses, 1)
        assert printed.endswith("\n") or (name in ("csv", "conllu") and not text.strip()), name
        printed.encode()
        if name == "svg":
            minidom.parseString(printed.join(framing(name)).partition("</svg>")[0] + "</svg>")
        if name in _READERS:
            assert _READERS[name](printed) == [_AS_PRINTED.get(name, str)(text)] * len(parses), name


def _unescaped(text):
    return re.sub(r"\\(.)", lambda match: {"n": "\n", "r": "\r"}.get(match[1], match[1]), text)


def _lines(printed):
    assert "\r" not in printed
    return printed.split("\n")[:-1]


def _from_path(printed):
    morpheme = re.compile(r"((?:\\.|[^\\/|()])+)\([$\w]+\)(?:[/|]|$)")
    return [_unescaped(morpheme.sub(r"\1", line.partition(":")[2])) for line in _lines(printed)]


def _from_tree(printed):
    blocks = re.split(r"(?m)^\d+/-?\d+:.*\n", printed)[1:]
    return [_unescaped("".join(re.findall(r"(?m)^[| ]*-< @[$\w]+:((?:\\.|[^\\/])+)/", block))) for block in blocks]


def _from_bunsetsu(printed):
    return [_unescaped("".join(re.findall(r"\\.|[^|]", line))) for line in _lines(printed)]


def _from_jsonl(printed):
    [line] = printed.splitlines()
    parses = json.loads(line)["parses"]
    return ["".join(m["surface"] for b in parse["bunsetsu"] for m in b["morphemes"]) for parse in parses]


def _from_knp(printed):
    blocks = re.findall(r"(?ms)^# S-ID:.*?^EOS\n", printed)
    assert "".join(blocks) == printed
    return ["".join(morpheme.text for morpheme in rhoknp.Sentence.from_knp(block).morphemes) for block in blocks]


def _on_one_line(text):
    return text.replace("\n", "\\n").replace("\r", "\\r")


_READERS = {
    "path": _from_path,
    "tree": _from_tree,
    "bunsetsu": _from_bunsetsu,
    "wakati": lambda printed: [line.replace(" ", "") for line in _lines(printed)],
    "jsonl": _from_jsonl,
    "knp": _from_knp,
}
_AS_PRINTED = {"wakati": lambda text: _on_one_line(text).replace(" ", ""), "knp": _on_one_line}
