"""The lexicons, conjugation tables, unknown words and patterns of one engine. It never changes once made.

Each tag, ending and class of entries is here twice under one number: as a struct for the search,
and as an object for the candidates that leave it.
"""

from collections.abc import Sequence

import cython

from jampar.dictionary.lexicon import Lexicon
from jampar.dictionary.pairs import PAIRS
from jampar.grammar.syntax import Pattern
from jampar.lookup.candidate import PATTERN_MARK, Candidate, ConnectionClass, Ending, EntryClass, Tag
from jampar.lookup.structs import LARGE, STRETCHED
from jampar.lookup.tags import TagTables, tag_tables
from jampar.support.memory import Memory
from jampar.text.characters import MAX_CLASSES

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.trie import initial_bit
    from jampar.lookup.structs import (
        CConnectionClass,
        CEntryClass,
        CTag,
        Node,
        Text,
        Trie,
        UnknownRule,
        connection_class_array,
        entry_class_array,
        new_connection_class,
        new_ending,
        new_entry_class,
        new_node,
        new_tag,
        new_trie,
        new_unknown_rule,
        tag_array,
        unknown_rule_array,
    )
    from jampar.support.arena import NULL, Arena, Array, Ints, int_array, ints, octets
    from jampar.support.octets import coded_text

_SMALL = 50_000  # entries; each worker keeps the category of every entry of a lexicon this small


class LexiconSet:
    lexicons: list[Lexicon]  # the user's first, and the model's last
    user_lexicons: list[Lexicon]
    tags: list[Tag]
    endings: list[Ending]
    entry_classes: list[EntryClass]
    pattern_classes: list[EntryClass]
    tries: Trie
    small_entry_count: int  # of the tries that are not large
    pairs: Ints
    c_tags: Array[CTag]
    c_entry_classes: Array[CEntryClass]
    unknown_rules: Array[UnknownRule]  # by character class
    bos_class: CEntryClass
    eos_class: CEntryClass
    _c_connection_classes: Array[CConnectionClass]
    _connection_classes: list[ConnectionClass]
    _by_symbol: dict[str, Tag]
    _memory: Memory
    _arena: Arena

    def __init__(
        self, user: Sequence[Lexicon], shipped: Sequence[Lexicon], learned: Lexicon, patterns: Sequence[Pattern]
    ) -> None:
        tables = tag_tables()
        self._memory = Memory()
        self._arena = self._memory.arena
        self.lexicons, self.user_lexicons = [*user, *shipped, learned], list(user)
        self._add_tags(tables)
        self._add_endings(tables)
        self.entry_classes = []
        room = sum([len(lexicon.entry_classes) for lexicon in self.lexicons]) + len(tables.unknown) + len(patterns) + 2
        self.c_entry_classes = entry_class_array(self._arena, room)
        self.bos_class = self._entry_class(NULL, None, tables.tags[len(self.tags) - 2][0], ())
        self.eos_class = self._entry_class(NULL, None, tables.tags[len(self.tags) - 1][0], ())
        self._add_unknown_rules(tables)
        self.pattern_classes = []
        for pattern in patterns:
            index = self._entry_class(NULL, None, pattern.pos, (PATTERN_MARK,)).index
            self.pattern_classes.append(self.entry_classes[index])
        listed = shipped[len(shipped) - 1].arrays.get(PAIRS)
        self.tries, self.pairs = NULL, NULL if listed is None else ints(listed)
        self.small_entry_count = 0
        for place in range(len(self.lexicons) - 1, -1, -1):
            self._add_trie(self.lexicons[place], place < len(user), place == len(self.lexicons) - 1)

    def _add_tags(self, tables: TagTables) -> None:
        self._c_connection_classes = connection_class_array(self._arena, len(tables.connection_classes))
        self._connection_classes = []
        for index, names in enumerate(tables.connection_classes):
            sides = self._c_connection_classes[index] = new_connection_class(self._arena)
            sides.index = index
            sides.left, sides.left_group, sides.left_root, sides.right, sides.right_group, sides.right_root = names
            self._connection_classes.append(ConnectionClass(index, sides.left, sides.right))
        self.c_tags, self.tags = tag_array(self._arena, len(tables.tags)), []
        for index, (symbol, connection_class, compoundable, counted, numeral) in enumerate(tables.tags):
            tag = self.c_tags[index] = new_tag(self._arena)
            tag.index, tag.compoundable, tag.counted = index, compoundable, counted
            tag.connection_class = tag.final_class = self._c_connection_classes[connection_class]
            self.tags.append(Tag(index, symbol, compoundable, numeral))
        self._by_symbol = {known.symbol: known for known in self.tags}

    def _add_endings(self, tables: TagTables) -> None:
        self.endings = []
        for stem, text, tag, connection_class, noun in reversed(tables.endings):
            ending = new_ending(self._arena)
            owner: CTag = self.c_tags[stem]
            ending.index, ending.size, ending.codes = (
                len(self.endings),
                len(text),
                int_array(self._arena, len(text) + 1),
            )
            for at in range(ending.size):
                ending.codes[at] = ord(text[at])
            ending.tag, ending.connection_class = self.c_tags[tag], self._c_connection_classes[connection_class]
            ending.tag.final_class = ending.connection_class
            if noun >= 0:
                ending.noun = self.c_tags[noun]
            ending.next, owner.endings = owner.endings, ending
            if text == tables.dictionary_endings[stem]:
                owner.dictionary_ending, self.tags[stem].dictionary_ending = ending, text
            owner.initials |= initial_bit(ending.codes[0]) if ending.size else -1
            self.endings.append(Ending(text, self.tags[tag], self.tags[noun] if noun >= 0 else None))
            self.tags[stem].endings = [self.endings[ending.index], *(self.tags[stem].endings or ())]

    def _add_unknown_rules(self, tables: TagTables) -> None:
        self.unknown_rules = unknown_rule_array(self._arena, MAX_CLASSES)
        for character_class, shortest, longest, symbol, mark in reversed(tables.unknown):
            rule = new_unknown_rule(self._arena)
            rule.shortest, rule.longest = shortest, longest
            rule.entry_class = self._entry_class(NULL, None, symbol, (mark,))
            rule.next, self.unknown_rules[character_class] = self.unknown_rules[character_class], rule

    def _add_trie(self, lexicon: Lexicon, from_user: bool, learned: bool) -> None:
        trie, arrays = new_trie(self._arena), lexicon.arrays
        trie.labels, trie.nodes, trie.roots = ints(arrays["labels"]), ints(arrays["nodes"]), ints(arrays["roots"])
        trie.records, trie.strings = ints(arrays["records"]), octets(arrays["strings"])
        trie.from_user, trie.learned = from_user, learned
        trie.first_entry = self.small_entry_count if len(lexicon) <= _SMALL else LARGE
        self.small_entry_count += len(lexicon) if len(lexicon) <= _SMALL else 0
        trie.entry_classes = entry_class_array(self._arena, len(lexicon.entry_classes))
        for index, cells in enumerate(lexicon.entry_classes):
            trie.entry_classes[index] = self._entry_class(trie, lexicon, cells[0], tuple(cells[1:]))
        trie.next, self.tries = self.tries, trie

    def _entry_class(self, trie: Trie, lexicon: Lexicon | None, symbol: str, marks: tuple[str, ...]) -> CEntryClass:
        from_user = lexicon is not None and trie.from_user
        known = EntryClass(len(self.entry_classes), lexicon, self._by_symbol[symbol], marks, from_user)
        self.entry_classes.append(known)
        made = self.c_entry_classes[known.index] = new_entry_class(self._arena)
        made.index, made.tag, made.trie, made.from_user = known.index, self.c_tags[known.tag.index], trie, from_user
        made.semantic_class, made.usage_flags, made.sense = known.semantic_class, known.usage_flags, known.sense
        made.established = not from_user and not any([mark.startswith("from:") for mark in marks])
        return made

    def candidate(self, node: Node, text: Text) -> Candidate:
        word: Candidate = Candidate.__new__(Candidate)
        word.start, word.split, word.end, word.index = node.start, node.split, node.end, node.index
        word.entry_class, word.tag = self.entry_classes[node.entry_class.index], self.tags[node.tag.index]
        word.ending = self.endings[node.ending.index] if node.ending else None
        word.last = self.tags[node.ending.tag.index] if node.split < node.end else word.tag
        word.connection_class = self._connection_classes[node.connection_class.index]
        word.surface, word.lexeme, word.form_id = node.surface, node.lexeme, node.form_id
        word.semantic_class, word.usage_flags = node.semantic_class, node.usage_flags
        word.source_cost, word.run_share, word.shape = node.source_cost, node.run_share, node.shape
        word.established, word.domain = node.established, text.domain
        is_written = node.index < 0 or node.usage_flags == STRETCHED
        word.spelling = coded_text(text.codes, node.start, node.end) if is_written else ""
        return word

    def node(self, word: Candidate, arena: Arena) -> Node:
        """Turn a candidate back into a node, with the fields that the features read."""
        node = new_node(arena)
        node.start, node.split, node.end, node.index = word.start, word.split, word.end, word.index
        node.tag = self.c_tags[word.tag.index]
        node.connection_class = self._c_connection_classes[word.connection_class.index]
        node.surface, node.lexeme, node.form_id = word.surface, word.lexeme, word.form_id
        node.semantic_class, node.usage_flags = word.semantic_class, word.usage_flags
        node.source_cost, node.run_share, node.shape = word.source_cost, word.run_share, word.shape
        node.established = word.established
        return node
