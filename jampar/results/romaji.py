"""Words in modified Hepburn, as lexicon/speech.txt says."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby, pairwise

from jampar.results.morpheme import Morpheme
from jampar.results.pronunciation import LONG, spoken
from jampar.results.ruby_placing import is_counted
from jampar.results.word_tables import cells_of, pairs_of, symbols_of

_DOUBLING, _NASAL = "っ", "ん"
_MACRON = "\u0304"


def romanised(morphemes: Sequence[Morpheme]) -> str:
    """A line with spaces between its words. What has no reading, or is in Latin letters, stays."""
    words: list[list[Morpheme]] = []
    for morpheme in morphemes:
        if words and _is_joined(words[-1], morpheme):
            words[-1].append(morpheme)
        else:
            words.append([morpheme])
    return " ".join([text for word in words if (text := _letters(_sounds(word)).strip())])


def _is_joined(word: list[Morpheme], following: Morpheme) -> bool:
    last = word[-1]
    if last.surface.isspace() or following.surface.isspace() or following.lemma in cells_of("speech", "stands-apart"):
        return False
    if last.pos in symbols_of("speech", "joins-next") or following.pos in symbols_of("speech", "joins-last"):
        return True
    if following.pos in symbols_of("speech", "joins-verb"):
        return last.pos in symbols_of("speech", "verb")
    if following.surface in (_DOUBLING, LONG) or is_counted(last, following):
        return True
    if last.reading.endswith(_DOUBLING):
        return last.pos not in symbols_of("speech", "cut-short")
    return _plain(last).isascii() and _plain(following).isascii()


def _plain(morpheme: Morpheme) -> str:
    return unicodedata.normalize("NFKC", morpheme.surface)


def _sounds(word: list[Morpheme]) -> str:
    """A word in kana, but for what is not to be read. Digits are read only with a counter."""
    counted = {part.start for pair in pairwise(word) if is_counted(*pair) for part in pair}

    def is_read(morpheme: Morpheme) -> bool:
        return bool(morpheme.reading) and (morpheme.start in counted or not _plain(morpheme).isascii())

    pieces = []
    for are_read, run in groupby(word, is_read):
        parts = list(run)
        pieces.append(spoken(parts, "long") if are_read else "".join(map(_unread, parts)))
    return "".join(pieces)


def _unread(morpheme: Morpheme) -> str:
    text = "".join([pairs_of("speech", "mark").get(character, character) for character in morpheme.surface])
    return plain if (plain := unicodedata.normalize("NFKC", text)).isascii() else text


def _letters(text: str) -> str:
    table = pairs_of("speech", "romaji")
    text = re.sub(
        ".[ぁぃぅぇぉゃゅょゎ]?", lambda kana: table.get(kana[0]) or "".join(map(table.get, kana[0], kana[0])), text
    )
    text = re.sub(f"{_NASAL}(?=[aiueoy])", "n'", text).replace(_NASAL, "n")
    text = re.sub(f"{_DOUBLING}+(?=([b-df-hj-np-tv-z])?)", lambda mark: (mark[1] or "").replace("c", "t"), text)
    text = re.sub(f"([aiueo]){LONG}+", lambda long: unicodedata.normalize("NFC", long[1] + _MACRON), text)
    return re.sub(f"(?<=[a-z]){LONG}+", "", text).replace(LONG, "-")
