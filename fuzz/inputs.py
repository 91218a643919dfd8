"""Makes files that are nearly right, as those get furthest."""

import copy
import zlib
from array import array

from jampar.morphology.pos import pos_tree
from jampar.support import storage
from tests.text.text_promises import random_text

_SYNTAX = [*'()"\\#:@$%*=|~,;\t\n\r \0', ":cost", ":features", "(:or", "\ufeff", "１", "9" * 30, "-"]
_NUMBERS = [0, 1, -1, 5, -40, 700, -3000, 65535, 10**6, -(10**6), 2**31 - 1, -(2**31)]
_TERMS = [
    *("@N", "@NNG", "@p", "@pP:が", "@V*0", "@i*%", "@V%", "@x%", "@any", "@S", "$N", "NP", "_Noun"),
    *("_Verb%", "_Final", "V*%", "X", "Y", "X:花", "Y=読む", '@SX:"("', "B1"),
]
_HEADS = ["X", "Y", "X=", "Y*", "NP", "B1", "BE", "BX", "_Noun", "_Final", "_Verb=", "V*="]
_DEFINITIONS = "(X @N) (Y @V*0 @i*%) (NP $N) (_Noun NP) (V*= @V*%) (_Verb= V*%) (_Final _Verb6)"
_PATTERNS = [".", ".+", "[ぁ-ん]+", "(?=花)", "\\b", "(?<=の).", "花|", "\\d*本", "(?s).{30}", "[", "\\s", "(?i)a+"]
_ROWS = [
    "ググる,動詞,ぐぐる,ググる,10",
    "New York,地名",
    "花が",
    "ずら,助動詞",
    "surface,pos,reading",
    "持って来る,動詞,もってくる",
    "ググっ,,,5,動詞,自立,*,*,五段・ラ行,連用タ接続,ググる,ググッ,ググッ",
    "静かな,0,0,5,形容詞,*,ナ形容詞,ダ列基本連体形,静かだ,しずかな,*",
    "わすれ,1,1,5,わすれ,動詞,一般,*,*,下一段-ラ行,連用形-一般,ワスレ,忘れる,*,A,*,*,*",
]


def damaged_text(random, text):
    for _ in range(random.choice([0, 0, 0, 0, 1, 1, 2, 5])):
        start = random.randint(0, len(text))
        stop = start + random.choice([0, 0, 1, 3, 10])
        new = random.choice(["", random.choice(_SYNTAX), random_text(random, 2), text[start:stop] * 2])
        text = text[:start] + new + text[stop:]
    return text


def damaged_bytes(random, data):
    data = bytearray(data)
    for _ in range(random.choice([0, 1, 1, 3])):
        start = random.randint(0, len(data))
        data[start : start + random.choice([0, 1, 1, len(data)])] = random.randbytes(random.choice([0, 1, 4]))
    return bytes(data)


def rules(random):
    def item(depth):
        if depth > 3 or random.random() < 0.7:
            return random.choice(_TERMS)
        opening = random.choice([":or", ":seq", ":opt", ":many", ":some", "Sub", "B2"])
        return f"({opening} {items(depth + 1)})"

    def items(depth):
        return " ".join(item(depth) for _ in range(random.randint(1, 3)))

    def form():
        cost, tests = f":cost {random.choice(_NUMBERS[:10])}", [term for term in _TERMS if term[0] in "@$"]
        pair = " ".join(random.choices([*tests, "$START", "$END"], k=2))
        return random.choice(
            [
                f"({random.choice(_HEADS[:2] + _HEADS[4:10])} {items(0)} {cost})",
                f"({random.choice(_HEADS)} {items(0)} :features (kakari 連用) (a b))",
                f"({random.choice([':within', ':across'])} {pair} {random.choice([cost, ':cost never'])})",
                f'(:pattern @{_symbol(random)} "{random.choice(_PATTERNS)}" {random.choice(["", cost])})',
                f"(:relation r {pair} {cost})",
            ]
        )

    return "\n".join([_DEFINITIONS, *(form() for _ in range(random.randint(1, 3)))])


def dictionary(random):
    def row():
        surface = random.choice([random_text(random, 2), "花", "の", "る", "咲く", "い", "する", "来る", "だ", "3"])
        return f"{surface},{_symbol(random)},,,{random.choice(_NUMBERS[:10])}"

    return "\n".join(random.choice([row(), random.choice(_ROWS)]) for _ in range(random.randint(1, 3)))


def _symbol(random):
    return random.choice(pos_tree().nodes).symbol


def write_damaged_model(random, path, version, contents):
    """A model whose checksum is right, so that the damage reaches the checks behind it."""
    header, arrays = copy.deepcopy(contents.header), dict(contents.arrays)
    name = random.choice(list(arrays))
    code = memoryview(arrays[name]).format
    values = arrays[name] = array(code, bytes(arrays[name]))
    choice = random.randrange(6)
    if choice == 0:
        _damage_json(random, header)
    elif choice == 1:
        del values[random.choice([0, 1, len(values) // 2, len(values) - 1]) :]
    elif choice == 2:
        arrays[name] = array(random.choice("Biq"), bytes(values)[: len(values) // 8 * 8])
    elif values:
        for _ in range(random.choice([1, 1, 5, 5000])):
            number = random.choice([*_NUMBERS, random.getrandbits(63) if code == "q" else 2])
            values[random.randrange(len(values))] = number % 256 if code == "B" else number
    storage.save(path, "model", version, header, arrays)
    if choice == 3:
        data = path.read_bytes()
        rest = damaged_bytes(random, data[32:2000]) + data[2000:]
        path.write_bytes(data[:24] + zlib.crc32(rest).to_bytes(4, "little") + data[28:32] + rest)


def _damage_json(random, value):
    key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
    if value[key] and isinstance(value[key], dict | list) and random.random() < 0.8:
        _damage_json(random, value[key])
    else:
        value[key] = random.choice([None, [], {}, "", "table:x", _symbol(random), 1.5, True, *_NUMBERS])
