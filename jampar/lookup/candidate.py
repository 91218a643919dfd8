"""A word of the triangle table as a Python object: a copy of its `Node` that outlives the search."""

from sys import intern

import cython

from jampar.dictionary.lexicon import Lexicon, text_hash
from jampar.dictionary.record import LEMMA_STRING, SURFACE_STRING
from jampar.grammar.automaton import Tested
from jampar.morphology.entry import Entry
from jampar.morphology.pos import PartOfSpeech, pos_tree

PATTERN_MARK = "from:pattern"


class ConnectionClass:
    """The names under which costs see a part of speech, from the left and from the right."""

    def __init__(self, index: int, left: int, right: int) -> None:
        self.index, self.left, self.right = index, left, right


class Tag:
    """A part of speech."""

    def __init__(self, index: int, symbol: str, compoundable: bool, numeral: bool) -> None:
        self.index, self.symbol, self.compoundable, self.numeral = index, intern(symbol), compoundable, numeral
        self.endings: list[Ending] | None = None  # of a stem
        self.dictionary_ending = ""
        self.word_class: object = None  # a cache of `results.word_classes`


class Ending:
    """One cell of a conjugation table."""

    def __init__(self, text: str, tag: Tag, noun: Tag | None) -> None:
        self.text = text
        self.tag = tag  # of the ending, or of the whole word if the ending is empty
        self.noun = noun  # what the form is as a noun, if it can be one


class EntryClass:
    """The part of speech and marks that some entries of one lexicon share."""

    def __init__(self, index: int, lexicon: Lexicon | None, tag: Tag, marks: tuple[str, ...], from_user: bool) -> None:
        self.index, self.lexicon, self.tag, self.marks, self.from_user = index, lexicon, tag, marks, from_user
        self.endings = tag.endings
        self.head: object = None  # a cache of `results.word_classes`
        self.semantic_class = text_hash(" ".join([mark for mark in marks if mark.startswith(("sem:", "tail:"))]))
        self.usage_flags = text_hash(" ".join([mark for mark in marks if mark.startswith(("from:", "use:", "type:"))]))
        self.sense = text_hash(" ".join([mark for mark in marks if mark.startswith("sense:")]))  # 0 for most words


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Candidate:
    """One morpheme, or a stem with its ending. `Node` explains the fields."""

    start: int
    split: int
    end: int
    index: int
    entry_class: EntryClass
    tag: Tag
    last: Tag
    ending: Ending | None
    connection_class: ConnectionClass
    surface: int
    lexeme: int
    form_id: int
    semantic_class: int
    usage_flags: int
    source_cost: int
    run_share: int
    established: int
    shape: int
    spelling: str  # its normalised text, if it has no entry or is lengthened
    domain: int  # of the text that it stands in

    def entry(self) -> Entry | None:
        return None if self.entry_class.lexicon is None else self.entry_class.lexicon.entry(self.index)

    def tested(self, is_ending: bool = False) -> Tested:
        """What a rule's term reads of one of its morphemes. `Categories` reads the same inside the search."""
        first, rest = self.spelling[: self.split - self.start], self.spelling[self.split - self.start :]
        if is_ending and self.ending is not None:
            return Tested(self.last.symbol, (self.ending.text, rest), (self.ending.text,), ())
        lexicon, marks = self.entry_class.lexicon, self.entry_class.marks
        if lexicon is None:
            return Tested(self.tag.symbol, (first,), (first + self.tag.dictionary_ending, first), marks)
        surface, lemma = lexicon.string(self.index, SURFACE_STRING), lexicon.string(self.index, LEMMA_STRING)
        if self.ending is not None and self.split == self.end:
            surface = lemma = surface + self.ending.text
        return Tested(self.tag.symbol, (surface, first), (lemma or surface,), marks)

    @property
    def first(self) -> Tag:
        return self.tag

    @property
    def pos(self) -> PartOfSpeech:
        return pos_tree()[self.tag.symbol]
