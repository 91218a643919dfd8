"""The nonterminals of a grammar, each with its name, what it stands for and an example."""

from collections import defaultdict

from jampar.errors import Location
from jampar.grammar.compiler import Grammar
from jampar.grammar.glossary import Glossary
from jampar.grammar.syntax import Gloss
from jampar.morphology.pos import form_name

_REPEAT = "_"


def definitions(grammar: Grammar) -> dict[str, list[Location]]:
    """Each nonterminal that can match something, with the places of its rules."""
    found: dict[str, dict[Location, None]] = defaultdict(dict)
    for rule in grammar.rules:
        found[rule.head.partition(" ")[0]][rule.location] = None
    return {symbol: list(places) for symbol, places in found.items() if symbol != _REPEAT}


def glosses(grammar: Grammar) -> list[Gloss]:
    """Every nonterminal's gloss: the declared ones in order, then the empty ones, then those of parts of speech."""
    glossary = Glossary(grammar.written)
    found = [
        glossary.gloss(name) or Gloss(name, "", "", "", places[0]) for name, places in definitions(grammar).items()
    ]
    order = {gloss.symbol: at for at, gloss in enumerate(grammar.written.glosses)}
    found.sort(key=lambda gloss: (order.get(gloss.symbol, len(order)), is_of_pos(gloss), gloss.symbol))
    return [
        gloss._replace(name=f"{gloss.name}・{form_name(gloss.symbol)}") if gloss.is_form else gloss for gloss in found
    ]


def is_of_pos(gloss: Gloss) -> bool:
    return not gloss.location.line
