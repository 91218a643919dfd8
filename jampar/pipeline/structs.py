"""What a search is asked, and what it leaves. support/arena.py says how these structs serve both modes."""

from __future__ import annotations

from jampar.lookup.structs import Node, Text
from jampar.support.arena import NULL, Arena, Long, allocator, array_allocator

WORD, ENDING, RULE, COMPOUND = range(4)  # the kinds of step


class Step:
    """Of a derivation in postfix order."""

    kind: int = 0
    rule: int = 0
    cost: Long = 0  # of a word or a compound
    link: int = 0  # the cost of the connection before a word, inside its bunsetsu or compound
    node: Node = NULL
    splits: Split = NULL  # of a compound: the ranker's own, and any that the relations may prefer
    next: Step = NULL


class Split:
    steps: Step = NULL
    cost: Long = 0  # with its outer connections
    cuts: Long = 0  # stands for where its words end
    next: Split = NULL


class Phrase:
    """A bunsetsu. The paths of a window share those that they have in common."""

    number: int = 0
    steps: Step = NULL
    symbol: int = 0
    cost: Long = 0
    signature: Long = 0
    uses_added: bool = False  # a rule of the user's
    before: Node = NULL  # its neighbours, if they had a say in the split of a compound
    after: Node = NULL
    sibling: Phrase = NULL  # another that starts where it does


class PathItem:
    phrase: Phrase = NULL
    link: int = 0  # the cost of the boundary before it
    next: PathItem = NULL


class Path:
    items: PathItem = NULL
    cost: Long = 0
    signature: Long = 0
    packed_signature: Long = 0
    uses_added: bool = False
    last: Node = NULL
    next: Path = NULL


class Window:
    """The paths through one stretch of text, best first."""

    paths: Path = NULL
    next: Window = NULL


class Request:
    text: Text = NULL
    arena: Arena = NULL  # for the answer
    n: int = 0
    level: int = 0  # at which two parses must differ
    within: Long = 0
    windows: Window = NULL
    found: bool = False  # only a constraint can leave no path
    by_base: bool = False  # whether the grammar without the added rules answered
    phrase_count: int = 0
    next: Request = NULL  # of a batch


new_step = allocator(Step)
new_split = allocator(Split)
new_phrase = allocator(Phrase)
new_path_item = allocator(PathItem)
new_path = allocator(Path)
new_window = allocator(Window)
new_request = allocator(Request)
phrase_array = array_allocator(Phrase)
