"""Which parts of speech a test such as `@N`, `@vSA%` or `@V*0` stands for."""

import re
from functools import cache, lru_cache

from jampar.grammar.automaton import Test
from jampar.grammar.syntax import ANY, END, PACKED, START, Term
from jampar.morphology.pos import PartOfSpeech, pos_tree


@lru_cache(maxsize=4096)
def glob(pattern: str) -> re.Pattern[str]:
    return re.compile("(.*)".join(map(re.escape, pattern.split("*", 1))))


@cache
def _inflected_forms() -> list[PartOfSpeech]:
    return [pos for pos in pos_tree() if pos.form]


@lru_cache(maxsize=4096)
def matching_pos(name: str, exact: bool = False) -> tuple[str, ...]:
    """The symbols that a test matches. A test with `*`, or an `exact` one, leaves out descendants."""
    tree, symbol = pos_tree(), name[1:].removesuffix("%")
    if name in (START, END):
        return (name,)
    if name.removesuffix("%") == ANY:
        found = tree.nodes
    elif name == PACKED:
        found = [pos for pos in tree if pos.compoundable]
    elif name[0] != "@":
        found = []
    elif "*" in symbol and name.endswith("%"):
        found = [pos for pos in _inflected_forms() if glob(symbol).fullmatch(pos.symbol[:-1])]
    elif "*" in symbol:
        found = [pos for pos in tree if glob(symbol).fullmatch(pos.symbol)]
    elif symbol in tree:
        found = [tree[symbol]] if exact and not name.endswith("%") else tree.below(symbol)
    else:
        found = []
    return tuple(pos.symbol for pos in found if pos.form or not name.endswith("%"))


def term_test(term: Term) -> Test:
    """The test that a term puts on a morpheme. A nonterminal's is on its first one, of any part of speech."""
    return Test(matching_pos(term.name if term.is_test else ANY), term.surfaces, term.lemmas, term.marks)
