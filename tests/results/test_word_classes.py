"""Words share their tags by classes of neighbours, and must get what the tables say of their own neighbours."""

from itertools import product

import pytest

from jampar import Morpheme
from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.morphology.word_tags import head_tags
from jampar.results.word import restored

SYMBOLS = ["", "$N", *[pos.symbol for pos in pos_tree()]]
SWAYED = sorted(symbol for symbol, rules in juman().tag_rules.items() if any(r.after or r.before for r in rules))


@pytest.mark.parametrize("symbol", ["NNG", "NVS", "$N", *SWAYED])
def test_any_neighbour_gives_the_tags_of_the_tables(symbol):
    morpheme = Morpheme("あ", 0, 1, symbol, "あ", "あ")
    for after, before in [*product(SYMBOLS, [""]), *product(["", "HNA02"], SYMBOLS)]:
        word, (tags, _, _) = restored((morpheme,), after, before), head_tags(Entry("", symbol, "", ""), after, before)
        assert (word.pos, word.subpos, word.upos) == (tags.pos, tags.subpos, tags.upos)
