"""A part of speech as the layers see it: its names as features, and its groups in lexicon/groups.txt."""

from functools import cache

from jampar.morphology.conjugation import conjugation
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol
from jampar.support.resources import LEXICON, keyed_rows
from jampar.support.sparse import key_of


class WordClass:
    def __init__(self, symbol: str) -> None:
        pos = pos_tree()[known_symbol(symbol)]
        self.symbol, word_class = pos.symbol, pos.word_class
        self.fine = key_of(word_class.symbol[0] if word_class.split else word_class.symbol)
        self.coarse = key_of(word_class.symbol[: 1 if word_class.split else 2])
        self.form = 0 if pos.form is None else pos.form
        self.is_ending, self.is_symbol, self.is_space = pos.is_ending, pos.has("symbol"), pos.has("space")
        self.is_comma, self.is_opening, self.is_closing = pos.has("comma"), pos.has("opening"), pos.has("closing")
        self.dictionary_ending = conjugation().tables[word_class.table].dictionary_ending if word_class.split else ""
        groups = {name for name, members in _groups().items() if pos.symbol in members}
        self.is_content, self.is_function = "content" in groups, "function" in groups
        self.is_compounding, self.is_formal = "compounding" in groups, "formal" in groups
        self.is_prefix, self.is_suffix, self.is_numeral = "prefix" in groups, "suffix" in groups, "numeral" in groups
        self.is_predicative, self.is_nominal = "predicative" in groups, "nominal" in groups
        self.is_particle, self.is_nominaliser = "particle" in groups, "nominaliser" in groups
        self.is_bound, self.is_quality, self.is_dot = "bound" in groups, "quality" in groups, "dot" in groups
        self.is_adjective, self.is_adverbial = "adjective" in groups, "adverbial" in groups
        self.is_copular = "copular" in groups
        self.is_topic, self.is_voice = "topic" in groups, "voice" in groups


@cache
def _groups() -> dict[str, frozenset[str]]:
    rows = keyed_rows(LEXICON / "groups.txt")
    return {name: pos_tree().symbols_below(",".join(sum(lines, []))) for name, lines in rows.items()}


@cache
def word_class(symbol: str) -> WordClass:
    return WordClass(symbol)
