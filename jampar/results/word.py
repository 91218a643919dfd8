# cython: nonecheck=True, boundscheck=True
"""A whole word, in JUMAN's units: 読んだ is one word of three morphemes."""

import re
from typing import Any

import cython

from jampar.morphology.entry import PACKED_KEY, Entry
from jampar.morphology.pos import pos_tree
from jampar.morphology.word_tags import Tags, inflected
from jampar.readings.context import ReadingContext
from jampar.results.morpheme import Morpheme
from jampar.results.word_classes import WordClass, WordHead

if not cython.compiled:
    from jampar.readings.lexeme import noun_of
    from jampar.results.morpheme import morphemes_in
    from jampar.results.word_classes import class_of, class_of_tag, entry_head, verbal_noun_head

_PIECE = re.compile(r"[ \t]|[^ \t]+")
_forms: dict[tuple[object, ...], Tags] = {}


@cython.no_gc
@cython.cclass
class PendingRow:
    """What the words of a bunsetsu share, made when one first needs it. Lemmas and readings need no morphemes."""

    _context: ReadingContext | None
    _morphemes: tuple[Morpheme, ...] | None

    def built(self) -> ReadingContext:
        raise NotImplementedError

    def context(self) -> ReadingContext:
        if self._context is None:
            self._context = self.built()
        return self._context

    def morphemes(self) -> tuple[Morpheme, ...]:
        if self._morphemes is None:
            self._morphemes = morphemes_in(self.context())
        return self._morphemes


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Word:
    """`text[start:end] == surface` in the text that was parsed. A tag that does not apply is empty."""

    __slots__ = (
        "_after", "_before", "_first", "_head", "_offset", "_pending", "_place", "_row", "_start", "_stop", "_surface",
        "_tags",
    )  # fmt: skip

    _row: tuple[Morpheme, ...]  # of its bunsetsu; its own are those from `_start` to `_stop`
    _start: int
    _stop: int
    _first: Morpheme
    _pending: PendingRow | None  # while there is one, `_row` and `_first` are not set: read them after `_leading`
    _place: int  # of its first morpheme among the words of that row's context
    _offset: int
    _surface: str
    _after: str  # the symbols of its neighbours in the bunsetsu
    _before: str
    _head: WordHead | None
    _tags: Tags | None

    def __init__(self) -> None:
        raise TypeError("a Word comes from a parse: see jampar.words")

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        self._leading()
        return self._row[self._start : self._stop]

    def _leading(self) -> Morpheme:
        """Its first morpheme."""
        pending = self._pending
        if pending is not None:
            self._row = pending.morphemes()
            self._first, self._pending = self._row[self._start], None
        return self._first

    @property
    def surface(self) -> str:
        return self._surface

    @property
    def start(self) -> int:
        return self._offset

    @property
    def end(self) -> int:
        return self._offset + len(self._surface)

    @property
    def lemma(self) -> str:
        """JUMAN's dictionary form: 読む for 読んだ, and 静かだ for 静かな."""
        return self._lemma()

    @property
    def reading(self) -> str:
        """In hiragana; empty for a symbol, or where it is not known."""
        return self._reading()

    @property
    def normal(self) -> str:
        """One spelling of the lemma for all its variants."""
        return self._normal()

    @property
    def pronunciation(self) -> str:
        """In katakana, as it is spoken: トーキョー for 東京, and エ for the particle へ. Empty where `reading` is."""
        from jampar.results.pronunciation import pronunciation

        return pronunciation(self.morphemes)

    @property
    def is_content(self) -> bool:
        """Whether it is worth indexing: it is no particle, affix, pronoun, light verb or symbol."""
        from jampar.results.content import is_content

        return is_content(self._leading())

    @property
    def is_unknown(self) -> bool:
        """Whether no dictionary has it, so that it was guessed. A number, a symbol or a pattern's match never is."""
        from jampar.results.unknown import is_unknown

        return is_unknown(self._leading(), self._surface)

    @property
    def pos(self) -> str:
        return self._headed().pos

    @property
    def subpos(self) -> str:
        return self._headed().tags.subpos

    @property
    def conjugation(self) -> str:
        return self._tagged().conjugation

    @property
    def form(self) -> str:
        return self._tagged().form

    @property
    def upos(self) -> str:
        """The universal part of speech."""
        return self._headed().tags.upos

    def to_dict(self) -> dict[str, str | int]:
        """Plain data, with the names of `jmp -f jsonl`. It is flat, to be a row of a table."""
        tags = self._tagged()
        return {
            "surface": self._surface,
            "start": self.start,
            "end": self.end,
            "lemma": self._lemma(),
            "reading": self._reading(),
            "normal": self._normal(),
            "pos": tags.pos,
            "subpos": tags.subpos,
            "conjugation": tags.conjugation,
            "form": tags.form,
            "upos": tags.upos,
        }

    def _lemma(self) -> str:
        head = self._headed()
        return head.lemma or (self._first_lemma() + head.suffix if head.suffix else self._first_lemma())

    def _first_lemma(self) -> str:
        pending = self._pending
        return self._first._lemma() if pending is None else pending.context().lexeme(self._place).lemma

    def _normal(self) -> str:
        head = self._headed()
        if head.suffix and self._stop == self._start + 1 and self._before and class_of(self._before).compoundable:
            return head.lemma or self._leading()._normal()  # a stem that opens a compound is used as a noun: 安全/対策
        return head.lemma or self._leading()._normal() + head.suffix

    def _reading(self) -> str:
        whole, pending = "", self._pending
        if pending is not None:
            return pending.context().joined_reading(self._place, self._stop - self._start)
        for at in range(self._start, self._stop):
            morpheme = self._row[at]
            reading = morpheme._read()
            if not reading:
                return ""
            whole = whole + reading if whole else reading
        return whole

    def _headed(self) -> WordHead:
        if self._head is None:
            first = self._leading()
            word = first._word
            if word is None:  # a packed name has the tags of the class that its mark gives
                symbol = Entry("", "", "", "", first._marks()).mark(PACKED_KEY) or first._pos
                self._head = class_of(symbol).head(first._marks(), self._after, self._before)
            elif first._at >= 0 and noun_of(word) is None:
                self._head = entry_head(word.tag, word.entry_class, self._after, self._before)
            elif first._at >= 0 and (head := verbal_noun_head(word.tag, self._after, self._before)) is not None:
                self._head = head
            else:
                self._head = class_of(first._pos).head(first._marks(), self._after, self._before)
        return self._head

    def _tagged(self) -> Tags:
        if self._tags is None:
            head = self._headed()
            lemma = self._first_lemma() if head.spelt else ""
            self._tags = _inflected(head.tags, lemma, self.morphemes) if head.inflects else head.tags
        return self._tags

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Word):
            return NotImplemented
        return self.morphemes == other.morphemes and self.to_dict() == other.to_dict()

    def __hash__(self) -> int:
        return hash(self.morphemes)

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (self.morphemes, self._after, self._before)

    def __repr__(self) -> str:
        names = "surface", "start", "end", "pos", "reading", "lemma"
        return f"Word({', '.join([f'{name}={getattr(self, name)!r}' for name in names])})"


def _class_of(morpheme: Morpheme) -> WordClass:
    word = morpheme._word
    return class_of(morpheme._pos) if word is None else class_of_tag(word.last if morpheme._at < 0 else word.tag)


def _inflected(tags: Tags, lemma: str, morphemes: tuple[Morpheme, ...]) -> Tags:
    parts: list[Any] = [tags, lemma]
    for morpheme in morphemes:
        is_spelt = len(parts) > 2 or _class_of(morpheme).whole
        parts.append(morpheme._pos)
        parts.append((morpheme._read() or morpheme._surface) if is_spelt else "")
    key = tuple(parts)
    found = _forms.get(key)
    if found is None:
        found = _forms[key] = inflected(tags, lemma, list(zip(parts[2::2], parts[3::2], strict=True)))
    return found


def new_word(row: tuple[Morpheme, ...], start: int, stop: int, after: str, before: str) -> Word:
    word = Word.__new__(Word)
    word._row, word._start, word._stop = row, start, stop
    word._first, word._after, word._before = row[start], after, before
    word._head = word._tags = None
    word._surface, word._offset, word._pending = word._first._surface, word._first._start, None
    for at in range(start + 1, stop):
        morpheme = row[at]
        word._surface += morpheme._surface
    return word


def pending_word(row: PendingRow, place: int, start: int, stop: int, after: str, before: str) -> Word:
    """Make a word without its morphemes. The caller gives it its surface and offset."""
    word = Word.__new__(Word)
    word._pending, word._place, word._start, word._stop = row, place, start, stop
    word._after, word._before = after, before
    word._head = word._tags = None
    return word


def restored(morphemes: tuple[Morpheme, ...], after: str, before: str) -> Word:
    return new_word(morphemes, 0, len(morphemes), after, before)


def words_of(morphemes: tuple[Morpheme, ...]) -> tuple[Word, ...]:
    """The words of one bunsetsu."""
    words: list[Word] = []
    start, after, count = 0, "", len(morphemes)
    for stop in range(1, count + 1):
        last, before = morphemes[stop - 1], ""
        if stop < count:
            following = morphemes[stop]
            before = following._pos
            if _class_of(following).joins(last._pos):
                continue
        word = new_word(morphemes, start, stop, after, before)
        if holds_space(word._surface):
            words.extend(_pieces(word))
        else:
            words.append(word)
        start, after = stop, last._pos
    return tuple(words)


def holds_space(surface: str) -> bool:
    for character in surface:
        if character == " " or character == "\t":  # noqa: SIM109
            return len(surface) > 1
    return False


def _pieces(word: Word) -> list[Word]:
    """Cut a word at its spaces, each of which is a word to JUMAN. A piece is one new morpheme."""
    pieces = []
    for match in _PIECE.finditer(word._surface):
        text, start = match[0], word.start + match.start()
        symbol, marks = (pos_tree().first("space"), ()) if text in " \t" else (word._first._pos, word._first._marks())
        morpheme = Morpheme(text, start, start + len(text), symbol, "", text, marks)
        pieces.append(new_word((morpheme,), 0, 1, word._after, word._before))
    return pieces


def tags_of(word: Word) -> Tags:
    return word._tagged()
