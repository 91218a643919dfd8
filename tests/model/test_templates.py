"""A released template keeps its number and its meaning, or old models would load and be wrong in silence.

released_templates.tsv has, for each, some keys that its release gave for the words below.
"""

import re
from itertools import combinations, pairwise
from pathlib import Path

import pytest

from jampar.dictionary.system import FIRST_SOURCES
from jampar.grammar.loading import load_grammar, rule_file
from jampar.lattice.scorer import count_key
from jampar.model import templates
from jampar.model.keys import feature
from jampar.model.model import blank_model
from jampar.options import DEFAULT
from jampar.pipeline.engine import Engine
from jampar.probes.features import FeatureReader

RELEASED = [row.split("\t") for row in Path(__file__).with_name("released_templates.tsv").read_text().splitlines()]
TEXT = "その大阪・交通安全ヌゾポ対策本部が動く"
WORDS = [(2, 4, "NNPL"), (4, 5, "SM"), (5, 7, "NVS"), (7, 9, "NAD"), (9, 12, "NNG"), (12, 14, "NNG"), (14, 16, "NNG")]
WORDS += [(16, 17, "pP11"), (17, 19, "V5K0")]


@pytest.fixture(scope="module")
def keys_read():
    relations = rule_file(Path(__file__).with_name("released_relations.rules"))  # some keys hold a relation's name
    engine = Engine(load_grammar([relations], ["compounds"]), blank_model()._replace(sources=FIRST_SOURCES))
    table, weights = engine.words(TEXT), engine.model.weights
    words = [next(w for w in table if (w.start, w.end, w.tag.symbol) == wanted) for wanted in WORDS]
    reader, keys = FeatureReader(weights), []
    weights.trace = keys
    reader.reset(engine.pool.job(TEXT, DEFAULT))
    structure = engine.analysers.compounds.structure(words[:7])
    for arc in combinations(range(len(structure.phrases)), 2):
        structure.arc_cost(*arc)
    structure.split_cost(list(range(1, len(structure.phrases))))
    keys += [key for word in words for key in reader.of_word(word)]
    return {*keys, *(key for pair in pairwise(words) for key in reader.of_connection(*pair))}


@pytest.mark.parametrize(("number", "name", "reads", "keys"), RELEASED, ids=[row[1] for row in RELEASED])
def test_a_released_template_is_as_it_was(keys_read, number, name, reads, keys):
    source = Path(templates.__file__).with_name("templates.py").read_text(encoding="utf-8")
    assert re.search(rf"^{name} = _template\(\s*{number},", source, re.MULTILINE)
    assert templates.READS[int(number)] == reads
    if name == "DOCUMENT_COUNT":  # it is read as a count, and never summed
        assert count_key(5, 7) == feature(int(number), 5, 7)
    else:
        assert keys and keys_read >= set(map(int, keys.split()))
