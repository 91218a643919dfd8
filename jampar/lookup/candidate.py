"""A word of the triangle table: one morpheme, or a stem with its ending."""

from array import array
from collections.abc import Iterable

import cython

from jampar.dictionary.lexicon import Lexicon, text_hash
from jampar.grammar.automaton import Category, Memo
from jampar.grammar.compiler import Grammar
from jampar.morphology.entry import Entry
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import PartOfSpeech, pos_tree


class ConnectionClass(Memo):
    """The names under which costs see a part of speech: fine, middling and coarse, from each side.

    Its table keeps the weights of its connections to other connection classes.
    """

    def __init__(self, index: int, names: tuple[str, str, str], form: str, split: bool) -> None:
        super().__init__()
        self.index = index
        # What comes before a verb cares nothing for its ending.
        self.left = text_hash(names[0] if split else names[0] + form)
        self.left_group, self.left_root = text_hash(names[1]), text_hash(names[2])
        self.right = text_hash(names[0] + form)
        self.right_group, self.right_root = text_hash(names[1] + form), text_hash(form or names[2])


class Numbering:
    """Numbers some hashes from 1."""

    def __init__(self, hashes: Iterable[int]) -> None:
        self.hashes = [-1, *sorted(set(hashes))]  # by number
        self._mask = (4 << len(self.hashes).bit_length()) - 2
        self._cells = array("i", [0]) * (self._mask + 2)  # each a hash and its number
        for number in range(1, len(self.hashes)):
            at = self._place(self.hashes[number])
            self._cells[at], self._cells[at + 1] = self.hashes[number], number

    def _place(self, value: int) -> int:
        at = value & self._mask
        while self._cells[at + 1] != 0 and self._cells[at] != value:
            at = at + 2 & self._mask
        return at

    def of(self, value: int) -> int:
        """0 for any other hash."""
        return self._cells[self._place(value) + 1]


class Tag:
    """A part of speech, bound to a grammar."""

    def __init__(self, symbol: str, grammar: Grammar, connection_class: ConnectionClass) -> None:
        self.symbol = symbol
        self.connection_class = connection_class
        self.compoundable = symbol in pos_tree() and pos_tree()[symbol].compoundable
        self.counted = self.compoundable or (symbol in pos_tree() and pos_tree()[symbol].has("adverb"))
        self.numeral = symbol in numerals().symbols
        self.plain = grammar.category(symbol)
        self._grammar = grammar
        tests = grammar.text_tests.get(symbol, ())
        # What the rules name: surfaces, lemmas, and a Bloom filter of their first characters
        self._surfaces = Numbering([text for test in tests for text in test.surfaces or ()])
        self._lemmas = Numbering([text for test in tests for text in test.lemmas or ()])
        self._initials = sum({_bit(code) for test in tests for code in test.initials})
        self._categories: list[list[Category | None] | None] = [None] * len(self._surfaces.hashes)

    def may_test(self, initial: int) -> bool:
        """Whether a rule may name a word that starts with this character."""
        return self._initials & _bit(initial) != 0

    def category(self, surface: int, lemma: int) -> Category:
        if self._initials == 0:
            return self.plain
        row, column = self._surfaces.of(surface), self._lemmas.of(lemma)
        if row == 0 and column == 0:
            return self.plain
        known = self._categories[row]
        if known is None:
            known = self._categories[row] = [None] * len(self._lemmas.hashes)
        found = known[column]
        if found is None:
            found = known[column] = self._grammar.category(self.symbol, surface, lemma)
        return found


class Ending:
    """One cell of a conjugation table."""

    def __init__(self, text: str, tag: Tag, connection_class: ConnectionClass, noun: Tag | None) -> None:
        self.text = text
        self.size = len(text)
        self.initial = ord(text[0]) if text else 0
        self.tag = tag  # of the ending, or of the whole word if there is no ending
        self.category = tag.category(text_hash(text), text_hash(text))
        self.connection_class = connection_class
        self.noun = noun  # what the form is as a noun, if it can be one


class EntryClass:
    """What the words of one lexicon share that have the same part of speech and marks."""

    def __init__(self, lexicon: Lexicon | None, tag: Tag, marks: tuple[str, ...], endings: list[Ending] | None) -> None:
        self.lexicon = lexicon
        self.tag = tag
        self.marks = marks
        self.endings = endings
        self.initials = 0  # a Bloom filter of the endings' first characters
        for ending in endings or ():
            self.initials |= _bit(ending.initial) if ending.size else -1
        self.semantic_class = text_hash(" ".join([mark for mark in marks if mark.startswith(("sem:", "tail:"))]))
        self.usage_flags = text_hash(" ".join([mark for mark in marks if mark.startswith(("from:", "use:", "type:"))]))
        self.from_user = False

    def may_go_on(self, code: int) -> bool:
        return self.initials & _bit(code) != 0


@cython.no_gc
@cython.freelist(2048)
@cython.cclass
class Candidate:
    """Offsets count normalised characters. Words point at no other words, so they need no collector."""

    start: int
    split: int  # where the ending starts; `end` if there is none
    end: int
    entry_class: EntryClass
    index: int  # in the kind's lexicon; -1 for a word that has none
    tag: Tag  # of the first morpheme
    first: Category
    last: Category
    ending: Ending | None  # also of a form that is used as a noun, which is one morpheme
    connection_class: ConnectionClass

    # Names for the learned costs
    surface: int  # 0 for a word that no dictionary has
    lexeme: int
    form_id: int  # the lexeme in this spelling and form
    semantic_class: int
    usage_flags: int
    source_cost: int
    run_share: int  # how much of its run of characters an unknown word covers
    shape: int  # its length, the classes of its first and last character, and whether it is known
    domain: int  # of the text that it stands in

    unigram_cost: int  # its cost in the coarse lattice

    # Filled in by the lattice
    cost: int  # until then, only what was written for it
    entering: int  # packed weights that belong to the connection before it
    leaving: int
    forward: int  # the least cost from the start of the window to its end
    sibling: int  # the index of another word that ends where it does, or -1
    first_connection: int  # where those from the words before it are noted
    last_connection: int

    def entry(self) -> Entry | None:
        return None if self.entry_class.lexicon is None else self.entry_class.lexicon.entry(self.index)

    @property
    def pos(self) -> PartOfSpeech:
        return pos_tree()[self.tag.symbol]


def new_candidate(start: int, end: int, entry_class: EntryClass, tag: Tag, category: Category) -> Candidate:
    word = Candidate.__new__(Candidate)
    word.start, word.split, word.end = start, end, end
    word.entry_class, word.index, word.tag = entry_class, -1, tag
    word.first = word.last = category
    word.ending, word.connection_class = None, tag.connection_class
    word.lexeme = word.form_id = word.semantic_class = tag.connection_class.right
    word.usage_flags = entry_class.usage_flags
    word.run_share = word.surface = word.source_cost = word.shape = word.unigram_cost = word.cost = word.entering = (
        word.leaving
    ) = word.forward = 0
    word.domain = word.first_connection = word.last_connection = 0
    return word


def _bit(value: int) -> int:
    one = 1
    return one << min(value & 63, 62)
