# Inlined: the build writes its C declarations.
"""The structs of look-up. support/arena.py says how they serve both modes."""

from __future__ import annotations

from jampar.support.arena import NULL, Array, Ints, Long, Octets, allocator, array_allocator

# Flags of a position in a text
STRETCHES = 1  # the character only lengthens the one before it
NONINITIAL = 2  # no unknown word starts with it
UNCUT = 4  # it is inside a pattern's match that must stay whole
WHOLE_MATCH = 8  # such a match starts here
INSIDE_LETTERS = 16  # it follows a letter that has case, and is one
NONFINAL = 32  # no unknown word ends before it
UNGUESSED = 64  # no unknown word holds it
COVER_SHIFT = 8  # the bits from here on count the characters from it to the end of a known noun that it is inside

STRETCHED = 1  # the usage flags of a word that is written with a lengthening mark, as まーす is
LONGEST_ESTABLISHED = 30  # characters; each length has a bit
LARGE = -1
WHOLE_RUN, REST_OF_RUN, SAME_CHARACTER = -1, -2, -3  # lengths of unknown words


class CConnectionClass:
    """The names under which costs see a part of speech: fine, middling and coarse, from each side."""

    index: int = 0
    left: int = 0
    left_group: int = 0
    left_root: int = 0
    right: int = 0
    right_group: int = 0
    right_root: int = 0


class CTag:
    """A part of speech."""

    index: int = 0
    compoundable: bool = False
    counted: bool = False  # whether the gold's counts of it before a noun are a feature
    connection_class: CConnectionClass = NULL
    final_class: CConnectionClass = NULL  # of a word that ends with it: an ending's is that of the whole form
    endings: CEnding = NULL  # of a stem
    dictionary_ending: CEnding = NULL  # the one of them that its lemma has
    initials: Long = 0  # a Bloom filter of their first characters


class CEnding:
    """One cell of a conjugation table."""

    index: int = 0
    size: int = 0
    codes: Ints = NULL
    tag: CTag = NULL  # of the ending, or of the whole word if the ending is empty
    connection_class: CConnectionClass = NULL
    noun: CTag = NULL  # what the form is as a noun, if it can be one
    next: CEnding = NULL


class CEntryClass:
    """The part of speech and marks that some entries of one lexicon share."""

    index: int = 0
    semantic_class: int = 0
    usage_flags: int = 0
    sense: int = 0
    from_user: bool = False
    established: bool = False  # in the main dictionary, and not gathered from a corpus or from another
    tag: CTag = NULL
    trie: Trie = NULL  # nothing for unknown words and matches of patterns


class Trie:
    """A lexicon's arrays."""

    labels: Ints = NULL
    nodes: Ints = NULL
    roots: Ints = NULL
    records: Ints = NULL
    strings: Octets = NULL
    entry_classes: Array[CEntryClass] = NULL
    learned: bool = False
    from_user: bool = False
    first_entry: int = 0  # where its entries start among those of all small tries; LARGE for one that is not
    next: Trie = NULL


class Prefix:
    """A node of a trie that the text leads to from some position."""

    trie: Trie = NULL
    node: int = 0
    end: int = 0
    stretched: bool = False  # whether lengthening marks were passed over on the way
    first_entry: int = 0
    entry_count: int = 0
    next: Prefix = NULL  # from the same position: a longer one, or the shortest of the next trie
    sibling: Prefix = NULL  # another that took as many steps


class UnknownRule:
    """How to make unknown words of one part of speech."""

    shortest: int = 0
    longest: int = 0
    entry_class: CEntryClass = NULL
    next: UnknownRule = NULL


class PatternMatch:
    """A match of a character pattern."""

    end: int = 0
    cost: int = 0
    entry_class: CEntryClass = NULL
    next: PatternMatch = NULL


class Text:
    """Normalised text. The arrays reach a little beyond both its ends, so that features need no bounds check."""

    size: int = 0
    domain: int = 0
    codes: Ints = NULL
    classes: Ints = NULL
    flags: Ints = NULL
    pairs: Ints = NULL  # the listed pairs of the lexicon that it is looked up in, if that has any
    matches: Array[PatternMatch] = NULL  # by start, if there are any


class Category:
    """The morphemes of one part of speech that the grammar cannot tell apart."""

    index: int = 0
    opens: bool = False  # whether a bunsetsu can start with it
    closes: bool = False
    max_gain: int = 0  # the most that rules anchored on it can gain
    may_gain: bool = False  # whether it is the left side of such an anchor
    watched: bool = False  # whether it is the anchor of an added rule
    watched_left: int = 0  # a Bloom filter of the anchors whose left side it is
    watched_right: int = 0
    sets: Ints = NULL
    row: int = 0  # a number that it shares with those that connect alike to what comes before them
    column: int = 0  # and to what comes after
    tag: CTag = NULL
    sibling: Category = NULL  # another of the same part of speech
    earlier: Category = NULL  # the one that was made before it


class KnownCategory:
    key: Long = 0
    category: Category = NULL
    next: KnownCategory = NULL


class Node:
    """A word of the triangle table: one morpheme, or a stem with its ending."""

    start: int = 0
    split: int = 0  # where the ending starts; `end` if there is none
    end: int = 0
    index: int = 0  # in its lexicon; -1 for a word that has none
    entry_class: CEntryClass = NULL
    tag: CTag = NULL  # of the first morpheme
    ending: CEnding = NULL  # also of a form that is used as a noun, which is one morpheme
    connection_class: CConnectionClass = NULL
    first: Category = NULL
    last: Category = NULL

    # What the features read
    surface: int = 0  # a hash; 0 for a word that no dictionary has
    lexeme: int = 0
    form_id: int = 0  # the lexeme in this spelling and form
    semantic_class: int = 0
    usage_flags: int = 0
    sense: int = 0  # a hash of its `sense:` mark, which tells apart entries that share all else
    source_cost: int = 0
    run_share: int = 0  # how much of its run of characters an unknown word covers
    established: int = 0  # a bit for the length of each established noun that starts where it does
    shape: int = 0  # its length, the classes of its first and last character, and whether it is known

    written_cost: int = 0
    next: Node = NULL  # in its column

    # Filled in by the coarse lattice
    number: int = 0
    unigram_cost: int = 0
    max_gain: int = 0
    column: int = 0  # of its last category, in the connection matrix
    forward: Long = 0  # the least cost from the start of the window to its end
    rest: Long = 0  # and from there on
    sibling: Node = NULL  # another that ends where it does
    previous: Node = NULL


new_connection_class = allocator(CConnectionClass)
new_tag = allocator(CTag)
new_ending = allocator(CEnding)
new_entry_class = allocator(CEntryClass)
new_trie = allocator(Trie)
new_prefix = allocator(Prefix)
new_unknown_rule = allocator(UnknownRule)
new_pattern_match = allocator(PatternMatch)
new_text = allocator(Text)
new_category = allocator(Category)
new_known_category = allocator(KnownCategory)
new_node = allocator(Node)
tag_array = array_allocator(CTag)
unknown_rule_array = array_allocator(UnknownRule)
entry_class_array = array_allocator(CEntryClass)
connection_class_array = array_allocator(CConnectionClass)
known_category_array = array_allocator(KnownCategory)
category_array = array_allocator(Category)
pattern_match_array = array_allocator(PatternMatch)
prefix_array = array_allocator(Prefix)
node_array = array_allocator(Node)
