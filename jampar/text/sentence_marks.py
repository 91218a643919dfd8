"""The marks that end sentences and enclose quotations, as lexicon/sentences.txt lists them."""

import re
import unicodedata
from functools import cache

from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.decorations import PICTURE, SMILE, Decorations, any_of

_LATIN_END = re.compile(r"[A-Za-z0-9]+$")
_CONTEXT = 12  # characters before a period
_EMPHASISED = 400  # the most characters between two marks of emphasis


class Marks:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self.cells = cells = {key: [cell for row in rows for cell in row] for key, rows in table.items()}
        self.stops, self._periods, self.speech = set(cells["stop"]), set(cells["period"]), set(cells["speech"])
        self.enders = {*self.stops, *self._periods, *cells["mark"]}
        self.continuations, self.openings = tuple(cells["continues"]), tuple(cells["opens"])
        self.openers = {opener for opener, _ in table["pair"]}
        self.closers = {closer for _, closer in table["pair"]}
        self.decorations = Decorations(cells)
        self.of_note = re.compile(any_of([*self.enders, *self.openers, SMILE, PICTURE]))
        self._abbreviations = set(cells["abbreviation"])
        self._closed_by = {closer: [a for a, b in table["pair"] if b == closer] for _, closer in table["pair"]}
        self._trailing = "".join([*cells["trailing"], *cells["drawl"]])
        trailing = [*self.enders, *cells["trailing"], *(self.closers - self.openers), SMILE, PICTURE]
        self._run = re.compile(f"((?:{any_of(trailing)}|\\s++(?=[{SMILE}{PICTURE}]))*+)\\s*")
        self._bracket = re.compile(any_of([*self.openers, *self._closed_by]))
        emphasis = "|".join(map(re.escape, cells["emphasis"]))
        self._emphasis = re.compile(f"({emphasis})(?![\\s*])(.{{1,{_EMPHASISED}}}?)(?<![\\s*])\\1")
        self._verbatim = re.compile("|".join(cells["verbatim"]))
        letters = "".join([*cells["laugh"], *[text[-1] for text in cells["bare"] + cells["face"]], *self.enders])
        emoji = "".join(cells["smile"] + cells["picture"])
        self._may_end = re.compile(f"[\r\n)）{re.escape(letters)}{emoji}]")

    def may_end_before(self, text: str, stop: int) -> bool:
        """A quick test. If it fails, no sentence starts after the first and up to an offset."""
        return text.lstrip()[:1] in self.speech or self._may_end.search(text, 0, stop) is not None

    def without_markup(self, line: str) -> str:
        """The line at the same length, with letters for code, and a trailing mark where emphasis ends."""
        line = self._verbatim.sub(lambda match: "x" * len(match[0]), line)
        return self._emphasis.sub(lambda match: match[1] + match[2] + self._trailing[0] * len(match[1]), line)

    def run(self, line: str, start: int) -> tuple[int, int]:
        """Where a run of marks and decorations ends, and where the spaces after it do."""
        match = self._run.match(line, start)
        assert match is not None
        return match.end(1), match.end()

    def plain(self, text: str) -> str:
        """Masked text, without its decorations or what trails it."""
        return text.replace(SMILE, "").replace(PICTURE, "").strip().rstrip(self._trailing)

    def quotes(self, line: str) -> dict[int, int]:
        """The end of each pair of marks, by its start."""
        ends: dict[int, int] = {}
        opened: list[int] = []
        counts: dict[str, int] = {}
        for match in self._bracket.finditer(line):
            wanted = self._closed_by.get(match[0], ())
            if opened and any(map(counts.get, wanted)):
                while line[start := opened.pop()] not in wanted:
                    counts[line[start]] -= 1
                counts[line[start]] -= 1
                ends[start] = match.end()
            elif match[0] in self.openers:
                opened.append(match.start())
                counts[match[0]] = counts.get(match[0], 0) + 1
        return ends

    def is_punctuation(self, line: str, start: int, end: int, after: int) -> bool:
        """Whether a run of marks is not part of a URL, a number, a name, an abbreviation or an ellipsis."""
        run, is_spaced, following = line[start:end], after > end, line[after : after + 1]
        if run.isascii() and following.isascii() and not is_spaced and line[start - 1].isascii():
            return False
        if not self._periods.issuperset(run):
            return True
        before = unicodedata.normalize("NFKC", line[max(0, start - _CONTEXT) : start])
        if len(run) > 1 or not before.strip():
            return False
        word = _LATIN_END.search(before)
        if word is None:
            return is_spaced or not (run.isascii() and following.isascii())
        if len(word[0]) == 1 or word[0].isdigit() or word[0] in self._abbreviations:
            return False
        following = unicodedata.normalize("NFKC", following)
        return not following.islower() if is_spaced else not following.isascii()


@cache
def marks() -> Marks:
    return Marks(keyed_rows(LEXICON / "sentences.txt"))
