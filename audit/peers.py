"""The words on which other analysers agree, and jampar does not."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from audit.analysers import Analyser, PeerWord
from audit.tally import Row, Tally
from jampar import Parse, Word
from jampar.readings.lexeme import has_kanji

_KINDS = "predicate", "conjugation", "function", "normal"
_OPEN_NOUNS = "NN", "NV"
_GRADES = {"五段": re.compile("五段|子音動詞").match, "一段": re.compile("[上下]?一段|母音動詞").match}
_LONGEST = 10_000  # characters; Sudachi refuses a much longer line

_Verdict = tuple[str, bool, str, str]  # a kind, whether we agree, our answer and theirs


def peers(parses: Iterable[Parse], limit: int, analysers: Sequence[Analyser]) -> Iterator[Row]:
    """List where all the other analysers agree against us: kind, ours, theirs, count, example."""
    tallies, judged = {kind: Tally() for kind in _KINDS}, Counter[str]()
    for parse in parses:
        ours = {at: word for word in parse.words for at in range(word.start, word.end)}
        for (start, end), theirs in common_words(parse.text[:_LONGEST], analysers).items():
            for kind, agrees, *answers in verdicts(ours[start], start, end, theirs):
                judged[kind] += 1
                if not agrees:
                    tallies[kind].add((kind, *answers), parse, start, end)
    for kind, tally in tallies.items():
        yield (f"# {kind}: {tally.counts.total():,} of {judged[kind]:,} differ",)
        yield from tally.commonest(limit)


def common_words(line: str, analysers: Sequence[Analyser]) -> dict[tuple[int, int], list[PeerWord]]:
    """The spans that every analyser makes one word of one class, with what each says."""
    found: dict[tuple[int, int], list[PeerWord]] = defaultdict(list)
    for analyser in analysers:
        end = 0
        for word in analyser(line):
            if word.surface and (start := line.find(word.surface, end)) >= 0:
                end = start + len(word.surface)
                found[start, end].append(word)
    return {span: words for span, words in found.items() if [w.pos for w in words] == [words[0].pos] * len(analysers)}


def verdicts(ours: Word, start: int, end: int, theirs: list[PeerWord]) -> Iterator[_Verdict]:
    first, starts_alike = theirs[0], ours.start == start
    if first.pos in ("助詞", "助動詞"):
        yield "function", not ours.morphemes[0].pos.startswith(_OPEN_NOUNS), ours.surface, first.surface
    if first.pos in ("動詞", "形容詞") and all(word.lemma == first.lemma for word in theirs):
        yield from _predicate_verdicts(ours, starts_alike, end, theirs)
    if starts_alike and (ours.end == end or ours.conjugation) and not has_kanji(ours.surface):
        normals = "".join([word.normal for word in theirs])
        kanji = set(filter(has_kanji, ours.normal))
        if normals:
            yield "normal", not kanji or not kanji.isdisjoint(normals), f"{ours.lemma} {ours.normal}", first.normal


def _predicate_verdicts(ours: Word, starts_alike: bool, end: int, theirs: list[PeerWord]) -> Iterator[_Verdict]:
    """Judge a verb or an adjective, unless only the standards differ."""
    lemma, symbol = theirs[0].lemma, ours.morphemes[0].pos
    if starts_alike and ours.lemma == lemma:
        yield "predicate", True, lemma, lemma
        grade, grades = _grade(ours.conjugation), [_grade(word.conjugation) for word in theirs]
        if grade and grades[0] and len(set(grades)) == 1:
            yield "conjugation", grade == grades[0], f"{lemma} {grade}", grades[0]
        return
    is_verbal_noun = symbol.startswith("N") and theirs[0].form.startswith(("連用形-一般", "語幹"))
    is_longer = bool(ours.conjugation) and (not starts_alike or ours.morphemes[0].end > end)
    if symbol.startswith(("V", "A", *_OPEN_NOUNS)) and not (is_verbal_noun or is_longer):
        yield "predicate", False, f"{ours.lemma} {symbol}", lemma


def _grade(conjugation: str) -> str:
    return next((grade for grade, matches in _GRADES.items() if matches(conjugation)), "")
