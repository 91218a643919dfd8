"""Find PATTERN in each FILE, and print every match in its context.

A pattern is written as the right side of a rule is:
  jampar find @TVA novel.txt                           a part of speech
  jampar find '@V=言う' novel.txt                      a word, in any form
  jampar find '_Te @vTG=しまう' novel.txt              a nonterminal, and then a word
  jampar find '使役 受身' novel.txt                    the names that a derivation shows
  jampar find '@V :features (tense past)' novel.txt    in a bunsetsu with that feature
  jampar find '@pP12 :head @V=読む' novel.txt          in a bunsetsu whose head has that word"""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Generator
from contextlib import closing
from functools import lru_cache
from typing import NamedTuple

from jampar.cli.answering import answers
from jampar.cli.input_options import add_input_options
from jampar.cli.options import add_jobs, add_parser_options, parser_from, whole_number
from jampar.cli.progress import Progress
from jampar.cli.units import Input, Unit, argument_text
from jampar.corpus.search import Finder
from jampar.errors import TextError
from jampar.formats.concordance import CSV_HEADER, FORMATS, Concordance, count_lines
from jampar.parser import Parser, engine_of


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("pattern", metavar="PATTERN")
    parser.add_argument("files", nargs="*", metavar="FILE", help="(default: standard input)")
    parser.add_argument("-f", "--format", choices=FORMATS, default="kwic", help="(default kwic)")
    parser.add_argument(
        "--count", dest="format", action="store_const", const="count", help="count the matches by lemma"
    )
    parser.add_argument(
        "--context", type=whole_number(0, 10**6), default=15, metavar="N", help="characters on each side (default 15)"
    )
    add_input_options(parser)
    add_jobs(parser)
    add_parser_options(parser)


@lru_cache(maxsize=1)
def _finder(pattern: str, parser: Parser) -> Finder:
    return Finder(pattern, engine_of(parser).grammar)


class _Searcher(NamedTuple):
    """It is all that a worker process needs."""

    parser: Parser
    pattern: str
    concordance: Concordance
    n: int = 1

    def answer(self, unit: Unit) -> list[str]:
        finder = _finder(self.pattern, self.parser)
        if not finder.could_match(unit.text):
            return []
        try:
            [parse] = self.parser.parse(unit.text)
        except TextError as error:
            raise unit.located(error) from None
        matches = finder.matches(parse, unit.line)
        return self.concordance.lines(unit.source, matches) if matches else []


def run(args: Namespace) -> None:
    files, parser = [*args.input, *args.files], parser_from(args)
    source = Input([], files, args.encoding, False, args.input_format)
    pattern = argument_text(args.pattern, "the pattern", args.encoding)
    _finder(pattern, parser)  # a faulty pattern is refused before any input is read
    pieces = _pieces(_Searcher(parser, pattern, Concordance.of(args.format, args.context, files)), source, args.jobs)
    with closing(pieces):
        if args.format == "count":
            sys.stdout.writelines(count_lines(Counter(lemma for piece in pieces for lemma in piece.split("\n")[:-1])))
        else:
            sys.stdout.write(CSV_HEADER if args.format == "csv" else "")
            sys.stdout.writelines(pieces)


def _pieces(searcher: _Searcher, source: Input, jobs: int) -> Generator[str, None, None]:
    with closing(answers(searcher, source.units(), jobs)) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            if pieces:
                progress.make_way()
                yield from pieces
            progress.advance(count)
