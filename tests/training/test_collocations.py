"""Counting which nouns go together, and learning the case of a noun in a compound."""

import jampar
from jampar.compounds.collocations import Collocations
from jampar.results.morpheme import candidate_of
from jampar.training.compounds.collocations import PairCounts, labelled_pairs, learn

TEXT = ["新聞を配達した。", "新聞を配達する。", "牛乳を配達した。", "朝刊配達の人。", "朝刊配達が遅い。"]


def words(text):
    return [candidate_of(word) for word in jampar.compound(text)[0].words]


def test_the_counts_of_a_text_reach_the_part():
    parser, tally = jampar.Parser(), PairCounts()
    for line in TEXT:
        tally.add(parser.parse(line)[0], True)
    examples = list(labelled_pairs(parser, tally.cases))[::4]
    known = Collocations(learn(tally, examples), None)

    assert known.neighbours(*words("朝刊配達")) and not known.neighbours(*words("新聞配達"))
    assert known.affinity(*words("新聞配達")) and not known.affinity(*words("朝刊配達"))
    chosen = [min(range(len(tally.cases)), key=lambda case: known.case_cost(*pair, case)) for *pair, _ in examples]
    assert sum(case == example[2] for case, example in zip(chosen, examples, strict=True)) > 0.9 * len(examples)
