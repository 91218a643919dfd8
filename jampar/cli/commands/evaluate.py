"""Measure accuracy against gold: KNP files (plain or gzip), folders or `.id` lists of them, or `jmp`'s path lines.

Readings are measured against `sentence<TAB>kana` rows, or text with Aozora Bunko's ruby.
All figures are percentages; docs/measurements.md defines them."""

import json
from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_count, add_parser_options, parser_from
from jampar.corpus.conventions import is_fragment
from jampar.corpus.kana import RUBY, ReadText, read_any_gold
from jampar.errors import FileError
from jampar.evaluation.answers import analyses, narrowed
from jampar.evaluation.confidence import ConfidenceTally
from jampar.evaluation.kana import KANA_MEASURES, KanaTally
from jampar.evaluation.measures import MEASURES, Tally
from jampar.parser import Parser, engine_of
from jampar.training.corrections.completion import completed, with_open_tags


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("gold", nargs="+", metavar="GOLD")
    add_count(parser, "paths, for the figure `oracle`")
    add_parser_options(parser)
    parser.add_argument(
        "--errors", choices=[*MEASURES, *KANA_MEASURES], metavar="FIGURE", help="show each sentence that loses on it"
    )
    parser.add_argument("--narrow", action="store_true", help="spell digits and Latin letters in ASCII first")
    parser.add_argument("--no-fragments", action="store_true", help="leave out blocks cut out of parentheses")
    parser.add_argument("--json", action="store_true", help="print the figures as one JSON object")


def run(args: Namespace) -> None:
    parser = parser_from(args)
    corpora, texts = read_any_gold(args.gold, args.encoding)
    golds = [gold for corpus in corpora for gold in corpus if not (args.no_fragments and is_fragment(gold))]
    if partial := next((gold for gold in golds if gold.spans), None):
        raise FileError(f"{partial.location.file}: partial labels can be trained on, but not scored")
    golds = [completed(engine_of(parser), gold) or with_open_tags(gold) for gold in golds]
    tally, sureness = Tally(set(engine_of(parser).model.renyou.split())), ConfidenceTally()
    for gold in map(narrowed, golds) if args.narrow else golds:
        found = analyses(parser, gold, args.n)
        sureness.add(gold, parser.parse(gold.text)[0])
        if args.errors in tally.add(gold, found):
            print(f"{gold.name}\ngold {gold}\ngot  {found[0]}\n")
    figures = (tally.figures() | sureness.figures() if corpora else {}) | _kana_figures(parser, texts, args.errors)
    width = max([10, *map(len, figures)]) + 1
    lines = [f"{name:<{width}}{value:6.2f}" for name, value in figures.items()]
    print(json.dumps(figures) if args.json else "\n".join(lines))


def _kana_figures(parser: Parser, golds: list[ReadText], shown: str | None) -> dict[str, float]:
    tally = KanaTally()
    for gold in golds:
        wrong = tally.add(gold, parser.parse(gold.text)[0].morphemes)
        if shown in KANA_MEASURES and (shown == RUBY) == (gold.style == RUBY):
            for wanted, found in wrong:
                print(f"{gold.name}\ntext {gold.text}\ngold {wanted}\ngot  {found}\n")
    return tally.figures()
