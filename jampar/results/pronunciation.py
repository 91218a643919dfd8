"""How a word is spoken, as lexicon/speech.txt says."""

import re
from collections.abc import Sequence
from functools import lru_cache

from jampar.results.morpheme import Morpheme
from jampar.results.ruby_alignment import aligned
from jampar.results.word_tables import cells_of, pairs_of, rows_of, symbols_of
from jampar.text.characters import own_reading
from jampar.text.normalised import normalise

LONG = "ー"
_KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}
_IN_KATAKANA = re.compile("[ァ-ヺｦ-ﾟー]+")


def pronunciation(morphemes: Sequence[Morpheme]) -> str:
    """The sounds of a word in katakana, or nothing if its reading is not known."""
    kana = spoken(morphemes, "long", "also-long")
    for written, said in pairs_of("speech", "said").items():
        if kana.endswith(written) and kana.removesuffix(written) in ("", *cells_of("speech", "said-after")):
            kana = kana.removesuffix(written) + said
    return kana.translate(_KATAKANA)


def spoken(morphemes: Sequence[Morpheme], *keys: str) -> str:
    """The sounds of a word in hiragana, with ー for the long vowels that the table lists under some keys."""
    whole = ""
    for morpheme in morphemes:
        if not (reading := morpheme.reading):
            return ""
        last = whole[-1:] if morpheme.pos in symbols_of("speech", "lengthens") else ""
        whole += _spoken(morpheme.surface, reading, morpheme.pos, last, keys)
    return whole


@lru_cache(maxsize=1 << 14)
def _spoken(surface: str, reading: str, symbol: str, last: str, keys: tuple[str, ...]) -> str:
    """The sounds of a morpheme. Its first may lengthen `last`."""
    if LONG in surface and LONG not in reading:  # a stretched spelling has the reading of the plain word
        reading = own_reading(normalise(surface)) or reading + LONG * surface.endswith(LONG)
    particle = pairs_of("speech", "particle").get(reading.rstrip(LONG)[-1:])
    if particle and symbol in symbols_of("speech", "has-particle") and _ends_in_particle(surface, reading, symbol):
        size = len(reading.rstrip(LONG))
        reading = reading[: size - 1] + particle + reading[size:]
    is_foreign = _IN_KATAKANA.fullmatch(surface) or surface.isascii() and not surface[0].isdigit()
    starts, sounds = _starts(surface, reading), []
    for at, kana in enumerate(reading):
        is_long = not is_foreign and at not in starts and any(last in _lengthened(key, kana) for key in keys if last)
        last = LONG if is_long else kana
        sounds.append(pairs_of("speech", "sound").get(last, last))
    return "".join(sounds)


def _ends_in_particle(surface: str, reading: str, symbol: str) -> bool:
    kana = reading.rstrip(LONG)
    if symbol in symbols_of("speech", "is-particle"):
        return True
    return kana[-1] in surface and kana.endswith(tuple(cells_of("speech", "ends-in-particle")))


@lru_cache(maxsize=512)
def _lengthened(key: str, vowel: str) -> str:
    return "".join([kana for own, kana in rows_of("speech", key) if own == vowel])


def _starts(surface: str, reading: str) -> set[int]:
    """The places in a reading where a new part of the word starts, so that a vowel there is said anew."""
    half = len(reading) // 2
    starts = {half} if reading == 2 * reading[:half] and half > 1 else set()
    starts |= {len(reading) - len(end) for end in cells_of("speech", "apart-kana") if surface.endswith(end)}
    at = reached = 0
    for start, end, kana in aligned(surface, reading):
        at += start - reached
        starts |= {at} if start else set()
        if end - start > 1:
            starts |= {at + place for place, vowel in enumerate(kana) if vowel in cells_of("speech", "apart-vowel")}
        for place, kanji in enumerate(surface[start:end]):
            for own in pairs_of("speech", "apart").get(kanji, "").split("|"):
                if own and (place or end - start == 1) and (found := kana.rfind(own)) > 0:
                    is_last = start + place + 1 == end
                    starts |= {at + found} if kana.endswith(own) or not is_last else set()
        at, reached = at + len(kana), end
    return starts
