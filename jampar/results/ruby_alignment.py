"""Finds which part of a reading belongs to which part of a spelling."""

import re
from functools import lru_cache

from jampar.results.ruby import Ruby
from jampar.text.characters import KANJI, own_reading
from jampar.text.normalised import normalise

_KANA = "ぁ-ゔゝゞァ-ヴヷ-ヺーｦ-ﾟ\u3099\u309a"
_RUN = re.compile(f"[{_KANA}]+|([^{_KANA}]+)")
_MOST_RUNS = 12  # more could take too long to align
has_kanji = re.compile(f"[{KANJI}]").search


@lru_cache(maxsize=1 << 14)
def aligned(surface: str, reading: str) -> tuple[Ruby, ...]:
    """The reading of each run that is not kana. Where the kana do not settle that, as in 物の怪, the runs share one."""
    runs = list(_RUN.finditer(surface))
    if len(runs) <= _MOST_RUNS:
        pattern = "".join(["(.+?)" if run[1] else re.escape(own_reading(normalise(run[0]))) for run in runs])
        shortest, longest = re.fullmatch(pattern, reading), re.fullmatch(pattern.replace("+?", "+"), reading)
        if shortest and longest and shortest.groups() == longest.groups():
            spans = [run.span() for run in runs if run[1]]
            return tuple([Ruby(*span, kana) for span, kana in zip(spans, shortest.groups(), strict=True)])
    return (trimmed(surface, reading),)


def trimmed(surface: str, reading: str) -> Ruby:
    """One ruby for a whole word, but for the kana at its ends."""
    start, end = 0, len(surface)
    while end - start > 1 and len(reading) > 1 and own_reading(surface[end - 1]) == reading[-1]:
        end, reading = end - 1, reading[:-1]
    while end - start > 1 and len(reading) > 1 and own_reading(surface[start]) == reading[0]:
        start, reading = start + 1, reading[1:]
    return Ruby(start, end, reading)
