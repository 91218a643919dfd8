# Inlined: the build writes its C declarations.
"""What a search is asked, and what it leaves. support/arena.py says how these structs serve both modes."""

from __future__ import annotations

from jampar.lookup.structs import Node, Text
from jampar.support.arena import NULL, Arena, Borrowed, Long, allocator, array_allocator

WORD, ENDING, RULE, COMPOUND = range(4)  # the kinds of step


class DerivationStep:
    """One step of a derivation in postfix order: a word, an ending, a rule or a compound."""

    kind: int = 0
    rule: int = 0
    cost: Long = 0  # of a word or a compound
    link: int = 0  # the cost of the connection before a word, inside its bunsetsu or compound
    node: Node = NULL
    splits: Split = NULL  # of a compound: the ranker's own, and any that the relations may prefer
    next: DerivationStep = NULL


class Split:
    """One way to cut a compound into words."""

    steps: DerivationStep = NULL
    cost: Long = 0  # with its outer connections
    cuts: Long = 0  # stands for where its words end
    next: Split = NULL


class PathBunsetsu:
    """A bunsetsu of a path. The paths of a window share those that they have in common."""

    number: int = 0
    steps: DerivationStep = NULL
    symbol: int = 0
    cost: Long = 0
    signature: Long = 0
    uses_added: bool = False  # a rule of the user's
    before: Node = NULL  # its neighbours, if they had a say in the split of a compound
    after: Node = NULL
    sibling: PathBunsetsu = NULL  # another that starts where it does


class PathItem:
    bunsetsu: PathBunsetsu = NULL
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
    """What is asked of a search, and then its answer."""

    text: Text = NULL
    options: Borrowed = NULL
    arena: Arena = NULL  # for the answer
    windows: Window = NULL
    words_only: bool = False  # the answer leaves out the steps of rules, and its costs are only fit to compare
    in_background: bool = False  # its thread gets no signals, and should not wait for the GIL to ask
    found: bool = False  # only a constraint can leave no path
    by_base: bool = False  # whether the grammar without the added rules answered
    bunsetsu_count: int = 0
    next: Request = NULL  # of a batch
    later: Request = NULL  # the next batch of a backlog, whose lock guards this field and the next
    answered: bool = False


new_derivation_step = allocator(DerivationStep)
new_split = allocator(Split)
new_path_bunsetsu = allocator(PathBunsetsu)
new_path_item = allocator(PathItem)
new_path = allocator(Path)
new_window = allocator(Window)
new_request = allocator(Request)
path_bunsetsu_array = array_allocator(PathBunsetsu)
