"""`Parse.probability` and `Bunsetsu.confidence`."""

import copy
import json
import pickle
from math import exp

import pytest

import jampar
from jampar.parser import engine_of
from jampar.pipeline.confidence import REACH, SLIP, TEMPERATURE
from jampar.results.bunsetsu import restored

AMBIGUOUS = "昨日東京大学入試説明会に行った。"
TEXTS = AMBIGUOUS, "くるまでまつ。", "ここではきものをぬぐ。", "梅酒美味しいですよね！二の腕くらいですかね？"


def spans(parse):
    return [(b.start, b.end) for b in parse.bunsetsu]


def chances(parse):
    return [parse.probability, *[b.confidence for b in parse.bunsetsu]]


@pytest.mark.parametrize("text", TEXTS)
def test_without_slips_they_are_a_softmax_over_the_paths_with_distinct_bunsetsu(text, monkeypatch):
    monkeypatch.setattr("jampar.pipeline.confidence.SLIP", 0)
    parses = jampar.Parser().parse(text, 300, distinct="bunsetsu")
    weights = [exp((parses[0].cost - parse.cost) / TEMPERATURE) for parse in parses]
    for parse, weight in zip(parses[:5], weights, strict=False):
        sharing = [sum(w for p, w in zip(parses, weights, strict=True) if span in spans(p)) for span in spans(parse)]
        assert chances(parse) == pytest.approx([share / sum(weights) for share in [weight, *sharing]], abs=0.01)


def test_a_costly_rival_lowers_confidence_but_is_not_itself_likely(rules_file):
    only = "(:across @any @any :cost never) (:within @any @any :cost never) (:within @N:物価 @N:安定 :cost 0)"

    def parses(cost):
        parser = jampar.Parser(grammars=[rules_file(f"{only} (:across @N:物価 @N:安定 :cost {cost})")])
        return parser.parse("物価安定", 2, distinct="bunsetsu")

    best, rival = parses(0)
    best, rival = parses(REACH - 1 - rival.cost + best.cost)
    assert best.probability == pytest.approx(1 / (1 + SLIP), abs=0.001) and 0 < rival.probability < 0.001


@pytest.mark.parametrize("distinct", ["path", "words", "bunsetsu"])
@pytest.mark.parametrize("text", TEXTS)
def test_they_fall_with_cost_and_do_not_depend_on_the_list(text, distinct):
    parses = jampar.parse(text, 20, distinct=distinct)
    probabilities = [parse.probability for parse in parses]
    assert (
        probabilities == sorted(probabilities, reverse=True) and probabilities[0] == jampar.parse(text)[0].probability
    )
    assert all(0 <= parse.probability <= b.confidence <= 1 for parse in parses for b in parse.bunsetsu)


@pytest.mark.parametrize("words", ["", "ヌポポン,NNP"])
def test_each_sentence_of_a_long_text_keeps_its_doubt(tmp_path, words):
    (tmp_path / "words.csv").write_text(words, encoding="utf-8")
    parser = jampar.Parser([tmp_path / "words.csv"] if words else [])
    sentence = "友達の母が誘ってくれたので、電車に乗って、" + AMBIGUOUS
    short, long = (parser.parse(sentence * count)[0] for count in (3, 60))
    least = min(b.confidence for b in short.bunsetsu)
    assert least < 0.99 and long.probability < short.probability**10
    for start in range(0, len(long.text), len(sentence)):
        own = [b.confidence for b in long.bunsetsu if start <= b.start < start + len(sentence)]
        assert min(own) == pytest.approx(least, abs=0.1)


@pytest.mark.parametrize("text", ["", " ", "猫", "\n\n", "w" * 500, "ゃゃっ)」"])
def test_any_text_has_them(text):
    assert all(0 <= chance <= 1 for chance in chances(jampar.parse(text)[0]))


def test_a_list_adds_up_to_at_most_one_even_where_pruning_lost_the_cheapest_path():
    for text in (*TEXTS, "散髪自分でしてます", "昨日東京大学の入試説明会にいってきたが、何も聞かされなかった。"):
        assert 0 < sum(parse.probability for parse in jampar.parse(text, 100, distinct="bunsetsu")) <= 1.001


def test_a_parse_that_is_not_asked_searches_for_no_rivals():
    parser = jampar.Parser()
    [parse] = parser.parse(AMBIGUOUS)
    assert parse.to_dict() and parse.tree and engine_of(parser).analysers.chances.last is None
    assert parse.probability < 1 and engine_of(parser).analysers.chances.last is not None


def test_copies_keep_what_their_own_parser_gave(rules_file):
    [parse] = jampar.Parser(grammars=[rules_file("(:across @N @N :cost -60)")]).parse(AMBIGUOUS)
    assert chances(parse) != chances(jampar.parse(parse.text)[0])
    kept = pickle.loads(pickle.dumps(parse))
    for other in kept, kept.packed(), parse.packed(), copy.copy(parse), pickle.loads(pickle.dumps(parse.packed())):
        assert chances(other) == chances(parse)


def test_a_parse_pickled_before_there_was_confidence_has_it():
    parse = jampar.parse(AMBIGUOUS, 2, distinct="bunsetsu")[1]
    old = tuple(restored(*pickle.loads(pickle.dumps(b.__reduce__()[1][:5]))) for b in parse.bunsetsu)
    assert chances(jampar.Parse(AMBIGUOUS, 2, 1, [old], None)) == chances(parse)
    with pytest.raises(jampar.TextError, match="pickled without its parse"):
        _ = old[0].confidence


def test_eval_prints_the_figures(command, tmp_path):
    texts = ["梅の花が咲きました。"] * 9 + [AMBIGUOUS]
    golds = [jampar.parse(text, 2, distinct="bunsetsu")[text == AMBIGUOUS] for text in texts]
    (tmp_path / "gold.txt").write_text("\n".join(map(str, golds)), encoding="utf-8")
    figures = json.loads(command("jampar", "eval", str(tmp_path / "gold.txt"), "--json"))
    found = [b.confidence for text in texts for b in jampar.parse(text)[0].bunsetsu]
    assert figures["confidence"] == round(100 * sum(found) / len(found), 2)
    wrong = set(spans(jampar.parse(AMBIGUOUS)[0])) - set(spans(golds[-1]))
    assert (figures["precision"], figures["doubted"]) == (round(100 - 100 * len(wrong) / len(found), 2), 100)
