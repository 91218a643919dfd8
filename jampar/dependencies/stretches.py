"""The stretches of a sentence that rules may treat as units: what stands in brackets, and each sentence in those."""

from array import array

from jampar.dependencies.attributes import BunsetsuFeatures
from jampar.text.normalised import normalise
from jampar.text.sentence_marks import marks

_LEAVES, _ENTERS, _NEXT = 1, 2, 4  # in the order of `grammar.syntax.STRETCHES`
_BRACKETS = [ord(normalise(bracket)) for bracket in marks().cells["pair"]]
_PAIRS = set(zip(_BRACKETS[::2], _BRACKETS[1::2], strict=True))
_STOPS = {ord(normalise(mark)) for mark in marks().enders}
_DEEPEST = 8  # a closing bracket looks no further back for its mate, so that time is linear


class Stretches:
    """It holds one sentence at a time. A bracket without a mate counts for nothing."""

    def __init__(self) -> None:
        self.found = False
        # For each bunsetsu, of the narrowest stretch that it lies in and does not end
        self._firsts = self._lasts = array("i", [0])
        self._closers = array("i", [0])  # for one that opens with a bracket, where that closes

    def read(self, phrases: list[BunsetsuFeatures], size: int) -> None:
        self.found = False
        opened: list[tuple[int, int, int]] = []  # a bracket, its bunsetsu, and the first bunsetsu wholly after it
        for at in range(size):
            phrase = phrases[at]
            for place in range(phrase.size):
                token = phrase.token(place)
                if token.word_class.brackets > 0:
                    opened.append((token.last, at, at + (place > phrase.first)))
                elif token.word_class.brackets < 0:
                    self._close(phrases, size, opened, token.last, at)

    def _close(
        self, phrases: list[BunsetsuFeatures], size: int, opened: list[tuple[int, int, int]], code: int, last: int
    ) -> None:
        for depth in range(len(opened) - 1, max(-1, len(opened) - 1 - _DEEPEST), -1):
            bracket, start, first = opened[depth]
            if (bracket, code) in _PAIRS:
                del opened[depth:]
                if not self.found:
                    self._clear(size)
                if first == start:
                    self._closers[start] = last
                self._mark(phrases, start, first, last)
                return

    def _clear(self, size: int) -> None:
        self.found = True
        self._firsts, self._lasts, self._closers = (
            array("i", [0]) * size,
            array("i", [0]) * size,
            array("i", [0]) * size,
        )

    def _mark(self, phrases: list[BunsetsuFeatures], start: int, first: int, last: int) -> None:
        """Note a stretch, and the sentences in it. Those inside it closed earlier, and are stepped over."""
        at, end, sentence = start, start, first
        while at < last:
            if self._lasts[at] > 0:
                at = self._lasts[at]
                continue
            if end <= at:
                end = self._sentence_end(phrases, at, last)
            if at == end:
                self._firsts[at], self._lasts[at], sentence = first * (at >= first), last, at + 1
            else:
                self._firsts[at], self._lasts[at] = sentence * (at >= sentence), end
            at += 1

    def _sentence_end(self, phrases: list[BunsetsuFeatures], at: int, last: int) -> int:
        while at < last and (self._lasts[at] > 0 or not _has_stop(phrases[at])):
            at = max(at + 1, self._lasts[at])
        return min(at, last)

    def kinds(self, dependent: int, head: int) -> int:
        """How an arc lies to the stretches, as bits."""
        leaves, enters = 0 < self._lasts[dependent] < head, dependent < self._firsts[head]
        return _LEAVES * leaves + _ENTERS * enters + _NEXT * (self._closers[dependent + 1] == head)


def _has_stop(phrase: BunsetsuFeatures) -> bool:
    """Whether a stop follows its words, and is not in brackets that it closes."""
    for place in range(phrase.size - 1, phrase.last, -1):
        token = phrase.token(place)
        if token.word_class.brackets < 0:
            return False
        if token.last in _STOPS:
            return True
    return False
