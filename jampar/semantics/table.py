"""What lexicon/semantics.txt says, and the classes of words that were found in their vectors."""

import re
from functools import cache

from jampar.model.model import default_model
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows
from jampar.support.sparse import SparseTable

TYPES = "PERSON", "LOCATION", "ORGANIZATION", "ARTIFACT", "DATE", "TIME", "MONEY", "PERCENT"
CLUSTERS = "clusters"  # a part of the shipped model: a word's row has its class as the column, and a finer one


class SemanticTable:
    def __init__(self, rows: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self.entity_types = {symbol: kind for symbols, kind in rows["entity"] for symbol in below(symbols)}
        self.cases = {symbol: case for symbols, case in rows["case"] for symbol in below(symbols)}
        self.plain = [(kind, re.compile(pattern)) for kind, pattern in rows["plain"]]
        self.ranges = {(case, other) for case, other in rows["range"]}
        self.learned = rows["learned"][0]
        self.compound_cases = {(case, form): other for case, other, *forms in rows["compound"] for form in forms}
        self.all_cases = list(dict.fromkeys([*self.cases.values(), *self.compound_cases.values()]))
        self.aside = [ord(bracket) for bracket in rows["aside"][0]]
        self.gold_predicates = set(rows["gold"][0])
        self.quoting, self.address = set(rows["quoting"][0]), re.compile(rows["address"][0][0])
        self.light = below(rows["light"][0][0])


@cache
def semantic_table() -> SemanticTable:
    return SemanticTable(keyed_rows(LEXICON / "semantics.txt"))


@cache
def clusters() -> SparseTable:
    return SparseTable(default_model().part(CLUSTERS).arrays)
