"""A morpheme of the caller's text. Its reading and lemma are read from the dictionary on demand."""

import cython

from jampar.lookup.candidate import Candidate
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import pos_tree
from jampar.results.stages import Stages
from jampar.text.characters import own_reading
from jampar.text.normalised import NormalisedText, normalise, plain_spelling


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Morpheme:
    """`text[start:end] == surface` in the text that was parsed."""

    __slots__ = (
        "_counter",
        "_end",
        "_entry",
        "_is_ending",
        "_normal",
        "_number",
        "_pos",
        "_start",
        "_surface",
        "_word",
    )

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
    ) -> None:
        self._normal: str | None = normal
        self._surface, self._start, self._end, self._pos = surface, start, end, pos
        self._entry: Entry | None = Entry(surface, pos, reading, lemma, marks)
        self._word: Candidate | None = None
        self._is_ending = False
        self._counter: Morpheme | None = None  # after a number
        self._number: str | None = None  # before a counter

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
        """The Japanese name of its part of speech."""
        return pos_tree()[self._pos].name

    @property
    def reading(self) -> str:
        """In hiragana; empty for a symbol, or where it is not known."""
        return self._described().reading

    @property
    def lemma(self) -> str:
        """The dictionary form: that of the stem 咲 is 咲く."""
        return self._described().lemma

    @property
    def normal(self) -> str:
        """One spelling of the lemma for all its variants."""
        return self._normal or self.lemma

    @property
    def marks(self) -> tuple[str, ...]:
        """What the dictionary notes about the word, each as `key:value`."""
        return self._described().marks

    def to_dict(self) -> dict[str, str | int]:
        """Plain data, with the names of `jmp -f jsonl`."""
        return {
            "surface": self._surface,
            "start": self._start,
            "end": self._end,
            "pos": self._pos,
            "reading": self.reading,
            "lemma": self.lemma,
            "normal": self.normal,
        }

    def _described(self) -> Entry:
        if self._entry is None:
            self._entry = self._spoken(self._looked_up())
        return self._entry

    def _looked_up(self) -> Entry:
        word = self._word
        assert word is not None
        ending = "" if word.ending is None else word.ending.text
        if self._is_ending:
            return Entry(ending, self._pos, ending, ending)
        entry = word.entry()
        if entry is None:
            spelt, lemma = normalise(self._surface), plain_spelling(self._surface)
            entry = Entry(spelt, self._pos, own_reading(spelt), lemma, word.entry_class.marks)
            table = conjugation().table_of(entry) if word.entry_class.endings is not None else None
            return entry if table is None else entry._replace(lemma=lemma + table.dictionary_ending)
        if word.ending is None or word.split < word.end:
            return entry
        noun, reading = entry.surface + ending, entry.reading and entry.reading + ending
        table = conjugation().table_of(entry)
        marks = (f"verb:{entry.lemma}", f"table:{'' if table is None else table.name}")
        return Entry(noun, self._pos, reading, noun, marks)

    def _spoken(self, entry: Entry) -> Entry:
        """Give a number or its counter the reading that the two have together."""
        spoken = None
        if self._number is not None and _counts(entry):
            spoken = numerals().spoken(normalise(self._number), entry.surface, entry.reading)
            return entry if spoken is None else entry._replace(reading=spoken[1])
        if self._pos in numerals().symbols:
            counter = None if self._counter is None else self._counter._looked_up()
            if counter is not None and _counts(counter):
                spoken = numerals().spoken(entry.surface, counter.surface, counter.reading)
            else:
                spoken = numerals().spoken(entry.surface)
        return entry if spoken is None else entry._replace(reading=spoken[0])

    def _fields(self) -> tuple[str, int, int, str, str, str]:
        return self._surface, self._start, self._end, self._pos, self.reading, self.lemma

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Morpheme):
            return NotImplemented
        return self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash((self._surface, self._start, self._pos))

    def __reduce__(self) -> tuple[object, ...]:
        return Morpheme, (*self._fields(), self.marks, self.normal)

    def __repr__(self) -> str:
        return "Morpheme(surface={!r}, start={}, end={}, pos={!r}, reading={!r}, lemma={!r})".format(*self._fields())


def _counts(entry: Entry) -> bool:
    return entry.pos in numerals().counter_symbols or numerals().counts(entry.surface)


def morpheme_of(word: Candidate, is_ending: bool, normalised: NormalisedText) -> Morpheme:
    morpheme = Morpheme.__new__(Morpheme)
    start = normalised.offset(word.split if is_ending else word.start)
    end = normalised.offset(word.end if is_ending else word.split)
    morpheme._surface, morpheme._start, morpheme._end = normalised.source[start:end], start, end
    morpheme._pos = word.last.symbol if is_ending else word.first.symbol
    morpheme._word, morpheme._is_ending = word, is_ending
    morpheme._entry = morpheme._counter = morpheme._number = morpheme._normal = None
    return morpheme


def morphemes_of(words: list[Candidate], normalised: NormalisedText, stages: Stages) -> tuple[Morpheme, ...]:
    """The morphemes of one bunsetsu or compound."""
    morphemes, number = [], None
    for word in words:
        morpheme = morpheme_of(word, False, normalised)
        if number is not None:
            number._counter, morpheme._number = morpheme, number._surface
        number = morpheme if word.tag.numeral else None
        morphemes.append(morpheme)
        if word.split < word.end:
            morphemes.append(morpheme_of(word, True, normalised))
    return tuple(morphemes)


def candidate_of(morpheme: Morpheme) -> Candidate | None:
    return morpheme._word
