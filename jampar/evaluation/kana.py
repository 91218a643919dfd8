"""How well a parser reads: against the kana of whole sentences, and against ruby."""

from collections import Counter
from collections.abc import Sequence

from jampar.corpus.kana import KANA, ReadText
from jampar.morphology.sounds import sounds
from jampar.results.morpheme import Morpheme
from jampar.text.characters import own_reading

KANA_MEASURES = "kana_errors", "kana_sentences", "ruby"


class KanaTally:
    """Spelling (とうきょうは) and pronunciation (トーキョーワ) count as the same, and punctuation is ignored."""

    def __init__(self) -> None:
        self._counts = Counter[str]()

    def add(self, gold: ReadText, morphemes: Sequence[Morpheme]) -> list[tuple[str, str]]:
        """Returns the gold's reading and ours, for each that is wrong."""
        if gold.style == KANA:
            kana, found = gold.spans[0][2], _kana(morphemes)
            wanted = sounds().heard(kana)
            edits = _distance(wanted, sounds().heard(found))
            self._counts.update(edits=edits, kana=len(wanted), sentences=1, right=edits == 0)
            return [(kana, found)] if edits else []
        wrong = []
        for start, end, kana in gold.spans:
            covering = [morpheme for morpheme in morphemes if morpheme.start < end and morpheme.end > start]
            before, after = gold.text[covering[0].start : start], gold.text[end : covering[-1].end]
            if not _fits(before, kana, after, found := _kana(covering)):
                wrong.append((f"{before}{gold.text[start:end]}《{kana}》{after}", found))
        self._counts.update(ruby=len(gold.spans), right_ruby=len(gold.spans) - len(wrong))
        return wrong

    def figures(self) -> dict[str, float]:
        shares = ("edits", "kana"), ("right", "sentences"), ("right_ruby", "ruby")
        return {
            name: round(100 * self._counts[part] / self._counts[whole], 2)
            for name, (part, whole) in zip(KANA_MEASURES, shares, strict=True)
            if self._counts[whole]
        }


def _kana(morphemes: Sequence[Morpheme]) -> str:
    return "".join([morpheme.reading or morpheme.surface for morpheme in morphemes])


def _fits(before: str, ruby: str, after: str, reading: str) -> bool:
    """Whether a word's reading has the ruby in its place. Kanji of the word that have no ruby may read any way."""
    wanted, found = sounds().heard(own_reading(before) + ruby + own_reading(after)), sounds().heard(reading)
    open_start, open_end = (bool(text) and not own_reading(text) for text in (before, after))
    if open_start:
        return wanted in found[1:-1] if open_end else found[1:].endswith(wanted)
    return found[:-1].startswith(wanted) if open_end else found == wanted


def _distance(one: str, other: str) -> int:
    """Levenshtein's."""
    if one == other:
        return 0
    row = list(range(len(other) + 1))
    for done, character in enumerate(one, 1):
        above, row = row, [done]
        for at, rival in enumerate(other):
            row.append(min(above[at + 1] + 1, row[at] + 1, above[at] + (character != rival)))
    return row[-1]
