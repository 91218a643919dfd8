"""A compiled dictionary: a trie over flat arrays, which a file can hold as they are.

Nodes are numbered breadth-first, so a node's children are consecutive, and so are its entries.
"""

import zlib
from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import cython

from jampar.dictionary.record import CLASS, COST, FIELDS, SOURCE_COST, STRING, STRINGS
from jampar.limits import MAX_COST
from jampar.morphology.entry import Entry
from jampar.morphology.pos import pos_tree
from jampar.support.storage import Integers

if not cython.compiled:
    from jampar.dictionary.trie import find_child
    from jampar.support.arena import ints, octets
    from jampar.support.octets import utf8_text

ARRAYS = {"labels": "i", "nodes": "i", "roots": "i", "records": "i", "strings": "B"}


def text_hash(text: str) -> int:
    return zlib.crc32(text.encode()) >> 1


class Lexicon:
    def __init__(self, name: str, entry_classes: Sequence[Sequence[str]], arrays: Mapping[str, Integers]) -> None:
        self.name = name
        self.entry_classes = entry_classes  # each a part of speech and then marks
        self.arrays = arrays
        self._labels = ints(arrays["labels"])  # the character that leads to each node
        self._nodes = ints(arrays["nodes"])  # each node's first child and first entry
        self._roots = ints(arrays["roots"])  # the root's children, by character
        self.records, self._strings = arrays["records"], octets(arrays["strings"])

    def __len__(self) -> int:
        return max(0, len(self.records) // FIELDS - 1)

    def child(self, node: int, code: int) -> int:
        """The node that a character leads to, or 0."""
        return find_child(self._labels, self._nodes, self._roots, node, code)

    def first_entry(self, node: int) -> int:
        first: int = self._nodes[2 * node + 1]
        return first

    def field(self, index: int, field: int) -> int:
        return self.records[index * FIELDS + field]

    def string(self, index: int, number: int) -> str:
        """One of an entry's strings. Its lemma and its origin are empty where they go without saying."""
        start, stop = self.field(index, STRING), self.field(index + 1, STRING)
        for at in range(start, stop):
            if self._strings[at] == 0:
                if number == 0:
                    return utf8_text(self._strings, start, at)
                start, number = at + 1, number - 1
        return utf8_text(self._strings, start, stop)

    def entry(self, index: int) -> Entry:
        at = index * FIELDS
        surface, reading, lemma, origin = [self.string(index, number) for number in range(STRINGS)]
        pos, *marks = self.entry_classes[self.records[at + CLASS]]
        source_cost, cost = self.records[at + SOURCE_COST], self.records[at + COST]
        return Entry(surface, pos, reading, lemma or surface, tuple(marks), source_cost, cost, origin or self.name)

    def find(self, surface: str) -> list[Entry]:
        """The entries with this normalised surface."""
        node = 0
        for character in surface:
            node = self.child(node, ord(character))
            if node == 0:
                return []
        return [self.entry(index) for index in range(self.first_entry(node), self.first_entry(node + 1))]

    def is_sound(self) -> bool:
        """Whether every index in the arrays stays in bounds."""
        arrays = {name: memoryview(self.arrays[name]) for name in ARRAYS}
        size, count = len(arrays["labels"]), len(self)
        children, firsts = arrays["nodes"][0::2].tolist(), arrays["nodes"][1::2].tolist()
        records = arrays["records"][: count * FIELDS]
        strings = arrays["records"][STRING::FIELDS].tolist()
        return (
            all([arrays[name].format == code for name, code in ARRAYS.items()])
            and (len(children), len(firsts), len(arrays["roots"])) == (size + 1, size + 1, 0x10000)
            and len(arrays["records"]) == (count + 1) * FIELDS > 0
            and _ascends(children, size)
            and _ascends(firsts, count)
            and _ascends(strings, len(arrays["strings"]))
            and 0 <= min(arrays["roots"]) <= max(arrays["roots"]) < size
            and all([0 <= entry_class < len(self.entry_classes) for entry_class in records[CLASS::FIELDS]])
            and all([abs(cost) <= MAX_COST for cost in records[COST::FIELDS]])
            and all(
                [
                    type(entry_class) is list and {str} == set(map(type, entry_class))
                    for entry_class in self.entry_classes
                ]
            )
            and all([bytes(arrays["strings"][a:b]).count(0) == 3 for a, b in pairwise(strings)])
        )

    def entries(self) -> list[Entry]:
        return [self.entry(index) for index in range(len(self))]


def _ascends(values: list[int], last: int) -> bool:
    return values == sorted(values) and values[0] >= 0 and values[len(values) - 1] == last


def lexeme_hash(entry: Entry) -> int:
    """The name under which a word's costs are learned. The forms of one word share it."""
    pos = pos_tree()[entry.pos]
    whole_form = pos.form is not None and not (pos.form == 0 and pos.word_class.split)
    reading = "" if whole_form else entry.reading
    return text_hash(f"{pos.word_class.like} {entry.lemma} {reading} {entry.mark('juman')}")


def compile_lexicon(name: str, entries: Iterable[Entry]) -> Lexicon:
    by_surface: dict[str, list[Entry]] = {}
    for entry in entries:
        by_surface.setdefault(entry.surface, []).append(entry)
    arrays: dict[str, Any] = {key: array(code) for key, code in ARRAYS.items()}
    entry_classes: dict[tuple[str, ...], int] = {}
    records, strings = arrays["records"], arrays["strings"]
    for entry in _lay_out_trie(by_surface, arrays):
        entry_class = entry_classes.setdefault((entry.pos, *entry.marks), len(entry_classes))
        hashes = lexeme_hash(entry), text_hash(entry.lemma), text_hash(entry.surface)
        records.extend((entry_class, *hashes, entry.source_cost, entry.cost, len(strings)))
        texts = entry.surface, entry.reading, "" if entry.lemma == entry.surface else entry.lemma, entry.origin
        strings.frombytes("\0".join([text.replace("\0", "\ufffd") for text in texts]).encode())
    records.extend([0] * STRING + [len(strings)])
    return Lexicon(name, list(entry_classes), arrays)


def _lay_out_trie(by_surface: dict[str, list[Entry]], arrays: dict[str, Any]) -> list[Entry]:
    """Fill the trie's arrays, and return the entries in the order of their nodes."""
    labels, nodes = arrays["labels"], arrays["nodes"]
    surfaces = sorted(by_surface)
    ordered: list[Entry] = []
    labels.append(0)
    level, depth = [(0, len(surfaces))], 0  # each node is the range of the surfaces below it
    while level:
        children = []
        for low, high in level:
            nodes.extend((len(labels), len(ordered)))
            if low < high and len(surfaces[low]) == depth:
                ordered += by_surface[surfaces[low]]
                low += 1
            while low < high:
                character, first = surfaces[low][depth], low
                while low < high and surfaces[low][depth] == character:
                    low += 1
                labels.append(ord(character))
                children.append((first, low))
        level, depth = children, depth + 1
    nodes.extend((len(labels), len(ordered)))
    arrays["roots"].frombytes(bytes(4 << 16))
    for node in range(nodes[0], nodes[2]):
        if labels[node] <= 0xFFFF:
            arrays["roots"][labels[node]] = node
    return ordered
