"""Paths and trees with Japanese names in the place of symbols, and derivations as pictures."""

from collections.abc import Iterator, Sequence

from jampar.formats.layout import laid_out
from jampar.formats.svg import Figure, parse_figure, picture
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.derivation import Node, new_node
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.path_line import phrase_line
from jampar.results.tree import Tree


def path(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (f"{_path_line(parse)}\n" for parse in parses)


def tree(parses: Sequence[Parse], number: int, hidden: bool = False) -> Iterator[str]:
    for parse in parses:
        yield f"{_path_line(parse)}\n{Tree('S', tuple([named_tree(b, hidden) for b in parse.bunsetsu]))}\n"


def derivation(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return tree(parses, number, hidden=True)


def svg(parses: Sequence[Parse], number: int) -> Iterator[str]:
    yield picture([figure(parse, hidden=False, named=True, captioned=True) for parse in parses]) + "\n"


def figure(parse: Parse, hidden: bool, named: bool, captioned: bool = False) -> Figure:
    """The picture of a parse, with or without its hidden nodes."""
    plain = parse_figure(parse, captioned)
    if not (hidden or named):
        return plain
    cards = [
        card._replace(boxes=laid_out(named_tree(b, hidden) if named else b.derivation, f" {b.kakari}"))
        for card, b in zip(plain.cards, parse.bunsetsu, strict=True)
    ]
    return plain._replace(cards=cards)


def _path_line(parse: Parse) -> str:
    phrases = [phrase_line(map(_named_morpheme, bunsetsu.morphemes)) for bunsetsu in parse.bunsetsu]
    return f"{parse.rank}/{parse.cost}:{'|'.join(phrases)}"


def _named_morpheme(morpheme: Morpheme) -> Morpheme:
    name = morpheme.pos_name or morpheme.pos
    return Morpheme(morpheme.surface, morpheme.start, morpheme.end, name, morpheme.reading, morpheme.lemma)


def named_tree(bunsetsu: Bunsetsu, hidden: bool) -> Tree:
    """A tree may be too deep for recursion, so it is rebuilt from its last node backwards."""
    made: list[tuple[Tree | Morpheme, ...]] = []
    for node, depth in reversed(list(bunsetsu.derivation.walk())):
        if isinstance(node, Morpheme):
            made.append((_named_morpheme(node),))
            continue
        children = sum([made.pop() for _ in node.children], ())
        if not isinstance(node, Node):
            made.append((node._replace(children=children),))
        elif depth and node.is_hidden and not hidden:
            made.append(children)
        else:
            made.append((new_node(node.name, children, node.rule, node.name, node.symbols, node.meaning),))
    [(whole,)] = made
    assert isinstance(whole, Tree)
    return whole
