"""What a picture says about the symbol or node that the pointer is on."""

from jampar.grammar.syntax import PACKED
from jampar.morphology.pos import pos_tree
from jampar.results.derivation import Node
from jampar.results.morpheme import Morpheme
from jampar.results.tree import Tree
from jampar.text.escaping import markup


def pos_name(symbol: str) -> str:
    """The Japanese name of a part of speech. `$N` is not one, and has none."""
    return pos_tree()[symbol].name if symbol in pos_tree() else ""


def note(node: Tree | Morpheme) -> list[str]:
    """A morpheme's part of speech and lemma, or a node's rule."""
    if isinstance(node, Morpheme):
        name = "a packed compound noun" if node.pos == PACKED else node.pos_name
        return [f"{node.pos} {name}".rstrip(), f"lemma {node.lemma}"]
    if node.rule is None:
        return [f"{node.label}: a relation inside a compound noun"]
    if not node.rule.line:
        return [f"{node.label}: no rule makes a bunsetsu of this"]
    gloss = [f"{' '.join(node.symbols)}: {node.meaning}".removesuffix(": ")] if isinstance(node, Node) else []
    return [*gloss, f"{node.rule.file}:{node.rule.line}", node.rule.excerpt.strip()]


def note_markup(node: Tree | Morpheme) -> str:
    return "&#10;".join(map(markup, note(node)))
