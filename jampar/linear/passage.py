"""One sentence of a parse, as the layers read it. Offsets count from the start of the sentence."""

from typing import Any

import cython

from jampar.dictionary.short_units import short_units
from jampar.linear.word_classes import WordClass
from jampar.lookup.candidate import PATTERN_MARK
from jampar.support.sparse import SparseTable, key_of

if not cython.compiled:
    from jampar.linear.features import zeros
    from jampar.support.arena import ints
    from jampar.support.sparse import mixed
    from jampar.text.normalised import CLASS_MASK, CLASS_SHIFT, CODE, JOINS, cell_of

_CAPITAL = 14  # a class of characters beside those of lexicon/characters.txt
_MOST_MARKS = 20_000

_marks: dict[tuple[str, ...], tuple[int, int, int, bool]] = {}


@cython.no_gc
@cython.cclass
class Item:
    """A word: one morpheme, or a stem with its ending."""

    start: int
    split: int  # where its ending starts
    end: int
    morpheme: Any
    word_class: WordClass
    form: int  # the digit of its inflected form, or 0
    key: int  # of its spelling
    lemma: int  # the key of its dictionary form, or if it has no stem, of its spelling
    meaning: int  # the key of its `sem:` marks
    ends_name: int  # of its `tail:` marks
    source: int  # of its `from:` marks
    is_users: bool  # from a user's dictionary
    is_matched: bool  # by a pattern, and no numeral
    chunk: int


@cython.no_gc
@cython.cclass
class Chunk:
    """A bunsetsu."""

    first: int  # its items are those from `first` to `stop`
    stop: int
    content: int  # the item that heads it
    head: int  # the chunk that it depends on, or -1
    relation: str
    kakari: str
    is_firm: bool  # whether a user chose its head


class Passage:
    def __init__(self, text: str, offset: int) -> None:
        self.text, self.offset, self.size = text, offset, len(text)
        self.items: list[Item] = []
        self.chunks: list[Chunk] = []
        self.dictionary: SparseTable = short_units().table
        self._stored = zeros(self.size + 1)
        self._cells = ints(self._stored)
        for at in range(self.size):
            cell = cell_of(ord(self.text[at]))
            if 65 <= cell & CODE <= 90:
                cell = (cell + 32) & ~(CLASS_MASK << CLASS_SHIFT) | _CAPITAL << CLASS_SHIFT
            self._cells[at] = cell

    def code(self, at: int) -> int:
        """A normalised character, in lower case."""
        return self._cells[at] & CODE  # type: ignore[no-any-return]

    def script(self, at: int) -> int:
        return self._cells[at] >> CLASS_SHIFT & CLASS_MASK  # type: ignore[no-any-return]

    def may_join(self, at: int) -> bool:
        """Whether a character may be of one grapheme cluster with the one before."""
        return (self._cells[at] | self._cells[at - 1]) & JOINS != 0  # type: ignore[no-any-return]

    def extended(self, key: int, start: int, end: int) -> int:
        """The key of some characters after those of `key`, which is 0 at the start."""
        for at in range(start, end):
            key = mixed(key, self._cells[at] & CODE)
        return key

    def lemma_from(self, start: int, item: Item) -> int:
        """The key of the characters from `start` to the end of a word in its dictionary form."""
        key = self.extended(0, start, item.split)
        for character in item.word_class.dictionary_ending:
            key = mixed(key, ord(character))
        return key

    def shape(self, start: int, end: int) -> int:
        """The key of the runs of scripts in some characters."""
        key, last = 0, -1
        for at in range(start, end):
            if self.script(at) != last:
                last = self.script(at)
                key = mixed(key, last)
        return key

    def add_morpheme(
        self, morpheme: Any, start: int, end: int, word_class: WordClass, marks: tuple[str, ...], is_users: bool
    ) -> None:
        start, end = start - self.offset, end - self.offset
        if word_class.is_ending and self.items and self.items[len(self.items) - 1].chunk == len(self.chunks):
            item = self.items[len(self.items) - 1]
            item.key, item.end, item.form = self.extended(item.key, start, end), end, word_class.form
            return
        item = Item.__new__(Item)
        item.start, item.split, item.end, item.morpheme, item.chunk = start, end, end, morpheme, len(self.chunks)
        item.word_class, item.form, item.is_users = word_class, word_class.form, is_users
        item.key = self.extended(0, start, end)
        item.lemma = self.lemma_from(start, item) if word_class.dictionary_ending else item.key
        self.dictionary.prefetch_row(item.lemma)
        item.meaning, item.ends_name, item.source, is_matched = _marks.get(marks) or _keys_of(marks)
        item.is_matched = is_matched and not word_class.is_numeral
        self.items.append(item)

    def close_chunk(self, head: int, relation: str, kakari: str, is_firm: bool) -> None:
        """Make a bunsetsu of the words that were added since the last."""
        chunk = Chunk.__new__(Chunk)
        chunk.first = self.chunks[len(self.chunks) - 1].stop if self.chunks else 0
        chunk.stop, chunk.content = len(self.items), -1
        chunk.head, chunk.relation, chunk.kakari, chunk.is_firm = head, relation, kakari, is_firm
        form = 0
        for at in range(chunk.first, chunk.stop):
            item = self.items[at]
            if chunk.content >= 0 and (item.word_class.is_function or (item.word_class.is_formal and form)):
                break
            if item.word_class.is_content:
                chunk.content = at
            form = item.form
        chunk.content = max(chunk.content, chunk.first)
        self.chunks.append(chunk)


def _keys_of(marks: tuple[str, ...]) -> tuple[int, int, int, bool]:
    if len(_marks) > _MOST_MARKS:
        _marks.clear()
    keys = [key_of(" ".join([m for m in marks if m.startswith(name)])) for name in ("sem:", "tail:", "from:")]
    found = _marks[marks] = keys[0], keys[1], keys[2], PATTERN_MARK in marks
    return found


def bucket(count: int) -> int:
    """A count as a feature: the larger, the rougher."""
    return count if count < 5 else 5 if count < 7 else 6 if count < 11 else 7
