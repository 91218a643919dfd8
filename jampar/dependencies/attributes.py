"""What the model knows of a bunsetsu, and of a pair of them.

An attribute is a hash of names, so a model outlives changes to the rules and the dictionary. Raise
`VERSION` with any change to one, since the models that were trained before must then be refused.
"""

from typing import Any

import cython

from jampar.dependencies.tokens import MorphemeLike, Token
from jampar.dictionary.lexicon import text_hash
from jampar.grammar.automaton import Rule

if not cython.compiled:
    from jampar.dependencies.tokens import mixed
    from jampar.grammar.features import values_set

VERSION = 1
# Those of a bunsetsu, in the order in which they are added
NAMES = (
    *("word", "class", "last_letter", "first_letter", "script"),  # of the head word
    *("previous_word", "previous_class", "first_word", "first_class", "size"),  # of the words up to it
    *("tail", "opener", "second", "ending", "phrase", "second_last", "third_last"),  # of the function words
    *("opening", "inner", "closing", "marked"),  # of the symbols; the last is the ending with its punctuation
    *("kind", "place"),
)
# A pair's attributes are small numbers, each in a range of its own.
PAIR_RANGES = {
    "distance": range(12),
    "brackets": range(12, 30),
    "head_likeness": range(30, 46),
    "start_likeness": range(46, 58),
    "commas": range(58, 64),
}
ATTRIBUTES, PAIR_ATTRIBUTES, PAIR_VALUES = len(NAMES), len(PAIR_RANGES), PAIR_RANGES["commas"].stop
_DISTANCE, _BRACKETS, _HEAD_LIKENESS, _START_LIKENESS, _COMMAS = [values.start for values in PAIR_RANGES.values()]

BunsetsuInput = tuple[tuple[MorphemeLike, ...], tuple[Rule | None, ...]]  # a bunsetsu's morphemes and derivation

_NOTHING = Token()
_hashes: dict[str, int] = {}


class BunsetsuFeatures:
    """A bunsetsu, in five parts: opening symbols, words before the head word, that word, its tail, and closing symbols.

    The head word is the last that is neither a function word nor a symbol. It is filled again for each sentence.
    """

    def __init__(self) -> None:
        self.tokens: list[Token] = []
        self.size = self.first = self.head = self.last = 0  # the count of its morphemes, and indices of three
        self.keys = _zeros(ATTRIBUTES)
        self.rows = _zeros(ATTRIBUTES)  # the scorer notes here where their embeddings are
        self.depth = self.commas = 0  # of the sentence up to its end
        self.brackets = 0  # that it opens, less those that it closes
        # What it may share with the other half of a coordination
        self.word = self.word_class = self.last_letter = self.script = self.tail = self.ending = 0
        self.first_word = self.first_class = self.letters = 0
        self.filled = 0

    def read(self, morphemes: tuple[MorphemeLike, ...], shape: tuple[Rule | None, ...], at: int, count: int) -> None:
        """Describe the bunsetsu that stands at `at` among `count`."""
        self._read_tokens(morphemes)
        self.filled = 0
        self._add_content()
        self._add_tail()
        self._add_symbols()
        self._add(_kind(shape))
        self._add(min(count - 1 - at, 2) * 2 + (at == 0))

    def _read_tokens(self, morphemes: tuple[MorphemeLike, ...]) -> None:
        self.size, self.first, self.head, self.last = len(morphemes), -1, -1, 0
        while len(self.tokens) < self.size:
            self.tokens.append(Token())
        for at in range(self.size):
            token = self.token(at)
            token.read(morphemes[at])
            if not token.word_class.is_symbol:
                self.first, self.last = at if self.first < 0 else self.first, at
            if token.word_class.is_content:
                self.head = at
        self.first = max(self.first, 0)
        self.head = max(self.head, self.first)

    def token(self, at: int) -> Token:
        return self.tokens[at]

    def _add(self, value: int) -> None:
        self.keys[self.filled] = mixed(value, self.filled)
        self.filled += 1

    def _add_content(self) -> None:
        head, first, previous = self.token(self.head), self.token(self.first), _NOTHING
        size, self.letters = head.size, head.letters
        for at in range(self.first, self.head):
            token = self.token(at)
            size, self.letters = size + token.size, self.letters | token.letters
            if not token.word_class.is_symbol:
                previous = token
        self.word, self.word_class, self.last_letter = _word(head), head.word_class.plain, head.last
        self.first_word, self.first_class = _word(first), first.word_class.plain
        self.script = mixed(head.script, head.word_class.group)
        self._add(self.word)
        self._add(self.word_class)
        self._add(self.last_letter)
        self._add(head.first)
        self._add(self.script)
        self._add(_word(previous))
        self._add(0 if previous is _NOTHING else previous.word_class.plain)
        self._add(self.first_word)
        self._add(self.first_class)
        self._add(min(size, 12))

    def _add_tail(self) -> None:
        last, found = self.token(self.last), 0
        opener = second = 0  # the first two function words, without their endings
        self.tail = 0
        for at in range(self.head + 1, self.last + 1):
            token = self.token(at)
            if not token.word_class.is_symbol:
                self.tail = mixed(self.tail, token.text)
                if not token.word_class.is_ending:
                    opener = mixed(token.text, token.word_class.plain) if found == 0 else opener
                    second = token.word_class.plain if found == 1 else second
                    found += 1
        is_function_word = self.last > self.head and not last.word_class.is_ending
        self.ending = _form(last) if is_function_word else last.word_class.inflection
        self._add(self.tail)
        self._add(opener)
        self._add(second)
        self._add(self.ending)
        self._add(mixed(self.ending, self.token(self.head).word_class.group))
        self._add(_form(self.token(self.last - 1)) if self.last - 1 > self.head else 0)
        self._add(self.token(self.last - 2).word_class.plain if self.last - 2 > self.head else 0)

    def _add_symbols(self) -> None:
        closing = inner = self.brackets = 0
        for at in range(self.size):
            token = self.token(at)
            self.brackets += token.word_class.brackets
            if at > self.last:
                closing = mixed(closing, token.text)
            elif at > self.first and token.word_class.is_symbol:
                inner = token.text
        final = self.token(self.size - 1).word_class
        self.depth, self.commas = self.brackets, final.is_comma
        self._add(self.token(0).text if self.first > 0 else 0)
        self._add(mixed(inner, _sign(self.brackets) + 1))
        self._add(closing)
        self._add(mixed(self.ending, final.fine if final.is_symbol else 0))

    def follow(self, before: "BunsetsuFeatures") -> None:
        self.depth += before.depth
        self.commas += before.commas


class Pair:
    """The attributes of an arc."""

    def __init__(self) -> None:
        self.values = _zeros(PAIR_ATTRIBUTES)
        self._least_depth = 0  # of the brackets, at any boundary between the two

    def read(self, phrases: list[BunsetsuFeatures], source: int, target: int) -> None:
        """Work out an arc's attributes. The arcs to one head must be read in turn, from the nearest."""
        dependent, head, before_head, distance = phrases[source], phrases[target], phrases[target - 1], target - source
        self._least_depth = dependent.depth if distance == 1 else min(self._least_depth, dependent.depth)
        change, left = _sign(before_head.depth - dependent.depth), self._least_depth < dependent.depth
        shared = dependent.letters & head.letters
        kinship = _kinship(dependent, head) * 4 + (dependent.tail == head.tail) * 2 + (dependent.script == head.script)
        start = (dependent.first_word == head.first_word) * 2 + (dependent.first_class == head.first_class)
        self.values[0] = _DISTANCE + min(distance, 12) - 1
        self.values[1] = _BRACKETS + (change + 1) * 6 + left * 3 + _sign(head.brackets) + 1
        self.values[2] = _HEAD_LIKENESS + kinship
        self.values[3] = _START_LIKENESS + ((shared != 0) + (shared & shared - 1 != 0)) * 4 + start
        self.values[4] = _COMMAS + min(before_head.commas - dependent.commas, 2) * 2 + (dependent.ending == head.ending)


def _zeros(size: int) -> list[int]:
    """A list of zeros. Compiled, it is copied into a C array, whose size the .pxd file repeats."""
    return [0] * size


def _kinship(one: BunsetsuFeatures, other: BunsetsuFeatures) -> int:
    if one.word == other.word:
        return 3
    return 2 if one.last_letter == other.last_letter else one.word_class == other.word_class


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)


def _word(token: Token) -> int:
    return mixed(token.text, token.word_class.root)


def _form(token: Token) -> int:
    return mixed(token.text, token.word_class.fine)


def _kind(shape: tuple[Any, ...]) -> int:
    """Hash a bunsetsu's symbol, with the `kakari` and `uke` that its rules set."""
    kakari = uke = 0
    for value in values_set(shape, "kakari"):
        kakari = _hash(value)
    for value in values_set(shape, "uke"):
        uke ^= _hash(value)
    return mixed(mixed(kakari, uke), _hash(shape[len(shape) - 1].name))


def _hash(name: str) -> int:
    found = _hashes.get(name)
    if found is None:
        found = _hashes[name] = text_hash(name)
    return found


def read_features(sentence: list[BunsetsuInput], phrases: list[BunsetsuFeatures]) -> None:
    """Describe a sentence in the first of some phrases, which are added to if they are too few."""
    count = len(sentence)
    while len(phrases) < count:
        phrases.append(BunsetsuFeatures())
    for at in range(count):
        phrase, (morphemes, shape) = phrases[at], sentence[at]
        phrase.read(morphemes, shape, at, count)
        if at:
            phrase.follow(phrases[at - 1])


def describe(sentence: list[BunsetsuInput]) -> tuple[list[int], list[int]]:
    """For training: the attributes of each bunsetsu, and those of each pair, by head and then from near to far."""
    phrases: list[BunsetsuFeatures] = []
    read_features(sentence, phrases)
    keys: list[int] = []
    values: list[int] = []
    pair = Pair()
    for head in range(len(phrases)):
        phrase = phrases[head]
        keys += phrase.keys
        for dependent in range(head - 1, -1, -1):
            pair.read(phrases, dependent, head)
            values += pair.values
    return keys, values
