# cython: nonecheck=True, boundscheck=True, wraparound=True
"""Cuts a text into sentences, as lexicon/sentences.txt says."""

import re

from jampar.text.characters import may_join_cluster
from jampar.text.decorations import PICTURE, SMILE
from jampar.text.sentence_marks import marks

_LINE = re.compile(r"[^\r\n]+[\r\n]*|[\r\n]+")
_DECORATION = re.compile(f"[{SMILE}{PICTURE}]")
_HIRAGANA = re.compile("[ぁ-ゖ]")
_CONTEXT = 16  # characters on each side of a doubtful end
_CRY = 8  # the most characters in a short question or exclamation, and the most of those in a row


class BoundaryOracle:
    """Answers what only a parser can tell. This base class takes each doubtful place for an end."""

    def is_bound(self, after: str) -> bool:
        """Whether a text starts with a word that needs something before it."""
        return False

    def is_complete(self, before: str, after: str, eagerly: bool) -> bool:
        """Whether a sentence can end between two texts. `eagerly` takes a predicate before a noun for an end."""
        return True

    def stands_alone(self, word: str, after: str) -> bool:
        """Whether it makes no longer word with the text after it."""
        return True


def sentence_spans(text: str, oracle: BoundaryOracle) -> list[tuple[int, int]]:
    """Find the sentences of a text. They cover it, as white space stays with the sentence before."""
    found: list[tuple[int, int]] = []
    start = 0
    for line in _LINE.finditer(text):
        if line[0].isspace() and line.end() < len(text) and not found:
            continue
        if line[0].isspace() and found:
            start = found.pop()[0]
        for end in (*_Line(line[0], oracle).ends(), len(line[0])):
            found.append((start, line.start() + end))
            start = line.start() + end
    return found


class _Line:
    """A line with its decorations masked, and its quotations found."""

    def __init__(self, source: str, oracle: BoundaryOracle) -> None:
        self._source, self._oracle, self._marks = source, oracle, marks()
        self._text = self._marks.decorations.masked(self._marks.without_markup(source), self._is_aside)
        self._quotes = self._marks.quotes(self._text)  # the end of each, by its start
        self._start = 0  # of the sentence in hand

    def ends(self) -> list[int]:
        """Where its sentences end, but for the last."""
        found, reached = [], 0
        while match := self._marks.of_note.search(self._text, reached):
            at = match.start()
            if match[0] in self._marks.openers and at not in self._quotes:
                reached = at + 1
                continue
            closed = self._quotes.get(at, at)
            run_end, reached = self._marks.run(self._text, closed)
            if reached < len(self._text) and self._is_end(at, closed, run_end, reached):
                while (whole := _cluster_end(self._source, reached)) > reached:
                    _, reached = self._marks.run(self._text, whole)
                if reached < len(self._text):
                    self._start = reached
                    found.append(reached)
        return found

    def _is_end(self, at: int, closed: int, run_end: int, after: int) -> bool:
        """`at` to `closed` is a quotation or nothing, a run of marks follows it, and spaces reach to `after`."""
        run = self._text[closed:run_end]
        if not self._marks.stops.isdisjoint(run):
            return True
        if not self._marks.enders.isdisjoint(run):
            return self._marks.is_punctuation(self._text, closed, run_end, after) and not self._is_quoted(closed, after)
        if at < closed:
            return self._ends_with_quote(at, closed, after)
        return self._is_complete(self._start, at, after, eagerly=SMILE in run)

    def _ends_with_quote(self, at: int, closed: int, after: int) -> bool:
        """A quotation that is a sentence ends one, unless it is part of a longer one."""
        beyond = after
        for _ in range(_CONTEXT):  # 「安い」「早い」が売りだ
            beyond = self._quotes.get(beyond, beyond)
        if self._goes_on(beyond):
            return False
        is_first = at - self._start < _CONTEXT and not self._text[self._start : at].strip()
        if self._text[closed - 2] in self._marks.enders:
            return is_first or self._is_complete(self._start, at, after, eagerly=True)
        return is_first and self._text[at] in self._marks.speech and self._is_complete(at + 1, closed - 1, after, False)

    def _is_complete(self, start: int, end: int, after: int, eagerly: bool) -> bool:
        before = self._marks.plain(self._text[max(start, end - _CONTEXT) : end])
        if not before or self._goes_on(after):
            return False
        return self._oracle.is_complete(before, self._ahead(after), eagerly)

    def _is_quoted(self, mark: int, after: int) -> bool:
        """Whether a cry is part of a longer sentence, by itself or in a row of short ones: なぜ？どうして？の連続."""
        start = self._start
        for _ in range(_CRY):
            if self._goes_on(after):
                return True
            following = self._text.find(self._text[mark], after, after + _CRY)
            if following < 0 or mark - start > _CRY or self._marks.of_note.search(self._text, after, following):
                break
            start, mark, after = after, following, self._marks.run(self._text, following)[1]
        return False

    def _goes_on(self, at: int) -> bool:
        if self._text.startswith(self._marks.openings, at):
            return False
        if self._text.startswith(self._marks.continuations, at):
            return True
        return bool(_HIRAGANA.match(self._text, at)) and self._oracle.is_bound(self._ahead(at))

    def _ahead(self, at: int) -> str:
        return _DECORATION.split(self._text[at : at + _CONTEXT])[0]

    def _is_aside(self, start: int, end: int) -> bool:
        """Whether a word such as 笑 follows a sentence, and is not the start of 笑顔 or the subject of the next."""
        before, word = self._source[max(0, start - _CONTEXT) : start], self._source[start:end]
        after = self._source[end : end + _CONTEXT]
        if not before.strip() or before[-1] in self._marks.openers:
            return False
        if not after[:1].isalnum():
            return True
        if not self._oracle.stands_alone(word, after):
            return False
        return after.startswith(self._marks.openings) or not (_HIRAGANA.match(after) and self._oracle.is_bound(after))


def _cluster_end(line: str, position: int) -> int:
    """The first boundary of a grapheme cluster from a position on, which follows a mark or a space."""
    if position == len(line) or not may_join_cluster(line[position]):
        return position
    import regex

    end: int = regex.compile(r"\X").match(line, position - 1).end()
    return end
