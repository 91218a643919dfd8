"""What each nonterminal is called, what it stands for, and an example of it."""

from jampar.grammar.syntax import Gloss, RuleSet
from jampar.morphology.pos import pos_tree

_WORD_PREFIX = "~"


class Glossary:
    def __init__(self, written: RuleSet) -> None:
        self._declared = {gloss.symbol: gloss for gloss in written.glosses}

    def gloss(self, symbol: str) -> Gloss | None:
        """A nonterminal's declared gloss, or else one from the part of speech that it is named for."""
        return self._declared.get(symbol) or _from_pos(symbol)

    def called(self, name: str) -> list[str]:
        return [gloss.symbol for gloss in self._declared.values() if gloss.name == name]


def _from_pos(nonterminal: str) -> Gloss | None:
    tree, symbol = pos_tree(), nonterminal.removeprefix(_WORD_PREFIX)
    if symbol in tree:
        return Gloss(nonterminal, tree[symbol].name, f"A word of the class @{symbol}", tree[symbol].example)
    if symbol[:-1] not in tree:
        return None
    word = tree[symbol[:-1]]
    ending = f"{tree.first('suffixes')}{word.table}{symbol[-1]}"
    if ending not in tree:
        return None
    example = tree[ending].example.replace("(", "").replace(")", "/")
    name = word.name + tree[ending].name.removeprefix(tree[ending].word_class.name)
    return Gloss(nonterminal, name, f"The stem @{word.symbol}0 with its ending @{ending}", example)
