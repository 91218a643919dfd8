"""The features of a path, each scored where it is cheapest: once a position, a word or a pair."""

import cython

from jampar.lookup.structs import LONGEST_ESTABLISHED
from jampar.model.weights import Weights
from jampar.options import Options
from jampar.support.memory import Memory

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.pairs import has_pair
    from jampar.lookup.structs import CConnectionClass, Node, Text
    from jampar.model import templates as t
    from jampar.model.keys import across_of, bucket_of, feature, inside_of
    from jampar.support.arena import NULL, Ints, int_array
    from jampar.support.prefetch import prefetch

DOMAIN_CHARACTERS = 120  # a domain is read from the pairs of characters at the start of a text
_DOMAIN_CHARACTERS = DOMAIN_CHARACTERS  # the same, typed for C
_NO_FEATURES = 0  # a handle
_MEMO_SLOTS = 1 << 15
_LONGEST_TAIL = 12  # characters
_SURE = 40  # a text that leans this far has a domain


class Scorer:
    """Sums the weights of features. Most are not in the processor's cache, so they are fetched in groups.

    `position`, `word`, `entering`, `leaving` and `pair` return a handle, which `total` turns into a sum of
    packed weights. The other methods return the sum at once.
    """

    weights: Weights
    text: Text
    detailed: bool  # if not, only what the coarse lattice reads counts; for training it
    memoising: bool  # not while training changes the weights
    _memo: Ints  # of sums that read one word alone: three cells of key, and the sum
    _memory: Memory
    _keys: Ints  # of the features of all handles, each with -1 after its last. A handle is the place of its first
    _first: int  # of the features that have no handle yet
    _used: int
    _room: int

    def __init__(self, weights: Weights) -> None:
        self.weights, self._memory, self._memo = weights, Memory(0), NULL
        self._used = self._room = 0
        self._keys = int_array(self._memory.arena, 0)
        self._grow()
        self.clear_handles()

    def _add_feature(self, template: int, one: int, other: int) -> None:
        key = feature(template, one, other)
        prefetch(self.weights.cells, bucket_of(key, self.weights.mask))
        self._keys[self._used] = key
        self._used += 1

    def _handle(self) -> int:
        handle, self._keys[self._used] = self._first, -1
        self._first = self._used = self._used + 1
        if self._used + _DOMAIN_CHARACTERS >= self._room:
            self._grow()
        return handle

    def _grow(self) -> None:
        old, self._room = self._keys, 2 * self._room + 4 * _DOMAIN_CHARACTERS
        self._keys = int_array(self._memory.arena, self._room)
        for at in range(self._used):
            self._keys[at] = old[at]

    def total(self, handle: int) -> int:
        return 0 if handle == _NO_FEATURES else self.weights.total(self._keys, handle)

    def clear_handles(self) -> None:
        self._first = self._used = _NO_FEATURES + 1

    def _total(self) -> int:
        self._keys[self._used] = -1
        self._used = self._first
        return self.total(self._first)

    def reset(self, text: Text, options: Options) -> None:
        """Start on a text, and note whether it reads like the model's first corpus (1), its others (2) or neither.

        Everyday prose and an encyclopedia's group their nouns differently.
        """
        self.detailed, self.memoising = options.detailed, not options.training
        if self.memoising and not self._memo:
            self._memo = int_array(self._memory.arena, 4 * _MEMO_SLOTS)
        for at in range(min(text.size, _DOMAIN_CHARACTERS)):
            self._add_feature(t.DOMAIN_BIGRAM, text.codes[at], text.codes[at + 1])
        leaning = inside_of(self._total())
        self.text, text.domain = text, 1 if leaning <= -_SURE else 2 if leaning >= _SURE else 0

    def position(self, at: int) -> int:
        """Score the characters around a place where two words meet: `a b c | d e f`."""
        text = self.text
        if not (self.detailed and 0 < at < text.size):
            return _NO_FEATURES
        a, b, c = text.codes[at - 3], text.codes[at - 2], text.codes[at - 1]
        d, e, f = text.codes[at], text.codes[at + 1], text.codes[at + 2]
        bc, cd, de = _both(b, c), _both(c, d), _both(d, e)
        near = text.classes[at - 1] * 16 + text.classes[at]
        far = text.classes[at - 2] * 16 + text.classes[at + 1]
        self._add_feature(t.CHAR_B, b, 0)
        self._add_feature(t.CHAR_C, c, 0)
        self._add_feature(t.CHAR_D, d, 0)
        self._add_feature(t.CHAR_E, e, 0)
        self._add_feature(t.CHARS_AB, a, b)
        self._add_feature(t.CHARS_BC, b, c)
        self._add_feature(t.CHARS_CD, c, d)
        self._add_feature(t.CHARS_DE, d, e)
        self._add_feature(t.CHARS_EF, e, f)
        self._add_feature(t.CHARS_ABC, a, bc)
        self._add_feature(t.CHARS_BCD, b, cd)
        self._add_feature(t.CHARS_CDE, cd, e)
        self._add_feature(t.CHARS_DEF, de, f)
        self._add_feature(t.CLASSES_CD, near, 0)
        self._add_feature(t.CLASSES_BCDE, near, far)
        self._add_feature(t.CHAR_C_CLASSES, c, near)
        self._add_feature(t.CHAR_D_CLASSES, d, near)
        return self._handle()

    def prefetch(self, word: Node) -> None:
        """Work out a word's shape, and start to fetch what `unigram` will read."""
        classes = self.text.classes[word.start] * 16 + self.text.classes[word.end - 1]
        word.shape = (classes * 16 + min(word.end - word.start, 9)) * 2 + (word.index >= 0)
        if self.memoising:
            prefetch(self._memo, self._slot(word))

    def _slot(self, word: Node) -> int:
        place = word.form_id + word.shape
        if word.index < 0:
            place += self.text.codes[word.start] * 89 + self.text.codes[word.split - 1]
        return 4 * (place & _MEMO_SLOTS - 1)

    def cached_unigram(self, word: Node) -> int:
        """Return `unigram` through a cache, whose key holds all that its features read. Call `prefetch` first."""
        if not self.memoising:
            return inside_of(self.unigram(word))
        at, memo = self._slot(word), self._memo
        if word.index >= 0:
            name, second = word.lexeme, word.usage_flags
            third = word.connection_class.index << 20 | (word.source_cost >> 9 & 127) << 13 | word.shape
        else:
            name = word.form_id ^ word.usage_flags
            second = self.text.codes[word.start] << 10 | word.run_share << 8 | word.shape >> 5
            third = self.text.codes[word.split - 1] << 5 | word.shape & 31
        if memo[at] != name or memo[at + 1] != second or memo[at + 2] != third:
            memo[at], memo[at + 1], memo[at + 2] = name, second, third
            memo[at + 3] = inside_of(self.unigram(word))
        cost: int = memo[at + 3]
        return cost

    def unigram(self, word: Node) -> int:
        """Score the main features of a word, wherever it stands. The coarse lattice reads this and `classes`."""
        text = self.text
        pos = word.connection_class.left
        self._add_feature(t.POS_FLAGS_SHAPE, word.connection_class.right, word.usage_flags ^ word.shape)
        if word.index >= 0:
            self._add_feature(t.LEXEME, word.lexeme, 0)
            self._add_feature(t.POS_SOURCE_COST, pos, word.source_cost >> 9)
            self._add_feature(t.POS_SHAPE, pos, word.shape)
        else:
            self._add_feature(t.UNKNOWN_FORM, word.form_id, word.run_share)
            self._add_feature(t.UNKNOWN_FIRST, pos, text.codes[word.start])
            self._add_feature(t.UNKNOWN_LAST, pos, text.codes[word.split - 1])
        return self._total()

    def word(self, word: Node) -> int:
        """Score the features of a word that the coarse lattice leaves out."""
        text = self.text
        if not self.detailed:
            return _NO_FEATURES
        pos, shape = word.connection_class.left, word.shape
        first, last = text.codes[word.start], text.codes[word.split - 1]
        self._add_feature(t.FLAGS_SHAPE, word.usage_flags, shape)
        self._add_feature(t.POS_FLAGS, word.connection_class.right, word.usage_flags)
        self._add_feature(t.FIRST_SHAPE, first, shape)
        self._add_feature(t.LAST_SHAPE, last, shape)
        if word.index >= 0:
            self._add_feature(t.SOURCE_COST_SHAPE, word.source_cost >> 10, shape)
            self._add_feature(t.SOURCE_COST_FLAGS, word.source_cost >> 11, word.usage_flags)
            if word.tag.compoundable:
                seen = magnitude(self.weights.get(count_key(word.surface, 0)))
                self._add_feature(t.COUNT_SHAPE, seen, shape)
                self._add_feature(t.COUNT_POS, seen, pos)
                self._add_feature(t.FLAGS_SEMANTIC_SHAPE, _both(word.usage_flags, word.semantic_class), shape)
        elif word.split - word.start > 1:
            self._add_feature(t.UNKNOWN_FIRST_TWO, pos, _both(first, text.codes[word.start + 1]))
            self._add_feature(t.UNKNOWN_LAST_TWO, pos, _both(text.codes[word.split - 2], last))
        if word.sense:
            self._add_sense(word)
        return self._handle()

    def _add_sense(self, word: Node) -> None:
        """Add what tells a word's senses apart. How its clause ends says much: 行かれますか is no passive."""
        codes, classes, sense = self.text.codes, self.text.classes, word.sense
        end = word.end
        while end < word.end + _LONGEST_TAIL and classes[end] == classes[word.start]:
            end += 1
        self._add_feature(t.SENSE, sense, 0)
        self._add_feature(t.SENSE_BEFORE, sense, _both(codes[word.start - 2], codes[word.start - 1]))
        self._add_feature(t.SENSE_CLASSES_BEFORE, sense, _both(classes[word.start - 2], codes[word.start - 1]))
        self._add_feature(t.SENSE_AFTER, sense, _both(codes[word.end], codes[word.end + 1]))
        self._add_feature(t.SENSE_TAIL, sense, _both(codes[end - 2], codes[end - 1]))
        self._add_feature(t.SENSE_AFTER_TAIL, sense, codes[end])

    def entering(self, word: Node) -> int:
        """Score a word with the characters before it."""
        text = self.text
        if not self.detailed:
            return _NO_FEATURES
        pos = word.connection_class.left
        near, far = text.codes[word.start - 1], text.codes[word.start - 2]
        classes = text.classes[word.start - 1] * 16 + text.classes[word.start]
        self._add_feature(t.ENTER_FORM, word.form_id, 0)
        self._add_feature(t.ENTER_LEXEME_CHAR, word.lexeme, near)
        self._add_feature(t.ENTER_POS_CHAR, pos, near)
        self._add_feature(t.ENTER_POS_CHARS, pos, _both(far, near))
        self._add_feature(t.ENTER_POS_CLASSES, _both(pos, word.usage_flags), classes)
        self._add_feature(t.ENTER_SEMANTIC_NEXT, word.semantic_class, text.codes[word.end])
        return self._handle()

    def leaving(self, word: Node) -> int:
        """Score a word with the characters after it."""
        text = self.text
        if not self.detailed:
            return _NO_FEATURES
        pos = word.connection_class.right
        near = text.codes[word.end]
        two = _both(near, text.codes[word.end + 1])
        classes = text.classes[word.end - 1] * 16 + text.classes[word.end]
        self._add_feature(t.LEAVE_FORM, word.form_id, 0)
        self._add_feature(t.LEAVE_FORM_CHAR, word.form_id, near)
        self._add_feature(t.LEAVE_POS_CHAR, pos, near)
        self._add_feature(t.LEAVE_POS_CHARS, pos, two)
        self._add_feature(t.LEAVE_POS_CLASSES, _both(pos, word.usage_flags), classes)
        self._add_feature(t.LEAVE_FORM_CHARS, word.form_id, two)
        self._add_feature(t.LEAVE_SEMANTIC_PREVIOUS, word.semantic_class, text.codes[word.start - 1])
        return self._handle()

    def classes(self, left: CConnectionClass, right: CConnectionClass) -> int:
        """Score two parts of speech in a row."""
        self._add_feature(t.POS_POS, left.right, right.left)
        self._add_feature(t.GROUP_GROUP, left.right_group, right.left_group)
        self._add_feature(t.ROOT_POS, left.right_root, right.left)
        self._add_feature(t.POS_ROOT, left.right, right.left_root)
        self._add_feature(t.ROOT_ROOT, left.right_root, right.left_root)
        return self._total()

    def pair(self, left: Node, right: Node) -> int:
        """Score two words in a row, with a character on either side of them."""
        text = self.text
        if not self.detailed:
            return _NO_FEATURES
        before, after = text.codes[left.start - 1], text.codes[right.end]
        left_pos, right_pos = left.connection_class.right, right.connection_class.left
        if left.tag.compoundable and right.tag.compoundable:
            self._add_feature(t.NOUNS_POS_DOMAIN, _both(left_pos, right_pos), text.domain)
            self._add_feature(t.NOUNS_SEMANTIC_DOMAIN, _both(left.semantic_class, right_pos), text.domain)
            self._add_feature(t.NOUNS_LEFT_DOMAIN, _both(left.lexeme, right_pos), text.domain)
            self._add_feature(t.NOUNS_RIGHT_DOMAIN, right.lexeme, text.domain)
        if left.tag.compoundable and left.established >> min(right.end - left.start, LONGEST_ESTABLISHED + 1) & 1:
            self._add_feature(t.NOUNS_SPELL_WORD, left_pos, right_pos)
        if right.tag.compoundable and left.tag.counted and left.surface and right.surface:
            counts = self.weights.get(count_key(left.surface, right.surface))
            seen = magnitude(inside_of(counts)) * 16 + magnitude(across_of(counts))
            if text.pairs and has_pair(text.pairs, left.surface, right.surface):
                self._add_feature(t.LISTED_PAIR, min(counts, 1), 0)
                self._add_feature(t.LISTED_PAIR_SHAPES, left.shape, right.shape)
                self._add_feature(t.LISTED_PAIR_POS, left_pos, right_pos)
            self._add_feature(t.PAIR_COUNT, seen, 0)
            self._add_feature(t.PAIR_SEEN_SHAPES, min(counts, 1), _both(left.shape, right.shape))
        if left.sense:
            self._add_feature(t.SENSE_POS, left.sense, right_pos)
            self._add_feature(t.SENSE_SEMANTIC, left.sense, right.semantic_class)
            self._add_feature(t.SENSE_LEXEME, left.sense, right.lexeme)
        if right.sense:
            self._add_feature(t.POS_SENSE, left_pos, right.sense)
            self._add_feature(t.SEMANTIC_SENSE, left.semantic_class, right.sense)
            self._add_feature(t.LEXEME_SENSE, left.lexeme, right.sense)
        self._add_feature(t.POS_SHAPES, _both(left_pos, left.shape), _both(right_pos, right.shape))
        self._add_feature(t.SHAPES, left.shape, right.shape)
        self._add_feature(t.BEFORE_POS_LEXEME, _both(left_pos, before), right.lexeme)
        self._add_feature(t.FORM_POS_AFTER, left.form_id, _both(right_pos, after))
        self._add_feature(t.BEFORE_POS_POS, _both(left_pos, before), right.connection_class.right)
        self._add_feature(t.POS_POS_AFTER, left_pos, _both(right_pos, after))
        self._add_feature(t.FORM_POS, left.form_id, right_pos)
        self._add_feature(t.POS_LEXEME, left_pos, right.lexeme)
        self._add_feature(t.FORM_LEXEME, left.form_id, right.lexeme)
        self._add_feature(t.SEMANTIC_SEMANTIC, left.semantic_class, right.semantic_class)
        self._add_feature(t.SEMANTIC_LEXEME, left.semantic_class, right.lexeme)
        self._add_feature(t.FORM_SEMANTIC, left.form_id, right.semantic_class)
        return self._handle()


def count_key(one: int, other: int) -> int:
    """The key under which the table counts the gold's documents that have a surface, or two in a row."""
    return feature(t.DOCUMENT_COUNT, one, other)


def chopping_key(left_pos: int, right_pos: int) -> int:
    return feature(t.NOUNS_SPELL_WORD, left_pos, right_pos)


def domain_key(one: int, other: int) -> int:
    return feature(t.DOMAIN_BIGRAM, one, other)


def magnitude(count: int) -> int:
    bits = 0
    while count >> bits > 0 and bits < 6:
        bits += 1
    return bits


def _both(one: int, other: int) -> int:
    return one * 0x2545F491 + other & 0x7FFFFFFF
