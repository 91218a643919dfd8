"""A word of the triangle table: one morpheme, or a stem with its ending."""

from collections.abc import Iterable

import cython

from jampar.dictionary.entry import Entry
from jampar.dictionary.numerals import numerals
from jampar.dictionary.pos import PartOfSpeech, pos_tree
from jampar.dictionary.volume import Volume, text_hash
from jampar.grammar.automaton import Category, Memo
from jampar.grammar.compiler import Grammar

_REMEMBERED = 20_000  # words of one part of speech


class Profile(Memo):
    """The names under which costs see a part of speech: fine, middling and coarse, from each side.

    Its table keeps the weights of its connections to other profiles.
    """

    def __init__(self, index: int, names: tuple[str, str, str], form: str, split: bool) -> None:
        super().__init__()
        self.index = index
        # What comes before a verb cares nothing for its ending.
        self.left = text_hash(names[0] if split else names[0] + form)
        self.left_group, self.left_root = text_hash(names[1]), text_hash(names[2])
        self.right = text_hash(names[0] + form)
        self.right_group, self.right_root = text_hash(names[1] + form), text_hash(form or names[2])


class Tag:
    """A part of speech, bound to a grammar."""

    def __init__(self, symbol: str, grammar: Grammar, profile: Profile) -> None:
        self.symbol = symbol
        self.profile = profile
        self.compoundable = symbol in pos_tree() and pos_tree()[symbol].compoundable
        self.counted = self.compoundable or symbol.startswith("D")  # an adverb can open a compound
        self.numeral = symbol in numerals().symbols
        self.plain = grammar.category(symbol)
        self._grammar = grammar
        tests = grammar.text_tests.get(symbol, ())
        # Bloom filters of the surfaces and lemmas that rules name, and of their first characters
        self._surface_bits = _bits([text for test in tests for text in test.surfaces or ()])
        self._lemma_bits = _bits([text for test in tests for text in test.lemmas or ()])
        self._initials = _bits([code for test in tests for code in test.initials])
        self._categories: dict[int, Category] = {}

    def may_test(self, initial: int) -> bool:
        """Whether a rule may name a word that starts with this character."""
        return self._initials & _bit(initial) != 0

    def category(self, surface: int, lemma: int) -> Category:
        if not (self._surface_bits & _bit(surface) or self._lemma_bits & _bit(lemma)):
            return self.plain
        key = surface << 31 | lemma
        found = self._categories.get(key)
        if found is None:
            if len(self._categories) >= _REMEMBERED:
                self._categories.clear()
            found = self._categories[key] = self._grammar.category(self.symbol, surface, lemma)
        return found


class Ending:
    """One cell of a conjugation table."""

    def __init__(self, text: str, tag: Tag, profile: Profile, noun: Tag | None) -> None:
        self.text = text
        self.size = len(text)
        self.initial = ord(text[0]) if text else 0
        self.tag = tag  # of the ending, or of the whole word if there is no ending
        self.category = tag.category(text_hash(text), text_hash(text))
        self.profile = profile
        self.noun = noun  # what the form is as a noun, if it can be one


class Kind:
    """What the words of one volume share that have the same part of speech and marks."""

    def __init__(self, volume: Volume | None, tag: Tag, marks: tuple[str, ...], endings: list[Ending] | None) -> None:
        self.volume = volume
        self.tag = tag
        self.marks = marks
        self.endings = endings
        self.initials = 0  # a Bloom filter of the endings' first characters
        for ending in endings or ():
            self.initials |= _bit(ending.initial) if ending.size else -1
        self.sense = text_hash(" ".join([mark for mark in marks if mark.startswith(("sem:", "tail:"))]))
        self.traits = text_hash(" ".join([mark for mark in marks if mark.startswith(("from:", "use:", "type:"))]))
        self.from_user = False

    def may_go_on(self, code: int) -> bool:
        return self.initials & _bit(code) != 0


@cython.no_gc
@cython.freelist(2048)
@cython.cclass
class Word:
    """Offsets count normalised characters. Words point at no other words, so they need no collector."""

    start: int
    split: int  # where the ending starts; `end` if there is none
    end: int
    kind: Kind
    index: int  # in the kind's volume; -1 for a word that has none
    tag: Tag  # of the first morpheme
    first: Category
    last: Category
    ending: Ending | None  # also of a form that is used as a noun, which is one morpheme
    profile: Profile

    # Names for the learned costs
    surface: int  # 0 for a word that no dictionary has
    lexeme: int
    identity: int  # the lexeme in this spelling and form
    sense: int
    traits: int
    rarity: int
    shape: int  # its length, the classes of its first and last character, and whether it is known

    rough: int  # its cost in the sketch

    # Filled in by the lattice
    cost: int  # until then, only what was written for it
    entering: int  # packed weights that belong to the connection before it
    leaving: int
    forward: int  # the least cost from the start of the window to its end
    sibling: int  # the index of another word that ends where it does, or -1
    first_connection: int  # where those from the words before it are noted
    last_connection: int

    def entry(self) -> Entry | None:
        return None if self.kind.volume is None else self.kind.volume.entry(self.index)

    @property
    def pos(self) -> PartOfSpeech:
        return pos_tree()[self.tag.symbol]


def new_word(start: int, end: int, kind: Kind, tag: Tag, category: Category) -> Word:
    word = Word.__new__(Word)
    word.start, word.split, word.end = start, end, end
    word.kind, word.index, word.tag = kind, -1, tag
    word.first = word.last = category
    word.ending, word.profile = None, tag.profile
    word.lexeme = word.identity = word.sense = tag.profile.right
    word.traits = kind.traits
    word.surface = word.rarity = word.shape = word.rough = word.cost = word.entering = word.leaving = word.forward = 0
    word.first_connection = word.last_connection = 0
    return word


def _bits(values: Iterable[int]) -> int:
    return sum({_bit(value) for value in values})


def _bit(value: int) -> int:
    one = 1
    return one << min(value & 63, 62)
