"""The triangle table (section 4.1 of the jampar paper), filled one column at a time."""

import cython

from jampar.dictionary.record import CLASS, COST, FIELDS, LEXEME, SOURCE_COST, SURFACE
from jampar.lookup import structs
from jampar.lookup.categories import Categories
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.structs import (
    LONGEST_ESTABLISHED,
    NONINITIAL,
    REST_OF_RUN,
    SAME_CHARACTER,
    STRETCHED,
    STRETCHES,
    UNCUT,
    WHOLE_MATCH,
    WHOLE_RUN,
)
from jampar.options import Options

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.trie import initial_bit
    from jampar.lookup.prefixes import after_stretch, find_prefixes
    from jampar.lookup.structs import (
        CEnding,
        CEntryClass,
        CTag,
        Node,
        PatternMatch,
        Prefix,
        Text,
        UnknownRule,
        new_node,
    )
    from jampar.model.keys import mix
    from jampar.support.arena import NULL, Arena, Array, Ints

_PART_OF_RUN, _ALL_OF_RUN = 2, 3
_AHEAD = 36  # columns whose prefixes are found together
_LONG = 8  # unknown words of this length and more are alike
_LONGEST_NOTED = 61  # lengths have a bit each
_NONFINAL = cython.declare(cython.int, structs.NONFINAL)
_UNGUESSED = cython.declare(cython.int, structs.UNGUESSED)
_COVER_SHIFT = cython.declare(cython.int, structs.COVER_SHIFT)


class Table:
    lexicon_set: LexiconSet
    categories: Categories
    text: Text
    arena: Arena
    stop: int  # no word goes past it
    reach: int  # the furthest end of a word that the caller could use
    column: Node  # the first word of the column that was filled last
    with_user_words: bool
    saw_user_words: bool  # that were left out
    _hidden: Ints
    _hidden_count: int
    _prefixes: Array[Prefix]  # of the columns from `_ahead_start` to `_ahead_stop`
    _ahead_start: int
    _ahead_stop: int
    _last: Node
    _start: int
    _is_reached: bool
    _established: int
    _noun_lengths: int  # a bit for each length that would end inside a known noun, or with it

    def __init__(self, lexicon_set: LexiconSet, categories: Categories) -> None:
        self.lexicon_set, self.categories = lexicon_set, categories

    def reset(self, text: Text) -> None:
        """Start on a text, and forget the nouns that an earlier search noted in it."""
        self.text = text
        for at in range(text.size):
            text.flags[at] &= (1 << _COVER_SHIFT) - 1

    def begin(self, options: Options, start: int, stop: int, arena: Arena) -> None:
        """Start on a window of the text, whose words are to be made in an arena."""
        self.arena, self.reach, self.stop = arena, start, stop
        self._ahead_start = self._ahead_stop = 0
        self.with_user_words, self.saw_user_words = options.with_user_words, False
        self._hidden, self._hidden_count = options.hidden, options.hidden_count

    def stop_at(self, position: int) -> None:
        self.stop = position

    def note_reached(self, position: int) -> None:
        self.reach = max(self.reach, position)

    def edge(self, entry_class: CEntryClass, position: int, arena: Arena) -> Node:
        """Make the word that stands for the start or the end of a text: BOS or EOS."""
        node, tag = new_node(arena), entry_class.tag
        node.start = node.split = node.end = position
        node.index, node.entry_class, node.tag, node.connection_class = -1, entry_class, tag, tag.connection_class
        node.first = node.last = self.categories.unnamed(tag, entry_class)
        node.lexeme = node.form_id = node.semantic_class = tag.connection_class.right
        node.usage_flags = entry_class.usage_flags
        return node

    def fill(self, start: int, is_reached: bool) -> None:
        """Find the words that start at a position. Only if a path reaches it do they affect later columns."""
        self._start, self._is_reached, self._noun_lengths = start, is_reached, 1
        self._noun_lengths = (self._noun_lengths << (self.text.flags[start] >> _COVER_SHIFT) + 1) - 1
        self.column = self._last = NULL
        self._established = 0
        if not self._ahead_start <= start < self._ahead_stop:
            self._look_ahead(start)
        prefix = self._prefixes[start - self._ahead_start]
        while prefix:
            self._add_entries(prefix)
            prefix = prefix.next
        if self.text.matches:
            match = self.text.matches[start]
            while match:
                self._add_match(match)
                match = match.next
        if not self.text.flags[start] & (NONINITIAL | WHOLE_MATCH):
            self._add_unknown_words()
        if not self.column and self.reach <= start:
            self._last_resort()
        node = self.column
        while node and self._established != 0:
            node.established, node = self._established, node.next

    def _look_ahead(self, start: int) -> None:
        count = max(1, min(_AHEAD, self.stop - start))
        self._prefixes = find_prefixes(self.lexicon_set.tries, self.text, start, count, self.stop, self.arena)
        self._ahead_start, self._ahead_stop = start, start + count

    def _add_entries(self, prefix: Prefix) -> None:
        trie = prefix.trie
        for index in range(prefix.first_entry, prefix.first_entry + prefix.entry_count):
            if trie.from_user and not self.with_user_words:
                self.saw_user_words = True
            elif not (trie.learned and self._is_hidden(trie.records[index * FIELDS + LEXEME])):
                entry_class = trie.entry_classes[trie.records[index * FIELDS + CLASS]]
                self._offer(entry_class, index, prefix.end, prefix.stretched)

    def _is_hidden(self, lexeme: int) -> bool:
        at = 0
        while at < self._hidden_count and self._hidden[at] != lexeme:
            at += 1
        return at < self._hidden_count

    def _offer(self, entry_class: CEntryClass, index: int, end: int, stretched: bool) -> None:
        """Add an entry that ends at `end`, or if it is a stem, each of its forms that the text has."""
        tag = entry_class.tag
        if self.text.flags[end] & UNCUT:
            pass
        elif not tag.endings:
            self._add(entry_class, index, tag, end, end, stretched)
            if index >= 0 and tag.compoundable and not entry_class.from_user:  # which may turn out not to fit
                self._note_noun(end)
                if entry_class.established and 1 < end - self._start <= LONGEST_ESTABLISHED:
                    self._established |= 1 << end - self._start
        elif tag.initials & initial_bit(self.text.codes[end]):
            self._add_forms(entry_class, index, end, stretched)

    def _add_forms(self, entry_class: CEntryClass, index: int, split: int, stretched: bool) -> None:
        ending, code = entry_class.tag.endings, self.text.codes[split]
        while ending:
            end = split + ending.size
            if ending.size == 0 or (ending.codes[0] == code and end <= self.stop and self._spells(ending, split)):
                self._add_form(entry_class, index, ending, split, end, stretched)
                if split < end < self.stop and self.text.flags[end] & STRETCHES:
                    self._add_form(entry_class, index, ending, split, after_stretch(self.text, end, self.stop), True)
            ending = ending.next

    def _spells(self, ending: CEnding, start: int) -> bool:
        at = 1
        while at < ending.size and ending.codes[at] == self.text.codes[start + at]:
            at += 1
        return at >= ending.size

    def _add_form(
        self, entry_class: CEntryClass, index: int, ending: CEnding, split: int, end: int, stretched: bool
    ) -> None:
        if not self.text.flags[end] & UNCUT:
            node = self._add(entry_class, index, entry_class.tag if ending.size else ending.tag, split, end, stretched)
            node.connection_class = ending.connection_class
            node.form_id = mix(node.form_id, ending.connection_class.right)
            node.semantic_class = ending.connection_class.right ^ entry_class.semantic_class
            if ending.size:
                node.ending, node.last = ending, self.categories.of_ending(ending)
                if end > split + ending.size:
                    node.last = self.categories.of_stretched_ending(ending, self.text.codes, split, end)
            if ending.noun and index >= 0:
                noun = self._add(entry_class, index, ending.noun, end, end, stretched)
                noun.ending = ending
                noun.lexeme = noun.form_id = mix(noun.form_id, ending.noun.connection_class.right)
                if stretched:
                    noun.first = noun.last = self.categories.of_stretched(noun, self.text.codes)
                else:
                    noun.first = noun.last = self.categories.of_span(noun, self.text.codes)

    def _add(self, entry_class: CEntryClass, index: int, tag: CTag, split: int, end: int, stretched: bool) -> Node:
        node, sides = new_node(self.arena), tag.connection_class
        node.start, node.split, node.end, node.index = self._start, split, end, index
        node.entry_class, node.tag, node.connection_class = entry_class, tag, sides
        node.semantic_class, node.sense = sides.right ^ entry_class.semantic_class, entry_class.sense
        node.usage_flags = STRETCHED if stretched else entry_class.usage_flags
        if index < 0:
            node.first = self.categories.of_span(node, self.text.codes)
            node.lexeme = node.form_id = mix(sides.left, mix(entry_class.usage_flags, min(split - self._start, _LONG)))
        else:
            records, at = entry_class.trie.records, index * FIELDS
            if stretched:
                node.first = self.categories.of_stretched(node, self.text.codes)
            else:
                node.first = self.categories.of_entry(tag, entry_class, index)
            node.surface, node.lexeme = records[at + SURFACE], records[at + LEXEME]
            node.form_id = node.lexeme ^ mix(node.surface, sides.right)
            node.source_cost, node.written_cost = records[at + SOURCE_COST], records[at + COST]
        node.last = node.first
        if self._last:
            self._last.next = node
        else:
            self.column = node
        self._last = node
        return node

    def _after(self, node: Node) -> Node:
        return node.next if node else self.column

    def _note_noun(self, end: int) -> None:
        """Record a dictionary noun, so that no unknown word ends inside it."""
        one: int = 1
        if end - self._start <= _LONGEST_NOTED:
            self._noun_lengths |= (one << end - self._start + 1) - 1
            for at in range(self._start + 1, end if self._is_reached else 0):
                flags = self.text.flags[at]
                self.text.flags[at] = max(flags, end - at << _COVER_SHIFT | flags & (1 << _COVER_SHIFT) - 1)

    def _add_match(self, match: PatternMatch) -> None:
        end, node = min(match.end, self.stop), self.column
        while node and not (node.end == end and node.tag is match.entry_class.tag):
            node = node.next
        if match.cost != 0 or not node:
            node = self._last
            self._offer(match.entry_class, -1, end, False)
            node = self._after(node)
            while node:
                node.written_cost, node = match.cost, node.next
            self._note_noun(end)

    def _add_unknown_words(self) -> None:
        """Add the unknown words of the first character's class."""
        character_class, run = self.text.classes[self._start], 0
        rule = self.lexicon_set.unknown_rules[character_class]
        while rule:
            if rule.longest == SAME_CHARACTER:
                self._add_unknown_word(rule, self._repeats(), False)
            elif rule.longest == WHOLE_RUN and self.text.classes[self._start - 1] == character_class:
                pass
            elif rule.longest == WHOLE_RUN or rule.longest == REST_OF_RUN:  # noqa: SIM109
                run = run or self._run(character_class, self.stop)
                self._add_unknown_word(rule, run, True)
            else:
                reach = run or self._run(character_class, min(self.stop, self._start + rule.longest + 1))
                for length in range(rule.shortest, min(rule.longest, reach - 1 if run else reach) + 1):
                    self._add_unknown_word(rule, length, length == reach)
            rule = rule.next

    def _add_unknown_word(self, rule: UnknownRule, length: int, ends_run: bool) -> None:
        known = self._noun_lengths >> length & 1 if length <= _LONGEST_NOTED else 0
        if rule.entry_class.tag.endings or known | self.text.flags[self._start + length] & _NONFINAL == 0:
            node = self._last
            self._offer(rule.entry_class, -1, self._start + length, False)
            node = self._after(node)
            while node:
                node.run_share = _ALL_OF_RUN if ends_run else _PART_OF_RUN
                if rule.longest == SAME_CHARACTER or rule.longest == 1:  # noqa: SIM109
                    node.lexeme = mix(node.lexeme, self.text.codes[self._start])  # a symbol is as good as known
                node = node.next

    def _run(self, character_class: int, limit: int) -> int:
        end, flags = self._start + 1, self.text.flags
        while end < limit and (self.text.classes[end] == character_class or flags[end] & STRETCHES):
            if flags[end] & (WHOLE_MATCH | _UNGUESSED):
                break
            end += 1
        return end - self._start

    def _repeats(self) -> int:
        end = self._start + 1
        while end < self.stop and self.text.codes[end] == self.text.codes[self._start]:
            end += 1
        return end - self._start

    def _last_resort(self) -> None:
        """Add an unknown word where nothing else starts, so that every text has a path."""
        if not self.text.flags[self._start] & WHOLE_MATCH:
            self._add_unknown_words()
        end = self._start + 1
        while self.text.flags[end] & UNCUT:
            end += 1
        if not self.column:
            self._offer(self.lexicon_set.unknown_rules[0].entry_class, -1, end, False)
