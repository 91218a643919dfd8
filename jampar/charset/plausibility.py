"""How much a decoding of some bytes looks like Japanese.

A decoding's cost is roughly the bits that it would take to write, given how common each kind of
character is. All decodings are of the same bytes, so their costs compare.
"""

import re
import unicodedata
from functools import cache

from jampar.dictionary.system import shipped_lexicons

_SAMPLE_CHARACTERS = 400  # of each decoding, for the tests that are slow
_ASCII, _HIRAGANA, _KATAKANA, _NARROW_KANA, _COMMON, _RARE, _IMPOSSIBLE = 6.0, 7.0, 8.5, 6.25, 12.5, 18.0, 32.0
_OUT_OF_PLACE = 9.0
_IN_A_WORD = 3.5  # saved by each byte of a word that the lexicon has
_MARGIN = 7.0  # by which the best decoding must beat the next
_MOST_MEAN_BITS = 16.0

# By the row of JIS X 0208: punctuation, symbols, Latin, the two kana, circled digits and the first level of kanji
_ROW_BITS = {1: _KATAKANA, 2: _COMMON, 3: _KATAKANA, 4: _HIRAGANA, 5: _KATAKANA, 13: _COMMON}
_ROW_BITS |= dict.fromkeys(range(16, 48), _COMMON)

_NARROW = "\uff61-\uff9f"
_MISPLACED = re.compile(
    "(?<![\uff73\uff76-\uff84\uff8a-\uff8e])\uff9e|(?<![\uff8a-\uff8e])\uff9f"  # a voicing mark on the wrong kana
    "|(?<![\uff66-\uff9f])[\uff61\uff63-\uff70]"  # what cannot start a word
    "|(?<![\uff72\uff77\uff7c\uff81\uff83\uff86\uff8b\uff8c\uff90\uff98\uff9e\uff9f])[\uff6c-\uff6e]"
    f"|[{_NARROW}](?=[\u4e00-\u9fff])|[\u4e00-\u9fff](?=[{_NARROW}])"
    "|(?<=[A-Za-z])[^\0-\x7f](?![^\0-\x7f])(?:(?<![\u3000-\u30ff])|(?=[a-z]))"  # an accent of a Western code page
)
_KANA = re.compile("[\u3041-\u30ff]")
_KANJI_RUN = re.compile("[\u4e00-\u9fff]{2,}")
_WORD_RUN = re.compile(f"[\u4e00-\u9fff]{{2,}}|[{_NARROW}]{{2,}}")
_EVERYDAY = re.compile("[\t\n\r -~\u3000-\u30ff\uff01-\uff9f]")


@cache
def _bits(character: str) -> float:
    if character.isascii():
        return _ASCII if character.isprintable() or character.isspace() else _RARE
    if "\uff61" <= character <= "\uff9f":
        return _NARROW_KANA if character >= "\uff71" else _KATAKANA
    if character == "\ufffd" or unicodedata.category(character) in ("Cc", "Co", "Cn"):
        return _IMPOSSIBLE
    if "\uff01" <= character <= "\uff5e":
        return _KATAKANA
    code = character.encode("euc_jis_2004", "ignore")
    return _ROW_BITS.get(code[0] - 0xA0, _RARE) if len(code) == 2 else _RARE


def _cost(text: str) -> float:
    return sum(map(_bits, text)) + _OUT_OF_PLACE * len(_MISPLACED.findall(text))


def _is_word(spelling: str) -> bool:
    """Whether jumandic has it. Nonsense would too often spell one of SudachiDict's rare words and names."""
    lexicon = shipped_lexicons()[-1]
    return any(entry.origin == lexicon.name for entry in lexicon.find(spelling))


def _known_share(runs: list[str]) -> float:
    """How much of some runs of letters the lexicon's longer words cover."""
    covered = size = 0
    for written in runs:
        run, at = unicodedata.normalize("NFKC", written)[:_SAMPLE_CHARACTERS], 0
        shortest = 3 if _KANA.match(run) else 2
        while at < len(run):
            lengths = range(min(8, len(run) - at), shortest - 1, -1)
            length = next((length for length in lengths if _is_word(run[at : at + length])), 0)
            covered, at = covered + length, at + (length or 1)
        size += len(run)
        if size > _SAMPLE_CHARACTERS:
            break
    return covered / (size or 1)


def _saving(text: str) -> float:
    runs = _WORD_RUN.findall(text)
    return _IN_A_WORD * _known_share(runs) * len("".join(runs).encode("cp932", "replace"))


def everyday_share(text: str) -> float:
    """The share of ASCII, kana and punctuation."""
    return len(_EVERYDAY.findall(text)) / len(text)


def is_plausible(text: str) -> bool:
    wide = [character for character in text if not character.isascii()]
    cost = sum(map(_bits, wide)) + _OUT_OF_PLACE * len(_MISPLACED.findall(text))
    return cost <= _MOST_MEAN_BITS * len(wide)


def _is_other_language(text: str) -> bool:
    """Korean and Chinese in their own EUC read as kanji that make no words."""
    runs = _KANJI_RUN.findall(text)
    return sum(map(len, runs)) >= 10 and not _KANA.search(text) and _known_share(runs) < 0.25


def likeliest(decodings: dict[str, str]) -> list[str]:
    """The codec of the best decoding, several if they are close, or none if all are nonsense."""
    costs = {codec: _cost(text) for codec, text in decodings.items()}
    whole = [codec for codec, text in decodings.items() if "\ufffd" not in text]
    if len(whole) > 1:
        costs |= {codec: costs[codec] - _saving(decodings[codec]) for codec in whole}
    best = min(costs, key=costs.__getitem__)
    close = [codec for codec in whole if costs[codec] - costs[best] < _MARGIN] or [best]
    if len(close) > 1:
        return close
    text = decodings[close[0]]
    if close[0].startswith("euc") and _is_other_language(text):
        return []
    # A file with one bad byte in it is still in its encoding, and decoding it will name the line.
    rest = text.replace("\ufffd", "", 1)
    return close if not rest.isascii() and is_plausible(rest) else []
