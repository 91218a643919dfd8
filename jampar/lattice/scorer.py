"""The features of a path, each scored where it is cheapest: once a position, a word or a pair."""

import cython

from jampar.limits import UNSET
from jampar.lookup.candidate import Candidate, ConnectionClass
from jampar.model.weights import Weights
from jampar.support.scratch import Workspace
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.model import templates as t
    from jampar.model.weights import across_of, feature, inside_of

DOMAIN_CHARACTERS = 120  # a domain is read from the pairs of characters at the start of a text
_BATCH = 3 * 128  # cells of the questions, beyond which they are answered before another sum is opened
_SURE = 40  # a text that leans this far has a domain


class Scorer:
    """Each method but `classes` queues one sum of weights, and `take` returns the sums in that order.

    Most of the time would go in waiting for memory, and features that are read together wait together.
    """

    def __init__(self, weights: Weights, normalised: NormalisedText, scratch: Workspace) -> None:
        self.weights = weights
        self.normalised = normalised
        self.detailed = True  # if not, only what the coarse lattice reads counts; for training it
        self.scratch = scratch
        self._questions, self._sums = self.scratch.questions, self.scratch.sums
        self._questions.reserve(2 * _BATCH)
        self._asked = self._queued = self._taken = 0
        self.domain = self._domain()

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

    def _domain(self) -> int:
        """Whether the text reads like the model's first corpus (1), like its others (2) or like neither.

        Everyday prose and an encyclopedia's group their nouns differently.
        """
        self._open()
        template = t.DOMAIN_BIGRAM
        for at in range(min(self.normalised.size, DOMAIN_CHARACTERS)):
            self._ask(template, self.normalised.code(at), self.normalised.code(at + 1))
        leaning = inside_of(self.take())
        return 1 if leaning <= -_SURE else 2 if leaning >= _SURE else 0

    def position(self, at: int) -> None:
        """The characters around a place where two words meet: `a b c | d e f`."""
        self._open()
        text = self.normalised
        if not (self.detailed and 0 < at < text.size):
            return
        a, b, c = text.code(at - 3), text.code(at - 2), text.code(at - 1)
        d, e, f = text.code(at), text.code(at + 1), text.code(at + 2)
        bc, cd, de = _both(b, c), _both(c, d), _both(d, e)
        near = text.character_class(at - 1) * 16 + text.character_class(at)
        far = text.character_class(at - 2) * 16 + text.character_class(at + 1)
        self._ask(t.CHAR_B, b, 0)
        self._ask(t.CHAR_C, c, 0)
        self._ask(t.CHAR_D, d, 0)
        self._ask(t.CHAR_E, e, 0)
        self._ask(t.CHARS_AB, a, b)
        self._ask(t.CHARS_BC, b, c)
        self._ask(t.CHARS_CD, c, d)
        self._ask(t.CHARS_DE, d, e)
        self._ask(t.CHARS_EF, e, f)
        self._ask(t.CHARS_ABC, a, bc)
        self._ask(t.CHARS_BCD, b, cd)
        self._ask(t.CHARS_CDE, cd, e)
        self._ask(t.CHARS_DEF, de, f)
        self._ask(t.CLASSES_CD, near, 0)
        self._ask(t.CLASSES_BCDE, near, far)
        self._ask(t.CHAR_C_CLASSES, c, near)
        self._ask(t.CHAR_D_CLASSES, d, near)

    def unigram_cost(self, word: Candidate) -> None:
        """The larger part of what a word costs wherever it stands. The coarse lattice reads this and `classes`."""
        self._open()
        text, pos = self.normalised, word.connection_class.left
        classes = text.character_class(word.start) * 16 + text.character_class(word.end - 1)
        word.shape = (classes * 16 + min(word.end - word.start, 9)) * 2 + (word.index >= 0)
        self._ask(t.POS_FLAGS_SHAPE, word.connection_class.right, word.usage_flags ^ word.shape)
        if word.index >= 0:
            self._ask(t.LEXEME, word.lexeme, 0)
            self._ask(t.POS_SOURCE_COST, pos, word.source_cost >> 9)
            self._ask(t.POS_SHAPE, pos, word.shape)
        else:
            self._ask(t.UNKNOWN_FORM, word.form_id, word.run_share)
            self._ask(t.UNKNOWN_FIRST, pos, text.code(word.start))
            self._ask(t.UNKNOWN_LAST, pos, text.code(word.split - 1))

    def word(self, word: Candidate) -> None:
        """The rest of it."""
        self._open()
        if not self.detailed:
            return
        word.domain = self.domain
        text, pos, shape = self.normalised, word.connection_class.left, word.shape
        first, last = text.code(word.start), text.code(word.split - 1)
        self._ask(t.FLAGS_SHAPE, word.usage_flags, shape)
        self._ask(t.POS_FLAGS, word.connection_class.right, word.usage_flags)
        self._ask(t.FIRST_SHAPE, first, shape)
        self._ask(t.LAST_SHAPE, last, shape)
        if word.index >= 0:
            self._ask(t.SOURCE_COST_SHAPE, word.source_cost >> 10, shape)
            self._ask(t.SOURCE_COST_FLAGS, word.source_cost >> 11, word.usage_flags)
            if word.tag.compoundable:
                seen = magnitude(self.weights.get(count_key(word.surface, 0)))
                self._ask(t.COUNT_SHAPE, seen, shape)
                self._ask(t.COUNT_POS, seen, pos)
                self._ask(t.FLAGS_SEMANTIC_SHAPE, _both(word.usage_flags, word.semantic_class), shape)
        elif word.split - word.start > 1:
            self._ask(t.UNKNOWN_FIRST_TWO, pos, _both(first, text.code(word.start + 1)))
            self._ask(t.UNKNOWN_LAST_TWO, pos, _both(text.code(word.split - 2), last))

    def entering(self, word: Candidate) -> None:
        """A word, with the characters before it."""
        self._open()
        if not self.detailed:
            return
        text, pos = self.normalised, word.connection_class.left
        near, far = text.code(word.start - 1), text.code(word.start - 2)
        classes = text.character_class(word.start - 1) * 16 + text.character_class(word.start)
        self._ask(t.ENTER_FORM, word.form_id, 0)
        self._ask(t.ENTER_LEXEME_CHAR, word.lexeme, near)
        self._ask(t.ENTER_POS_CHAR, pos, near)
        self._ask(t.ENTER_POS_CHARS, pos, _both(far, near))
        self._ask(t.ENTER_POS_CLASSES, _both(pos, word.usage_flags), classes)
        self._ask(t.ENTER_SEMANTIC_NEXT, word.semantic_class, text.code(word.end))

    def leaving(self, word: Candidate) -> None:
        """A word, with the characters after it."""
        self._open()
        if not self.detailed:
            return
        text, pos = self.normalised, word.connection_class.right
        near = text.code(word.end)
        two = _both(near, text.code(word.end + 1))
        classes = text.character_class(word.end - 1) * 16 + text.character_class(word.end)
        self._ask(t.LEAVE_FORM, word.form_id, 0)
        self._ask(t.LEAVE_FORM_CHAR, word.form_id, near)
        self._ask(t.LEAVE_POS_CHAR, pos, near)
        self._ask(t.LEAVE_POS_CHARS, pos, two)
        self._ask(t.LEAVE_POS_CLASSES, _both(pos, word.usage_flags), classes)
        self._ask(t.LEAVE_FORM_CHARS, word.form_id, two)
        self._ask(t.LEAVE_SEMANTIC_PREVIOUS, word.semantic_class, text.code(word.start - 1))

    def classes(self, left: ConnectionClass, right: ConnectionClass) -> int:
        """Two parts of speech. The sum is kept in a table, except while the weights change."""
        known = left.get(right.index)
        if known != UNSET and not self.weights.changing:
            return known
        w = self.weights
        total = (
            w.of(t.POS_POS, left.right, right.left)
            + w.of(t.GROUP_GROUP, left.right_group, right.left_group)
            + w.of(t.ROOT_POS, left.right_root, right.left)
            + w.of(t.POS_ROOT, left.right, right.left_root)
            + w.of(t.ROOT_ROOT, left.right_root, right.left_root)
        )
        return total if w.changing else left.put(right.index, total)

    def pair(self, left: Candidate, right: Candidate) -> None:
        """Two words, and a character on either side of them."""
        self._open()
        if not self.detailed:
            return
        before, after = self.normalised.code(left.start - 1), self.normalised.code(right.end)
        left_pos, right_pos = left.connection_class.right, right.connection_class.left
        if left.tag.compoundable and right.tag.compoundable:
            self._ask(t.NOUNS_POS_DOMAIN, _both(left_pos, right_pos), self.domain)
            self._ask(t.NOUNS_SEMANTIC_DOMAIN, _both(left.semantic_class, right_pos), self.domain)
            self._ask(t.NOUNS_LEFT_DOMAIN, _both(left.lexeme, right_pos), self.domain)
            self._ask(t.NOUNS_RIGHT_DOMAIN, right.lexeme, self.domain)
        if right.tag.compoundable and left.tag.counted and left.surface and right.surface:
            counts = self.weights.get(count_key(left.surface, right.surface))
            seen = magnitude(inside_of(counts)) * 16 + magnitude(across_of(counts))
            self._ask(t.PAIR_COUNT, seen, 0)
            self._ask(t.PAIR_SEEN_SHAPES, min(counts, 1), _both(left.shape, right.shape))
        self._ask(t.POS_SHAPES, _both(left_pos, left.shape), _both(right_pos, right.shape))
        self._ask(t.SHAPES, left.shape, right.shape)
        self._ask(t.BEFORE_POS_LEXEME, _both(left_pos, before), right.lexeme)
        self._ask(t.FORM_POS_AFTER, left.form_id, _both(right_pos, after))
        self._ask(t.BEFORE_POS_POS, _both(left_pos, before), right.connection_class.right)
        self._ask(t.POS_POS_AFTER, left_pos, _both(right_pos, after))
        self._ask(t.FORM_POS, left.form_id, right_pos)
        self._ask(t.POS_LEXEME, left_pos, right.lexeme)
        self._ask(t.FORM_LEXEME, left.form_id, right.lexeme)
        self._ask(t.SEMANTIC_SEMANTIC, left.semantic_class, right.semantic_class)
        self._ask(t.SEMANTIC_LEXEME, left.semantic_class, right.lexeme)
        self._ask(t.FORM_SEMANTIC, left.form_id, right.semantic_class)


def count_key(one: int, other: int) -> int:
    """Where the table has no weights, but how many documents of the gold have a surface, or two in a row."""
    return feature(t.DOCUMENT_COUNT, one, other)


def domain_key(one: int, other: int) -> int:
    return feature(t.DOMAIN_BIGRAM, one, other)


def magnitude(count: int) -> int:
    bits = 0
    while count >> bits > 0 and bits < 6:
        bits += 1
    return bits


def _both(one: int, other: int) -> int:
    return one * 0x2545F491 + other & 0x7FFFFFFF
