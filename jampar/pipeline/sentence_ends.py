"""Answers the sentence splitter's doubts by parsing a few characters, as lexicon/sentences.txt says."""

from collections.abc import Callable, Sequence
from functools import cache

from jampar.morphology.pos import pos_tree
from jampar.results.morpheme import Morpheme, candidate_of
from jampar.results.parse import Parse
from jampar.text.sentence_marks import marks
from jampar.text.splitting import BoundaryOracle


@cache
def _symbols(key: str) -> frozenset[str]:
    names = marks().cells[key]
    forms = [node.symbol for node in pos_tree() if str(node.form) in names]
    return pos_tree().symbols_below(",".join([*forms, *[name for name in names if not name.isdigit()]]))


class ParsingOracle(BoundaryOracle):
    def __init__(self, parse: Callable[[str], Sequence[Parse]]) -> None:
        self._parse = parse

    def _morphemes(self, text: str) -> tuple[Morpheme, ...]:
        # The splitter takes any string, and the parser no lone surrogate.
        return self._parse(text.encode(errors="replace").decode())[0].morphemes

    def stands_alone(self, word: str, after: str) -> bool:
        first = self._morphemes(word + after)[0]
        candidate = candidate_of(first)
        is_known = candidate is not None and candidate.entry() is not None and not candidate.pos.has("symbol")
        return not is_known or (first.end <= len(word) and first.pos in _symbols("modified"))

    def is_bound(self, after: str) -> bool:
        """Whether a text starts with a bound word. It is tried alone too, as after a quotation most kana pass."""
        [frame] = marks().cells["frame"]
        word = next((m for m in self._morphemes(frame + after) if m.start == len(frame)), None)
        if word is None or word.pos not in _symbols("bound"):
            return False
        alone = self._morphemes(after)[0]
        return alone.pos in _symbols("bound") or len(alone.surface) <= len(word.surface) == 1

    def is_complete(self, before: str, after: str, eagerly: bool) -> bool:
        *_, last, _ = None, *self._morphemes(before + marks().cells["stop"][0])
        if last is None or last.pos not in _symbols("predicate") | _symbols("final"):
            return False
        if last.pos in _symbols("final") or not after or self._morphemes(after)[0].pos not in _symbols("modified"):
            return True
        return eagerly
