"""Measure accuracy against gold: KNP files (plain or gzip), folders or `.id` lists of them, or `jmp`'s path lines.

Readings are measured against `sentence<TAB>kana` rows, or text with Aozora Bunko's ruby.
Tokens are measured against CoNLL-U, and entities and roles against JSON lines or the tags of KNP files.
All figures are percentages; the manual defines them."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from typing import TypeVar

from jampar.cli.options import add_accurate_options, add_count, add_parser_options, parser_from
from jampar.corpus.conventions import is_fragment
from jampar.corpus.gold import GoldSentence
from jampar.corpus.kana import RUBY, ReadText, read_any_gold
from jampar.corpus.layers import LayeredGold, read_layered_gold
from jampar.corpus.semantics import SemanticSentence
from jampar.corpus.treebank import TreebankSentence
from jampar.errors import FileError
from jampar.evaluation.answers import NARROW, analyses, narrowed
from jampar.evaluation.confidence import ConfidenceTally
from jampar.evaluation.kana import KANA_MEASURES, KanaTally
from jampar.evaluation.layers import LAYER_MEASURES, LayerTally, Misses
from jampar.evaluation.measures import MEASURES, Tally
from jampar.parser import Parser, engine_of
from jampar.pipeline.batches import prepared
from jampar.results.parse import Parse
from jampar.training.corrections.completion import completed, with_open_tags

Gold = TypeVar("Gold", GoldSentence, SemanticSentence, TreebankSentence)


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("gold", nargs="+", metavar="GOLD")
    add_count(parser, "paths, for the figure `oracle`")
    add_parser_options(parser)
    add_accurate_options(parser)
    parser.add_argument(
        "--errors",
        choices=[*MEASURES, *KANA_MEASURES, *LAYER_MEASURES],
        metavar="FIGURE",
        help="show each sentence that loses on it",
    )
    parser.add_argument("--narrow", action="store_true", help="spell digits and Latin letters in ASCII first")
    parser.add_argument("--no-fragments", action="store_true", help="leave out blocks cut out of parentheses")
    parser.add_argument("--json", action="store_true", help="print the figures as one JSON object")


def run(args: Namespace) -> None:
    parser = parser_from(args)
    layered = read_layered_gold(args.gold, args.encoding)
    corpora, texts = read_any_gold(layered.others, args.encoding)
    golds = [gold for corpus in corpora for gold in corpus if not (args.no_fragments and is_fragment(gold))]
    if partial := next((gold for gold in golds if gold.spans), None):
        raise FileError(f"{partial.location.file}: partial labels can be trained on, but not scored")
    golds = [completed(engine_of(parser), gold) or with_open_tags(gold) for gold in golds]
    tally, sureness = Tally(set(engine_of(parser).model.renyou.split())), ConfidenceTally()
    for gold in _prepared(parser, list(map(narrowed, golds)) if args.narrow else golds):
        found = analyses(parser, gold, args.n)
        sureness.add(gold, parser.parse(gold.text)[0])
        if args.errors in tally.add(gold, found):
            print(f"{gold.name}\ngold {gold}\ngot  {found[0]}\n")
    figures = (tally.figures() | sureness.figures() if corpora else {}) | _kana_figures(parser, texts, args.errors)
    figures |= _layer_figures(parser, layered, args)
    width = max([10, *map(len, figures)]) + 1
    lines = [f"{name:<{width}}{value:6.2f}" for name, value in figures.items()]
    print(json.dumps(figures) if args.json else "\n".join(lines))


def _prepared(parser: Parser, golds: Sequence[Gold]) -> Iterator[Gold]:
    texts = prepared(engine_of(parser), [gold.text for gold in golds])
    return (gold for gold, _ in zip(golds, texts, strict=True))


def _kana_figures(parser: Parser, golds: list[ReadText], shown: str | None) -> dict[str, float]:
    tally = KanaTally()
    for gold in golds:
        wrong = tally.add(gold, parser.parse(gold.text)[0].morphemes)
        if shown in KANA_MEASURES and (shown == RUBY) == (gold.style == RUBY):
            for wanted, found in wrong:
                print(f"{gold.name}\ntext {gold.text}\ngold {wanted}\ngot  {found}\n")
    return tally.figures()


def _layer_figures(parser: Parser, layered: LayeredGold, args: Namespace) -> dict[str, float]:
    def show(name: str, text: str, misses: Misses) -> None:
        if args.errors in misses:
            wanted, found = map(" ".join, misses[args.errors])
            print(f"{name}\ntext {text}\ngold {wanted}\ngot  {found}\n")

    def best(text: str) -> Parse:
        return parser.parse(text.translate(NARROW) if args.narrow else text)[0]

    tally = LayerTally()
    for sentence in _prepared(parser, layered.treebank):
        show(sentence.name, sentence.text, tally.add_tokens(sentence, best(sentence.text)))
    for corpus in layered.semantics:
        has_entities, has_roles = any(gold.entities for gold in corpus), any(gold.predicates for gold in corpus)
        for gold in _prepared(parser, corpus):
            parse = best(gold.text)
            misses = tally.add_entities(gold, parse) if has_entities else {}
            show(gold.name, gold.text, misses | (tally.add_roles(gold, parse) if has_roles else {}))
    return tally.figures()
