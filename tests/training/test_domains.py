from jampar.corpus.gold import read_gold
from jampar.model.model import weights_of
from jampar.options import DEFAULT
from jampar.parser import default_parser, engine_of
from jampar.probes.features import FeatureReader
from jampar.training.costs.domains import learn_domains


def test_a_text_takes_the_style_of_the_corpus_that_it_reads_like_or_none(tmp_path):
    corpora = []
    for name, line in (("chat", "猫(NNG)/です(xa36)/よ(pE1)\n"), ("reference", "犬(NNG)/科(NNG)/の(pP21)|獣(NNG)\n")):
        path = tmp_path / name
        path.write_text(line * 200, encoding="utf-8")
        corpora.append(read_gold(path))
    weights = weights_of(learn_domains(corpora))
    domains = [
        FeatureReader(weights).reset(engine_of(default_parser()).pool.job(text, DEFAULT))
        for text in ("本ですよ", "猫科の獣", "雨が降る")
    ]
    assert domains == [1, 2, 0]
