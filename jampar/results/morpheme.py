# cython: nonecheck=True, boundscheck=True
"""A morpheme of the caller's text. Its lemma, reading and normal form are worked out on demand."""

import cython

from jampar.grammar.automaton import Tested
from jampar.lookup.candidate import Candidate
from jampar.morphology.entry import NAME_KEY, Entry
from jampar.morphology.pos import pos_tree
from jampar.readings.context import ReadingContext
from jampar.readings.lexeme import Lexeme
from jampar.results.analysers import LazyAnalysers
from jampar.text.normalised import NormalisedText, normalise

if not cython.compiled:
    from jampar.readings.context import new_context
    from jampar.readings.normal import normal_form

_Stored = tuple[str, tuple[str, ...], str, tuple[str, ...], bool]  # lemma, marks, normal, readings, is a guess


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Morpheme:
    """`text[start:end] == surface` in the text that was parsed."""

    __slots__ = ("_at", "_end", "_lexeme", "_context", "_pos", "_reading", "_start", "_stored", "_surface", "_word")

    def __init__(
        self,
        surface: str,
        start: int,
        end: int,
        pos: str,
        reading: str,
        lemma: str,
        marks: tuple[str, ...] = (),
        normal: str = "",
        readings: tuple[str, ...] = (),
        reading_is_guess: bool = False,
    ) -> None:
        self._surface, self._start, self._end, self._pos = surface, start, end, pos
        self._reading: str | None = reading
        self._stored: _Stored | None = lemma, marks, normal or lemma, readings, reading_is_guess
        # One that a parse made stores nothing, and has these.
        self._word: Candidate | None = None
        self._context: ReadingContext | None = None
        self._lexeme: Lexeme | None = None
        self._at = 0  # its word's place in the context; -1 for an ending

    @property
    def surface(self) -> str:
        return self._surface

    @property
    def start(self) -> int:
        return self._start

    @property
    def end(self) -> int:
        return self._end

    @property
    def pos(self) -> str:
        """The symbol of its part of speech."""
        return self._pos

    @property
    def pos_name(self) -> str:
        """The Japanese name of its part of speech. `$N` is not one, and has none."""
        declared = Entry("", "", "", "", self._marks()).mark(NAME_KEY)
        return declared or (pos_tree()[self._pos].name if self._pos in pos_tree() else "")

    @property
    def reading(self) -> str:
        """In hiragana; empty for a symbol, or where it is not known."""
        return self._read()

    @property
    def readings(self) -> tuple[str, ...]:
        """Its reading, and then the others that the word can have, the likeliest first."""
        others: tuple[str, ...] | list[str] = ()
        if self._stored is not None:
            others = self._stored[3]
        elif self._context is not None and self._at >= 0 and self._known().varies:
            others = self._context.others(self._at)
        return tuple([reading for reading in dict.fromkeys([self._read(), *others]) if reading])

    @property
    def reading_is_guess(self) -> bool:
        """Whether no dictionary has its reading, which was put together from its characters."""
        if self._stored is not None:
            return self._stored[4]
        if self._context is None or self._at < 0 or not self._known().has_kanji:
            return False
        return self._context.is_guess(self._at) and self._read() == self._context.reading(self._at)

    @property
    def lemma(self) -> str:
        """The dictionary form: that of the stem 咲 is 咲く."""
        return self._lemma()

    @property
    def normal(self) -> str:
        """One spelling of the lemma for all its variants."""
        return self._normal()

    @property
    def marks(self) -> tuple[str, ...]:
        """What the dictionary notes about the word, each as `key:value`."""
        return self._marks()

    def to_dict(self) -> dict[str, str | int]:
        """Plain data, with the names of `jmp -f jsonl`."""
        return {
            "surface": self._surface,
            "start": self._start,
            "end": self._end,
            "pos": self._pos,
            "reading": self._read(),
            "lemma": self._lemma(),
            "normal": self._normal(),
        }

    def _tested(self) -> Tested:
        """What a rule's term reads of it: what the search read, and the lemma and marks that it shows."""
        lemma, marks = normalise(self._lemma()), self._marks()
        if self._word is None:
            return Tested(self._pos, (normalise(self._surface),), (lemma,), marks)
        pos, surfaces, lemmas, own_marks = self._word.tested(self._at < 0)
        return Tested(pos, surfaces, (*lemmas, lemma), own_marks + marks)

    def _entry_key(self) -> object:
        """An object that it shares with the morphemes of the same entry and form. None if it came from no parse."""
        if self._word is None:
            return None
        return self._word.ending if self._at < 0 else self._known()

    def _known(self) -> Lexeme:
        if self._lexeme is None:
            if self._word is None:
                raise TypeError("this Morpheme was never initialised")
            self._lexeme = (
                Lexeme(self._word, self._surface) if self._context is None else self._context.lexeme(self._at)
            )
        return self._lexeme

    def _ending(self) -> str:
        assert self._word is not None and self._word.ending is not None
        return self._word.ending.text

    def _read(self) -> str:
        if self._reading is not None:
            return self._reading
        if self._at < 0:
            return self._ending()
        lexeme = self._known()
        return self._context.reading(self._at) if lexeme.varies and self._context is not None else lexeme.reading

    def _lemma(self) -> str:
        if self._stored is not None:
            return self._stored[0]
        return self._ending() if self._at < 0 else self._known().lemma

    def _marks(self) -> tuple[str, ...]:
        if self._stored is not None:
            return self._stored[1]
        return () if self._at < 0 else self._known().marks

    def _normal(self) -> str:
        if self._stored is not None:
            return self._stored[2]
        if self._at < 0:
            return self._ending()
        lexeme = self._known()
        if lexeme.normal is None:
            lexeme.normal = normal_form(lexeme)
        return lexeme.normal

    def _fields(self) -> tuple[str, int, int, str, str, str]:
        return self._surface, self._start, self._end, self._pos, self._read(), self._lemma()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Morpheme):
            return NotImplemented
        return self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash((self._surface, self._start, self._pos))

    def __reduce__(self) -> tuple[object, ...]:
        return Morpheme, (*self._fields(), self._marks(), self._normal(), self.readings, self.reading_is_guess)

    def __repr__(self) -> str:
        return "Morpheme(surface={!r}, start={}, end={}, pos={!r}, reading={!r}, lemma={!r})".format(*self._fields())


def morpheme_of(word: Candidate, is_ending: bool, normalised: NormalisedText) -> Morpheme:
    """Make a morpheme out of context, so that its reading is its entry's."""
    morpheme = Morpheme.__new__(Morpheme)
    start = normalised.offset(word.split if is_ending else word.start)
    end = normalised.offset(word.end if is_ending else word.split)
    morpheme._surface, morpheme._start, morpheme._end = normalised.written(start, end), start, end
    morpheme._pos = word.last.symbol if is_ending else word.tag.symbol
    morpheme._word, morpheme._at = word, -1 if is_ending else 0
    if not cython.compiled:
        morpheme._reading = morpheme._stored = morpheme._context = morpheme._lexeme = None
    return morpheme


def morphemes_of(words: list[Candidate], normalised: NormalisedText, analysers: LazyAnalysers) -> tuple[Morpheme, ...]:
    """Make the morphemes of one bunsetsu or compound. They keep the list of words."""
    return morphemes_in(new_context(words, normalised, analysers))


def morphemes_in(context: ReadingContext) -> tuple[Morpheme, ...]:
    morphemes, words, normalised = [], context.words, context.text
    for at in range(len(words)):
        word = words[at]
        morpheme = morpheme_of(word, False, normalised)
        morpheme._context, morpheme._at = context, at
        morphemes.append(morpheme)
        if word.split < word.end:
            morphemes.append(morpheme_of(word, True, normalised))
    return tuple(morphemes)


def give_reading(morpheme: Morpheme, reading: str) -> None:
    """Set the reading of a morpheme that no caller has seen yet."""
    morpheme._reading = reading


def candidate_of(morpheme: Morpheme) -> Candidate | None:
    return morpheme._word


def context_of(morpheme: Morpheme) -> ReadingContext | None:
    return morpheme._context
