"""The accuracy figures. docs/measurements.md defines each."""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby

from jampar.corpus.conventions import disputed, names
from jampar.corpus.gold import GoldSentence, GoldWord
from jampar.morphology.conjugation import conjugation
from jampar.morphology.juman import juman

F1_MEASURES = ("bunsetsu", "strict", "word", "pos", "subpos", "lemma", "reading")
_PATH_MEASURES = ("bunsetsu", "strict", "word", "pos")  # a path line has no readings or lemmas
_ARC_MEASURES = ("dependency", "labelled")
MEASURES = (*F1_MEASURES, *_ARC_MEASURES, "sentence", "oracle", "renyou", "compound", "attachment")

_KANJI = re.compile(r"[\u4e00-\u9fff\u3005]+")
_KANJI_THEN_KANA = re.compile(r".*[\u4e00-\u9fff].*[\u3041-\u3093]")


class Tally:
    def __init__(self, renyou_spellings: Collection[str]) -> None:
        self._spellings = renyou_spellings
        self._right: Counter[str] = Counter()
        self._total: Counter[str] = Counter()

    def add(self, gold: GoldSentence, analyses: Sequence[GoldSentence]) -> set[str]:
        """Count a sentence's analyses, best first. Returns the measures on which it loses."""
        best, ignored = analyses[0], disputed(gold)
        exact = [bunsetsu_spans(analysis, ignored) == bunsetsu_spans(gold, ignored) for analysis in analyses]
        outcomes = {
            "sentence": exact[:1],
            "oracle": [any(exact)],
            "renyou": list(_renyou(gold, best, self._spellings)),
            "compound": list(_compounds(gold, best)),
            "attachment": list(_attachments(gold, best)),
        }
        for measure in _PATH_MEASURES if gold.words[0].symbol else F1_MEASURES:
            wanted, found = _items(gold, measure, ignored), _items(best, measure, ignored)
            outcomes[measure] = [item in found for item in wanted] + [item in wanted for item in found]
        outcomes |= dict(zip(_ARC_MEASURES, _dependencies(gold, best, ignored), strict=True))
        for measure, hits in outcomes.items():
            self._right[measure] += sum(hits)
            self._total[measure] += len(hits)
        return {measure for measure, hits in outcomes.items() if not all(hits)}

    def figures(self) -> dict[str, float]:
        return {name: round(100 * self._right[name] / self._total[name], 2) for name in MEASURES if self._total[name]}


def renyou_spellings(sentences: Iterable[GoldSentence]) -> set[str]:
    """The 連用形 of each regular verb in some gold, if it is written with kanji and then kana."""
    verbs = {(w.lemma, w.conjugation) for gold in sentences for w in gold.words if w.tag in names("verb")}
    spellings = set()
    for lemma, kind in verbs:
        if (ending := _adverbial_endings().get((kind, lemma[-1]))) is not None:
            spellings.add(lemma[:-1] + ending)
    return set(filter(_KANJI_THEN_KANA.fullmatch, spellings))


@cache
def _adverbial_endings() -> dict[tuple[str, str], str]:
    """By JUMAN's conjugation type and the last character of the dictionary form."""
    tables = [table for table in conjugation().tables.values() if table.name.startswith(tuple(names("regular-tables")))]
    return {
        (juman().types[table.name], table.dictionary_ending): ending
        for table in tables
        for form, ending in table.endings
        if form == juman().noun_form and table.name in juman().types
    }


def bunsetsu_spans(sentence: GoldSentence, ignored: Collection[int] = ()) -> list[tuple[int, int]]:
    starts = [start for start in sentence.starts if start not in ignored]
    return list(zip(starts, [*starts[1:], len(sentence.text)], strict=False))


def _items(sentence: GoldSentence, measure: str, ignored: Collection[int] = ()) -> set[tuple[object, ...]]:
    if measure in ("bunsetsu", "strict"):
        return set(bunsetsu_spans(sentence, ignored if measure == "bunsetsu" else ()))
    fields = {"word": (), "pos": ("pos", "symbol"), "subpos": ("pos", "subpos")}.get(measure, (measure,))
    return {
        (word.start, word.end, *(unicodedata.normalize("NFKC", getattr(word, name)) for name in fields))
        for word in sentence.words
    }


def _arcs(sentence: GoldSentence, ignored: Collection[int]) -> dict[tuple[int, int], tuple[tuple[int, int], str]]:
    """The span of each bunsetsu's head, and the label. Bunsetsu that are joined take the head of their last part."""
    spans = bunsetsu_spans(sentence, ignored)
    firsts = [start for start, _ in spans]
    owners = [bisect_right(firsts, start) - 1 for start in sentence.starts]
    return {
        spans[at]: (spans[owners[head.bunsetsu]], head.label)
        for at, head in dict(zip(owners, sentence.heads, strict=False)).items()
        if head is not None and head.bunsetsu < len(owners) and owners[head.bunsetsu] != at
    }


def _dependencies(gold: GoldSentence, best: GoldSentence, ignored: Collection[int]) -> tuple[list[bool], list[bool]]:
    """Without labels and with them. A line that gives only some heads or labels is measured on those."""
    wanted, found = _arcs(gold, ignored), _arcs(best, ignored)
    if gold.pieces:
        found = {span: arc for span, arc in found.items() if span in wanted}
    right = {span for span, (head, _) in wanted.items() if span in found and found[span][0] == head}
    named = {span for span in right if wanted[span][1] == found[span][1]}
    unnamed = {span for span, (_, label) in wanted.items() if not label}
    spans = [*wanted, *found]
    return [span in right for span in spans], [span in named for span in spans if span not in unnamed]


def _renyou(gold: GoldSentence, best: GoldSentence, spellings: Collection[str]) -> Iterator[bool]:
    found = _items(best, "pos")
    for word in gold.words:
        is_verb = word.pos in names("verb") and word.form in names("adverbial")
        if word.surface in spellings and (is_verb or word.pos in names("noun")):
            yield (word.start, word.end, word.pos, word.symbol) in found


def _compounds(gold: GoldSentence, best: GoldSentence) -> Iterator[bool]:
    found = _items(best, "word")
    for start, end in bunsetsu_spans(gold):
        for nominal, group in groupby((word for word in gold.words if start <= word.start < end), _is_kanji_nominal):
            run = list(group)
            if nominal and len(run) > 1:
                yield all((word.start, word.end) in found for word in run)


def _is_kanji_nominal(word: GoldWord) -> bool:
    return (word.pos in names("nominal") or word.form in names("stem")) and bool(_KANJI.fullmatch(word.surface))


def phrase_heads(sentence: GoldSentence) -> dict[int, int]:
    """The start of each base phrase's head, by its own start."""
    phrases = sentence.phrases
    return {start: phrases[head][0] for start, head in phrases if 0 <= head < len(phrases)}


def _attachments(gold: GoldSentence, best: GoldSentence) -> Iterator[bool]:
    wanted, found = phrase_heads(gold), phrase_heads(best)
    for start, end in bunsetsu_spans(gold):
        inside = [offset for offset, _ in gold.phrases if start <= offset < end]
        for offset in inside[:-2]:
            if wanted.get(offset) in inside:
                yield found.get(offset) == wanted[offset]
