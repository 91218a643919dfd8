"""The features of a path, each scored where it is cheapest: once a position, a word or a pair.

A template's number is part of the model format. Never renumber one; add new ones at the end.
"""

import cython

from jampar.costs.weights import Weights
from jampar.limits import UNSET
from jampar.lookup.word import Profile, Word
from jampar.normalise.spelling import Spelling
from jampar.scratch import Scratch

if not cython.compiled:
    from jampar.costs.weights import across_of, feature, inside_of

STYLE_TEMPLATE, STYLE_CHARACTERS = 18, 120  # a style is read from the pairs of characters at the start of a text
_BATCH = 3 * 128  # cells of the questions, beyond which they are answered before another sum is opened
_SURE = 40  # a text that leans this far has a style


class Scorer:
    """Each method but `classes` queues one sum of weights, and `take` returns the sums in that order.

    Most of the time would go in waiting for memory, and features that are read together wait together.
    """

    def __init__(self, weights: Weights, spelling: Spelling, scratch: Scratch) -> None:
        self.weights = weights
        self.spelling = spelling
        self.detailed = True  # if not, only what the sketch reads counts; for training it
        self.scratch = scratch
        self._questions, self._sums = self.scratch.questions, self.scratch.sums
        self._questions.reserve(2 * _BATCH)
        self._asked = self._queued = self._taken = 0
        self.style = self._style()

    def _open(self) -> None:
        if self._asked > _BATCH:
            self._settle()
        if self._queued == self._sums.room:
            self._sums.reserve(self._queued + _BATCH)
        self._sums.cells[self._queued] = 0
        self._queued += 1

    def _ask(self, template: int, one: int, other: int) -> None:
        at = self._asked
        self._questions.cells[at] = (self._queued - 1) * 256 + template
        self._questions.cells[at + 1], self._questions.cells[at + 2] = one, other
        self._asked = at + 3

    def _settle(self) -> None:
        self.weights.add_up(self._questions, self._asked, self._sums)
        self._asked = 0

    def take(self) -> int:
        """The oldest sum, as packed weights."""
        if self._asked:
            self._settle()
        total = self._sums.cells[self._taken]
        self._taken += 1
        if self._taken == self._queued:
            self._taken = self._queued = 0
        return total

    def take_all(self) -> list[int]:
        return [self.take() for _ in range(self._queued - self._taken)]

    def _style(self) -> int:
        """Whether the text reads like the model's first corpus (1), like its others (2) or like neither.

        Everyday prose and an encyclopedia's group their nouns differently.
        """
        self._open()
        template = STYLE_TEMPLATE
        for at in range(min(self.spelling.size, STYLE_CHARACTERS)):
            self._ask(template, self.spelling.code(at), self.spelling.code(at + 1))
        leaning = inside_of(self.take())
        return 1 if leaning <= -_SURE else 2 if leaning >= _SURE else 0

    def position(self, at: int) -> None:
        """The characters around a place where two words meet: `a b c | d e f`."""
        self._open()
        text = self.spelling
        if not (self.detailed and 0 < at < text.size):
            return
        a, b, c = text.code(at - 3), text.code(at - 2), text.code(at - 1)
        d, e, f = text.code(at), text.code(at + 1), text.code(at + 2)
        bc, cd, de = _both(b, c), _both(c, d), _both(d, e)
        near = text.character_class(at - 1) * 16 + text.character_class(at)
        far = text.character_class(at - 2) * 16 + text.character_class(at + 1)
        self._ask(1, b, 0)
        self._ask(2, c, 0)
        self._ask(3, d, 0)
        self._ask(4, e, 0)
        self._ask(5, a, b)
        self._ask(6, b, c)
        self._ask(7, c, d)
        self._ask(8, d, e)
        self._ask(9, e, f)
        self._ask(10, a, bc)
        self._ask(11, b, cd)
        self._ask(12, cd, e)
        self._ask(13, de, f)
        self._ask(14, near, 0)
        self._ask(15, near, far)
        self._ask(16, c, near)
        self._ask(17, d, near)

    def rough(self, word: Word) -> None:
        """The larger part of what a word costs wherever it stands. The sketch reads this and `classes`."""
        self._open()
        text, pos = self.spelling, word.profile.left
        classes = text.character_class(word.start) * 16 + text.character_class(word.end - 1)
        word.shape = (classes * 16 + min(word.end - word.start, 9)) * 2 + (word.index >= 0)
        self._ask(31, word.profile.right, word.traits ^ word.shape)
        if word.index >= 0:
            self._ask(23, word.lexeme, 0)
            self._ask(24, pos, word.rarity >> 9)
            self._ask(32, pos, word.shape)
        else:
            self._ask(26, word.identity, word.rarity)
            self._ask(27, pos, text.code(word.start))
            self._ask(28, pos, text.code(word.split - 1))

    def word(self, word: Word) -> None:
        """The rest of it."""
        self._open()
        if not self.detailed:
            return
        word.style = self.style
        text, pos, shape = self.spelling, word.profile.left, word.shape
        first, last = text.code(word.start), text.code(word.split - 1)
        self._ask(21, word.traits, shape)
        self._ask(22, word.profile.right, word.traits)
        self._ask(33, first, shape)
        self._ask(34, last, shape)
        if word.index >= 0:
            self._ask(25, word.rarity >> 10, shape)
            self._ask(35, word.rarity >> 11, word.traits)
            if word.tag.compoundable:
                seen = magnitude(self.weights.get(count_key(word.surface, 0)))
                self._ask(36, seen, shape)
                self._ask(37, seen, pos)
                self._ask(38, _both(word.traits, word.sense), shape)
        elif word.split - word.start > 1:
            self._ask(29, pos, _both(first, text.code(word.start + 1)))
            self._ask(30, pos, _both(text.code(word.split - 2), last))

    def entering(self, word: Word) -> None:
        """A word, with the characters before it."""
        self._open()
        if not self.detailed:
            return
        text, pos = self.spelling, word.profile.left
        near, far = text.code(word.start - 1), text.code(word.start - 2)
        classes = text.character_class(word.start - 1) * 16 + text.character_class(word.start)
        self._ask(40, word.identity, 0)
        self._ask(41, word.lexeme, near)
        self._ask(42, pos, near)
        self._ask(43, pos, _both(far, near))
        self._ask(44, _both(pos, word.traits), classes)
        self._ask(45, word.sense, text.code(word.end))

    def leaving(self, word: Word) -> None:
        """A word, with the characters after it."""
        self._open()
        if not self.detailed:
            return
        text, pos = self.spelling, word.profile.right
        near = text.code(word.end)
        two = _both(near, text.code(word.end + 1))
        classes = text.character_class(word.end - 1) * 16 + text.character_class(word.end)
        self._ask(50, word.identity, 0)
        self._ask(51, word.identity, near)
        self._ask(52, pos, near)
        self._ask(53, pos, two)
        self._ask(54, _both(pos, word.traits), classes)
        self._ask(55, word.identity, two)
        self._ask(56, word.sense, text.code(word.start - 1))

    def classes(self, left: Profile, right: Profile) -> int:
        """Two parts of speech. The sum is kept in a table, except while the weights change."""
        known = left.get(right.index)
        if known != UNSET and not self.weights.changing:
            return known
        w = self.weights
        total = (
            w.of(60, left.right, right.left) + w.of(61, left.right_group, right.left_group)
            + w.of(62, left.right_root, right.left) + w.of(63, left.right, right.left_root)
            + w.of(64, left.right_root, right.left_root)
        )  # fmt: skip
        return total if w.changing else left.put(right.index, total)

    def pair(self, left: Word, right: Word) -> None:
        """Two words, and a character on either side of them."""
        self._open()
        if not self.detailed:
            return
        before, after = self.spelling.code(left.start - 1), self.spelling.code(right.end)
        left_pos, right_pos = left.profile.right, right.profile.left
        if left.tag.compoundable and right.tag.compoundable:
            self._ask(57, _both(left_pos, right_pos), self.style)
            self._ask(58, _both(left.sense, right_pos), self.style)
            self._ask(59, _both(left.lexeme, right_pos), self.style)
            self._ask(79, right.lexeme, self.style)
        if right.tag.compoundable and left.tag.counted and left.surface and right.surface:
            counts = self.weights.get(count_key(left.surface, right.surface))
            seen = magnitude(inside_of(counts)) * 16 + magnitude(across_of(counts))
            self._ask(77, seen, 0)
            self._ask(78, min(counts, 1), _both(left.shape, right.shape))
        self._ask(65, _both(left_pos, left.shape), _both(right_pos, right.shape))
        self._ask(66, left.shape, right.shape)
        self._ask(67, _both(left_pos, before), right.lexeme)
        self._ask(68, left.identity, _both(right_pos, after))
        self._ask(69, _both(left_pos, before), right.profile.right)
        self._ask(76, left_pos, _both(right_pos, after))
        self._ask(70, left.identity, right_pos)
        self._ask(71, left_pos, right.lexeme)
        self._ask(72, left.identity, right.lexeme)
        self._ask(73, left.sense, right.sense)
        self._ask(74, left.sense, right.lexeme)
        self._ask(75, left.identity, right.sense)


def count_key(one: int, other: int) -> int:
    """Where the table has no weights, but how many documents of the gold have a surface, or two in a row."""
    return feature(19, one, other)


def magnitude(count: int) -> int:
    bits = 0
    while count >> bits > 0 and bits < 6:
        bits += 1
    return bits


def _both(one: int, other: int) -> int:
    return one * 0x2545F491 + other & 0x7FFFFFFF
