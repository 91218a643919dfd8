"""Sorts morphemes into the grammar's categories, and says what the grammar allows between two of them.

Categories are made as they are first met, so each searcher has its own and needs no lock.
"""

import cython

from jampar.dictionary.record import FIELDS, LEMMA, LEMMA_STRING, STRING, SURFACE, SURFACE_STRING
from jampar.grammar.tables import (
    ACROSS,
    GAIN,
    NAME_BUCKETS,
    NAME_FILTER_BITS,
    OWN_GAIN,
    OWN_WATCH,
    TESTS_MARKS,
    TESTS_TEXT,
    WATCH,
    WITHIN,
    CategoryTables,
)
from jampar.limits import NEVER
from jampar.lookup.candidate import EntryClass
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.structs import LARGE
from jampar.support.memory import Memory

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.trie import span_key
    from jampar.lookup.structs import (
        Category,
        CConnectionClass,
        CEnding,
        CEntryClass,
        CTag,
        KnownCategory,
        Node,
        Trie,
        category_array,
        known_category_array,
        new_category,
        new_known_category,
    )
    from jampar.support.arena import NULL, Arena, Array, Ints, int_array, ints
    from jampar.support.prefetch import prefetch

_UNNAMED = -1
_WORD = (1 << 32) - 1
_BUCKETS = 1 << 12


class Categories:
    # What `connect` found
    inside: int  # the written cost inside a bunsetsu, or NEVER if no rule has the two in a row
    across: int
    written_inside: int  # whether or not a rule has them
    written_across: int
    max_gain: int

    _tables: CategoryTables  # owns the arrays below
    _names: Ints
    _name_buckets: Ints
    _name_filter: Ints
    _tag_flags: Ints
    _tag_tests: Ints
    _test_surfaces: Ints
    _test_lemmas: Ints
    _test_marks: Ints
    _test_sets: Ints
    _neighbour_pairs: Ints
    _bit_places: Ints  # by `_lowest_bit`
    _pair_kinds: Ints
    _pair_values: Ints
    _set_words: int
    _pair_words: int
    _opening: int
    _closing: int
    _mark_count: int
    _class_marks: Ints  # a flag for each class of entries and each mark that a test names
    _memory: Memory
    _arena: Arena
    _category_memory: Memory  # apart from their sets, so that they fill few lines of the processor's cache
    _known_memory: Memory
    _latest: Category
    _count: int
    _row_count: int
    _column_count: int
    _tag_count: int
    _of_tag: Array[Category]  # all that were made
    _plain: Array[Category]  # by tag, for a word that no test names
    _of_class: Array[Category]  # the same, where a test reads its marks
    _of_ending: Array[Category]
    _of_entry: Array[Category]  # of the small tries
    _known: Array[KnownCategory]
    _sets: Ints  # of the category being made
    _spelling: Ints  # of the entry being named
    _longest_name: int

    def __init__(self, tables: CategoryTables, lexicon_set: LexiconSet) -> None:
        self._tables, self._memory = tables, Memory()
        self._arena, self._category_memory, self._known_memory = self._memory.arena, Memory(), Memory()
        self._latest, self._row_count, self._column_count = NULL, 0, 0
        self._names, self._name_filter = ints(tables.names), ints(tables.name_filter)
        self._name_buckets, self._neighbour_pairs = ints(tables.name_buckets), ints(tables.neighbour_pairs)
        self._bit_places = int_array(self._arena, 64)
        for place in range(32):
            self._bit_places[_lowest_bit(pow(2, place))] = place
        self._tag_flags, self._tag_tests = ints(tables.tag_flags), ints(tables.tag_tests)
        self._test_surfaces, self._test_lemmas = ints(tables.test_surfaces), ints(tables.test_lemmas)
        self._test_marks, self._test_sets = ints(tables.test_marks), ints(tables.test_sets)
        self._pair_kinds, self._pair_values = ints(tables.pair_kinds), ints(tables.pair_values)
        self._set_words, self._pair_words = tables.set_words, tables.pair_words
        self._opening, self._closing = tables.opening, tables.closing
        self._count, self._tag_count = 0, len(lexicon_set.tags)
        self._of_tag, self._plain = (
            category_array(self._arena, self._tag_count),
            category_array(self._arena, self._tag_count),
        )
        self._of_class = category_array(self._arena, len(lexicon_set.entry_classes))
        self._of_ending = category_array(self._arena, len(lexicon_set.endings))
        self._of_entry = category_array(self._arena, cython.cast(LexiconSet, lexicon_set).small_entry_count)
        self._known, self._sets = known_category_array(self._arena, _BUCKETS), int_array(self._arena, self._set_words)
        self._longest_name = 0
        for name in range(self._names[0] - 1):
            self._longest_name = max(self._longest_name, self._names[name + 1] - self._names[name])
        self._spelling = int_array(self._arena, self._longest_name + 1)
        self._note_marks(tables.marks, lexicon_set.entry_classes)

    def _note_marks(self, marks: list[str], entry_classes: list[EntryClass]) -> None:
        self._mark_count = len(marks)
        self._class_marks = int_array(self._arena, len(entry_classes) * len(marks))
        entry_class: EntryClass
        for entry_class in entry_classes:
            for number in range(self._mark_count):
                self._class_marks[entry_class.index * self._mark_count + number] = marks[number] in entry_class.marks

    def of_entry(self, tag: CTag, entry_class: CEntryClass, index: int) -> Category:
        if entry_class.trie.first_entry == LARGE or tag is not entry_class.tag:
            return self._of_record(tag, entry_class, index)
        at = entry_class.trie.first_entry + index
        if not self._of_entry[at]:
            self._of_entry[at] = self._of_record(tag, entry_class, index)
        return self._of_entry[at]

    def _of_record(self, tag: CTag, entry_class: CEntryClass, index: int) -> Category:
        if self._tag_flags[tag.index] & TESTS_TEXT:
            trie, at = entry_class.trie, index * FIELDS
            if self._may_be_name(trie.records[at + SURFACE]) or self._may_be_name(trie.records[at + LEMMA]):
                known = self._slot(tag, entry_class, 2 * index + 1, index)
                if not known.category:
                    surface = self._name_in(trie, index, SURFACE_STRING, NULL)
                    lemma = self._name_in(trie, index, LEMMA_STRING, NULL)
                    known.category = self._made(tag, entry_class, surface, lemma, _UNNAMED, _UNNAMED)
                return known.category
        return self.unnamed(tag, entry_class)

    def of_span(self, word: Node, codes: Ints) -> Category:
        """Categorise a word whose surface and lemma are its text. An unknown stem has its dictionary form too."""
        tag, start, end, ending = word.tag, word.start, word.split, word.tag.dictionary_ending
        if self._tag_flags[tag.index] & TESTS_TEXT:
            if ending and self._may_be_name(
                span_key(codes[start], ending.codes[ending.size - 1], end - start + ending.size)
            ):
                lemma = self._name_of(codes, start, end, ending)
                if lemma != _UNNAMED:
                    known = self._slot(tag, word.entry_class, 4 * lemma + 2, 31 * word.entry_class.index + lemma)
                    if not known.category:
                        stem = self._name_of(codes, start, end, NULL)
                        known.category = self._made(tag, word.entry_class, stem, lemma, _UNNAMED, stem)
                    return known.category
            if self._may_be_name(span_key(codes[start], codes[end - 1], end - start)):
                return self._named(tag, word.entry_class, self._name_of(codes, start, end, NULL))
        return self.unnamed(tag, word.entry_class)

    def of_stretched(self, word: Node, codes: Ints) -> Category:
        """Categorise a lengthened word such as まーす, whose surface is its entry's and also its text."""
        trie, ending = word.entry_class.trie, word.ending
        surface = self._name_in(trie, word.index, SURFACE_STRING, ending)
        lemma = surface if ending else self._name_in(trie, word.index, LEMMA_STRING, NULL)
        written = self._name_of(codes, word.start, word.split, NULL)
        return self._made(word.tag, word.entry_class, surface, lemma, written, _UNNAMED)

    def of_ending(self, ending: CEnding) -> Category:
        if not self._of_ending[ending.index]:
            self._of_ending[ending.index] = self.of_stretched_ending(ending, ending.codes, 0, ending.size)
        return self._of_ending[ending.index]

    def of_stretched_ending(self, ending: CEnding, codes: Ints, start: int, end: int) -> Category:
        name = self._name_of(ending.codes, 0, ending.size, NULL)
        return self._made(ending.tag, NULL, name, name, self._name_of(codes, start, end, NULL), _UNNAMED)

    def unnamed(self, tag: CTag, entry_class: CEntryClass) -> Category:
        if self._tag_flags[tag.index] & TESTS_MARKS:
            if tag is not entry_class.tag:
                return self._named(tag, entry_class, _UNNAMED)
            if not self._of_class[entry_class.index]:
                self._of_class[entry_class.index] = self._made(tag, entry_class, _UNNAMED, _UNNAMED, _UNNAMED, _UNNAMED)
            return self._of_class[entry_class.index]
        if not self._plain[tag.index]:
            self._plain[tag.index] = self._made(tag, NULL, _UNNAMED, _UNNAMED, _UNNAMED, _UNNAMED)
        return self._plain[tag.index]

    def _named(self, tag: CTag, entry_class: CEntryClass, name: int) -> Category:
        known = self._slot(tag, entry_class, 4 * (name + 1), 31 * entry_class.index + name)
        if not known.category:
            known.category = self._made(tag, entry_class, name, name, _UNNAMED, _UNNAMED)
        return known.category

    def _slot(self, tag: CTag, entry_class: CEntryClass, word: int, place: int) -> KnownCategory:
        kind = entry_class.index * self._tag_count + tag.index
        key, bucket = (kind << 30) + word, place & _BUCKETS - 1
        last = known = self._known[bucket]
        while known and known.key != key:
            last, known = known, known.next
        if not known:
            known = new_known_category(self._known_memory.arena)
            known.key = key
            if last:  # at the end, since what is met first is met most
                last.next = known
            else:
                self._known[bucket] = known
        return known

    def _may_be_name(self, key: int) -> bool:
        return _has(self._name_filter, key & NAME_FILTER_BITS - 1)

    def _name_of(self, codes: Ints, start: int, end: int, ending: CEnding) -> int:
        """Find a stretch of text, with an ending after it if one is given, among the names that the tests have."""
        size = end - start + (ending.size if ending else 0)
        if size == 0:
            return _UNNAMED
        opening = codes[start] if start < end else ending.codes[0]
        closing = ending.codes[ending.size - 1] if size > end - start else codes[end - 1]
        bucket = span_key(opening, closing, size) & NAME_BUCKETS - 1
        for place in range(self._name_buckets[bucket], self._name_buckets[bucket + 1]):
            name: int = self._name_buckets[place]
            first, at = self._names[name], 0
            if self._names[name + 1] - first == size:
                while at < size and self._names[first + at] == (
                    codes[start + at] if start + at < end else ending.codes[start + at - end]
                ):
                    at += 1
                if at == size:
                    return name
        return _UNNAMED

    def _name_in(self, trie: Trie, index: int, field: int, ending: CEnding) -> int:
        """Decode one field of an entry's UTF-8, and find it among the names. An empty lemma is the surface."""
        size, passed = 0, 0
        for at in range(trie.records[index * FIELDS + STRING], trie.records[(index + 1) * FIELDS + STRING]):
            octet = trie.strings[at]
            if octet == 0:
                passed += 1
            elif passed == field and octet & 0xC0 == 0x80 and size > 0:
                self._spelling[size - 1] = (self._spelling[size - 1] & 0x7FFF) << 6 | octet & 0x3F
            elif passed == field:
                if size == self._longest_name:
                    return _UNNAMED
                self._spelling[size] = octet & (0x7F if octet < 0x80 else 0x1F if octet < 0xF0 else 0x07)
                size += 1
        if size == 0 and field != SURFACE_STRING:
            return self._name_in(trie, index, SURFACE_STRING, ending)
        return self._name_of(self._spelling, 0, size, ending)

    def _made(self, tag: CTag, entry_class: CEntryClass, surface: int, lemma: int, written: int, stem: int) -> Category:
        """Run the tests, as `Test.passes` does. `written` passes for the surface too, and `stem` for the lemma."""
        for word in range(self._set_words):
            self._sets[word] = 0
        for at in range(self._tag_tests[tag.index], self._tag_tests[tag.index + 1]):
            test = self._tag_tests[at]
            named: bool = _allows(self._test_surfaces, test, surface, written)
            if named and _allows(self._test_lemmas, test, lemma, stem) and self._is_marked(entry_class, test):
                for word in range(self._set_words):
                    self._sets[word] |= self._test_sets[test * self._set_words + word]
        category = self._of_tag[tag.index]
        while category and not _same(category.sets, self._sets, 0, self._set_words):
            category = category.sibling
        return category if category else self._new(tag)

    def _is_marked(self, entry_class: CEntryClass, test: int) -> bool:
        for at in range(self._test_marks[test], self._test_marks[test + 1]):
            if entry_class and self._class_marks[entry_class.index * self._mark_count + self._test_marks[at]]:
                return True
        return _is_empty(self._test_marks, test)

    def _new(self, tag: CTag) -> Category:
        category = new_category(self._category_memory.arena)
        category.index, category.tag, category.earlier, self._latest = self._count, tag, self._latest, category
        category.sets, self._sets = self._sets, int_array(self._arena, self._set_words)
        category.sibling, self._of_tag[tag.index] = self._of_tag[tag.index], category
        category.opens, category.closes = _has(category.sets, self._opening), _has(category.sets, self._closing)
        category.row, category.column = self._row_of(category), self._column_of(category)
        self._count += 1
        for pair in range(32 * self._pair_words):
            kind, value = self._pair_kinds[pair], self._pair_values[pair]
            if _has(category.sets, pair):
                category.watched_left |= value if kind == WATCH else 0
                category.may_gain = category.may_gain or kind == GAIN
            if _has(category.sets, 32 * self._pair_words + pair):
                category.watched_right |= value if kind == WATCH else 0
                category.watched = category.watched or kind == OWN_WATCH
                category.max_gain = max(category.max_gain, value if kind == OWN_GAIN else 0)
        return category

    def _row_of(self, category: Category) -> int:
        other, words = category.earlier, self._pair_words
        while other:
            is_alike: bool = _enter_alike(other.tag.connection_class, category.tag.connection_class)
            if is_alike and other.opens == category.opens and _same(other.sets, category.sets, words, 2 * words):
                return other.row
            other = other.earlier
        self._row_count += 1
        return self._row_count - 1

    def _column_of(self, category: Category) -> int:
        other, words = category.earlier, self._pair_words
        while other:
            is_alike: bool = _leave_alike(other.tag.final_class, category.tag.final_class)
            if is_alike and other.closes == category.closes and _same(other.sets, category.sets, 0, words):
                return other.column
            other = other.earlier
        self._column_count += 1
        return self._column_count - 1

    def prefetch(self, category: Category) -> None:
        """Start to fetch the sets that the chart reads."""
        for word in range(self._set_words - 1, 2 * self._pair_words - 1, -16):  # a line of the cache at a time
            prefetch(category.sets, word)

    def connect(self, left: Category, right: Category) -> None:
        neighbours = 0
        self.written_inside = self.written_across = self.max_gain = 0
        for word in range(self._pair_words):
            both: int = left.sets[word] & right.sets[self._pair_words + word] & _WORD
            neighbours |= both & self._neighbour_pairs[word]
            both &= ~self._neighbour_pairs[word]
            while both != 0:
                pair = 32 * word + self._bit_places[_lowest_bit(both)]
                kind, both = self._pair_kinds[pair], both & both - 1
                if kind == WITHIN:
                    self.written_inside = self._pair_values[pair]
                elif kind == ACROSS:
                    self.written_across = self._pair_values[pair]
                elif kind == GAIN:
                    self.max_gain = max(self.max_gain, self._pair_values[pair])
        self.inside = self.written_inside if neighbours else NEVER
        self.across = self.written_across if left.closes and right.opens else NEVER


def _has(bits: Ints, bit: int) -> bool:
    word: int = bits[bit >> 5]
    return word >> (bit & 31) & 1 != 0


def _lowest_bit(word: int) -> int:
    """Hash the lowest bit of a word. Each of the 32 leaves another remainder."""
    return (word & -word) % 37


def _is_empty(rows: Ints, row: int) -> bool:
    size: int = rows[row + 1] - rows[row]
    return size == 0


def _allows(rows: Ints, row: int, one: int, other: int) -> bool:
    for at in range(rows[row], rows[row + 1]):
        if rows[at] == one or rows[at] == other:
            return True
    return _is_empty(rows, row)


def _same(one: Ints, other: Ints, at: int, stop: int) -> bool:
    while at < stop and one[at] == other[at]:
        at += 1
    return at == stop


def _enter_alike(one: CConnectionClass, other: CConnectionClass) -> bool:
    return one.left == other.left and one.left_group == other.left_group and one.left_root == other.left_root


def _leave_alike(one: CConnectionClass, other: CConnectionClass) -> bool:
    return one.right == other.right and one.right_group == other.right_group and one.right_root == other.right_root
