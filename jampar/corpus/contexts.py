"""What stands around a match: the key that sorts a concordance, and the words that occur with it."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from jampar.corpus.search import Match
from jampar.cutting import sentences

SORTS = "left", "match", "right"
WINDOW = 3  # words on each side
_SORTED_CHARACTERS = 30


class Collocate(NamedTuple):
    lemma: str
    pos: str
    is_right: bool


class CollocateCount(NamedTuple):
    lemma: str
    pos: str
    total: int
    left: int
    right: int


def sort_key(match: Match, by: str) -> str:
    """The key that sorts a match. A context is read from the match outwards, so like neighbours come together."""
    text, start, end = match.parse.text, match.start, match.end
    if by == "left":
        return text[max(0, start - _SORTED_CHARACTERS) : start][::-1]
    return f"{match.text}\0" * (by == "match") + text[end : end + _SORTED_CHARACTERS]


def collocates(matches: Sequence[Match], window: int = WINDOW, content: bool = False) -> Iterator[Collocate]:
    """The words near each match of one line, inside its sentence. Punctuation and spaces do not count."""
    if not matches:
        return
    parse = matches[0].parse
    words = [word for word in parse.words if any(map(str.isalnum, word.surface))]
    starts, ends = [word.start for word in words], [word.end for word in words]
    cuts = [0, *[sentence.end for sentence in sentences(parse.text)]]
    for match in matches:
        before, after = bisect_right(ends, match.start), bisect_left(starts, match.end)
        first = bisect_left(starts, cuts[bisect_right(cuts, match.start) - 1])
        last = bisect_right(ends, cuts[bisect_left(cuts, match.end)])
        for at in [*range(max(first, before - window), before), *range(after, min(last, after + window))]:
            if not content or words[at].is_content:
                yield Collocate(words[at].lemma, words[at].pos, at >= after)


def counted_collocates(found: Iterable[Collocate]) -> list[CollocateCount]:
    """The most frequent first, and then in the order of the text."""
    sides, counts = Counter(found), []
    for lemma, pos in dict.fromkeys(collocate[:2] for collocate in sides):
        left, right = sides[Collocate(lemma, pos, False)], sides[Collocate(lemma, pos, True)]
        counts.append(CollocateCount(lemma, pos, left + right, left, right))
    return sorted(counts, key=lambda count: -count.total)
