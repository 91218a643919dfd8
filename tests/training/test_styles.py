from jampar.chart.scorer import Scorer
from jampar.costs.model import weights_of
from jampar.normalise.spelling import Spelling
from jampar.scratch import Scratch
from jampar.training.gold import read_gold
from jampar.training.styles import learn_styles


def test_a_text_takes_the_style_of_the_corpus_that_it_reads_like_or_none(tmp_path):
    corpora = []
    for name, line in (("chat", "猫(NNG)/です(xa36)/よ(pE1)\n"), ("reference", "犬(NNG)/科(NNG)/の(pP21)|獣(NNG)\n")):
        path = tmp_path / name
        path.write_text(line * 200, encoding="utf-8")
        corpora.append(read_gold(path))
    weights = weights_of(learn_styles(corpora))
    styles = [Scorer(weights, Spelling(text), Scratch()).style for text in ("本ですよ", "猫科の獣", "雨が降る")]
    assert styles == [1, 2, 0]
