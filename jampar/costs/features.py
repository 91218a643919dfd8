"""The features of a path, each scored where it is cheapest: once a position, a word or a pair.

A template's number is part of the model format. Never renumber one; add new ones at the end.
"""

import cython

from jampar.costs.weights import Weights
from jampar.limits import UNSET
from jampar.lookup.word import Profile, Word
from jampar.normalise.spelling import Spelling

if not cython.compiled:
    from jampar.costs.weights import across_of, feature, inside_of


class Scorer:
    """`rough` and `word` return a cost, and the rest packed weights. The sketch reads `rough` and `classes`."""

    def __init__(self, weights: Weights, spelling: Spelling) -> None:
        self.weights = weights
        self.spelling = spelling
        self.detailed = True  # if not, only what the sketch reads counts; for training it
        self.style = self._style()

    def _style(self) -> int:
        """The last character that is no symbol. Polite prose, plain prose and definitions group nouns differently."""
        at = self.spelling.size - 1
        while at > 0 and self.spelling.character_class(at) == 0:
            at -= 1
        return self.spelling.code(at) if 0x3041 <= self.spelling.code(at) <= 0x3096 else 0  # any but hiragana is 0

    def position(self, at: int) -> int:
        """The characters around a place where two words meet: `a b c | d e f`."""
        if not self.detailed:
            return 0
        w, text = self.weights, self.spelling
        a, b, c = text.code(at - 3), text.code(at - 2), text.code(at - 1)
        d, e, f = text.code(at), text.code(at + 1), text.code(at + 2)
        bc, cd, de = _both(b, c), _both(c, d), _both(d, e)
        near = text.character_class(at - 1) * 16 + text.character_class(at)
        far = text.character_class(at - 2) * 16 + text.character_class(at + 1)
        return (
            w.of(1, b, 0) + w.of(2, c, 0) + w.of(3, d, 0) + w.of(4, e, 0)
            + w.of(5, a, b) + w.of(6, b, c) + w.of(7, c, d) + w.of(8, d, e) + w.of(9, e, f)
            + w.of(10, a, bc) + w.of(11, b, cd) + w.of(12, cd, e) + w.of(13, de, f)
            + w.of(14, near, 0) + w.of(15, near, far) + w.of(16, c, near) + w.of(17, d, near)
        )  # fmt: skip

    def rough(self, word: Word) -> int:
        """The larger part of what a word costs wherever it stands."""
        w, text, pos = self.weights, self.spelling, word.profile.left
        classes = text.character_class(word.start) * 16 + text.character_class(word.end - 1)
        word.shape = (classes * 16 + min(word.end - word.start, 9)) * 2 + (word.index >= 0)
        total = w.of(31, word.profile.right, word.traits ^ word.shape)
        if word.index >= 0:
            total += w.of(23, word.lexeme, 0) + w.of(24, pos, word.rarity >> 9) + w.of(32, pos, word.shape)
        else:
            total += w.of(26, word.identity, word.rarity)
            total += w.of(27, pos, text.code(word.start)) + w.of(28, pos, text.code(word.split - 1))
        return inside_of(total)

    def word(self, word: Word) -> int:
        """The rest of it."""
        if not self.detailed:
            return 0
        w, text, pos, shape = self.weights, self.spelling, word.profile.left, word.shape
        first, last = text.code(word.start), text.code(word.split - 1)
        total = w.of(21, word.traits, shape) + w.of(22, word.profile.right, word.traits)
        total += w.of(33, first, shape) + w.of(34, last, shape)
        if word.index >= 0:
            total += w.of(25, word.rarity >> 10, shape) + w.of(35, word.rarity >> 11, word.traits)
            if word.tag.compoundable:
                seen = magnitude(w.get(count_key(word.surface, 0)))
                total += w.of(36, seen, shape) + w.of(37, seen, pos)
        elif word.split - word.start > 1:
            total += w.of(29, pos, _both(first, text.code(word.start + 1)))
            total += w.of(30, pos, _both(text.code(word.split - 2), last))
        return inside_of(total)

    def entering(self, word: Word) -> int:
        """A word, with the characters before it."""
        if not self.detailed:
            return 0
        w, text, pos = self.weights, self.spelling, word.profile.left
        near, far = text.code(word.start - 1), text.code(word.start - 2)
        classes = text.character_class(word.start - 1) * 16 + text.character_class(word.start)
        return (
            w.of(40, word.identity, 0) + w.of(41, word.lexeme, near) + w.of(42, pos, near)
            + w.of(43, pos, _both(far, near)) + w.of(44, _both(pos, word.traits), classes)
            + w.of(45, word.sense, text.code(word.end))
        )  # fmt: skip

    def leaving(self, word: Word) -> int:
        """A word, with the characters after it."""
        if not self.detailed:
            return 0
        w, text, pos = self.weights, self.spelling, word.profile.right
        near = text.code(word.end)
        two = _both(near, text.code(word.end + 1))
        classes = text.character_class(word.end - 1) * 16 + text.character_class(word.end)
        return (
            w.of(50, word.identity, 0) + w.of(51, word.identity, near) + w.of(52, pos, near)
            + w.of(53, pos, two) + w.of(54, _both(pos, word.traits), classes) + w.of(55, word.identity, two)
            + w.of(56, word.sense, text.code(word.start - 1))
        )  # fmt: skip

    def classes(self, left: Profile, right: Profile) -> int:
        """Two parts of speech. The sum is kept in a table, except while the weights change."""
        known = left.get(right.index)
        if known != UNSET and not self.weights.observed:
            return known
        w = self.weights
        total = (
            w.of(60, left.right, right.left) + w.of(61, left.right_group, right.left_group)
            + w.of(62, left.right_root, right.left) + w.of(63, left.right, right.left_root)
            + w.of(64, left.right_root, right.left_root)
        )  # fmt: skip
        return total if w.observed else left.put(right.index, total)

    def pair(self, left: Word, right: Word) -> int:
        """Two words, and a character on either side of them."""
        if not self.detailed:
            return 0
        w, before, after = self.weights, self.spelling.code(left.start - 1), self.spelling.code(right.end)
        left_pos, right_pos = left.profile.right, right.profile.left
        total = 0
        if left.tag.compoundable and right.tag.compoundable:
            total = w.of(57, _both(left_pos, right_pos), self.style) + w.of(
                58, _both(left.sense, right_pos), self.style
            )
            total += w.of(59, _both(left.lexeme, right_pos), self.style) + w.of(79, right.lexeme, self.style)
        if right.tag.compoundable and left.tag.counted and left.surface and right.surface:
            counts = w.get(count_key(left.surface, right.surface))
            seen = magnitude(inside_of(counts)) * 16 + magnitude(across_of(counts))
            total += w.of(77, seen, 0) + w.of(78, min(counts, 1), _both(left.shape, right.shape))
        return total + (
            w.of(65, _both(left_pos, left.shape), _both(right_pos, right.shape)) + w.of(66, left.shape, right.shape)
            + w.of(67, _both(left_pos, before), right.lexeme) + w.of(68, left.identity, _both(right_pos, after))
            + w.of(69, _both(left_pos, before), right.profile.right) + w.of(76, left_pos, _both(right_pos, after))
            + w.of(70, left.identity, right_pos) + w.of(71, left_pos, right.lexeme)
            + w.of(72, left.identity, right.lexeme) + w.of(73, left.sense, right.sense)
            + w.of(74, left.sense, right.lexeme) + w.of(75, left.identity, right.sense)
        )  # fmt: skip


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
