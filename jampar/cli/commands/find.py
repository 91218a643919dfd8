"""Find PATTERN in each FILE, and print every match in its context.

A pattern is written as the right side of a rule is:
  jampar find @TVA novel.txt                           a part of speech
  jampar find '@V=言う' novel.txt                      a word, in any form
  jampar find '_Te @vTG=しまう' novel.txt              a nonterminal, and then a word
  jampar find '使役 受身' novel.txt                    the names that a derivation shows
  jampar find '@V :features (tense past)' novel.txt    in a bunsetsu with that feature
  jampar find '@pP12 :head @V=読む' novel.txt          in a bunsetsu whose head has that word"""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from jampar.cli.answering import answers
from jampar.cli.input_options import add_input_options
from jampar.cli.options import add_jobs, add_parser_options, parser_from, whole_number
from jampar.cli.progress import Progress
from jampar.cli.units import Input, Unit, argument_text
from jampar.corpus.contexts import SORTS, WINDOW, Collocate, collocates, counted_collocates, sort_key
from jampar.corpus.search import Finder
from jampar.errors import TextError
from jampar.formats import text_of
from jampar.formats.concordance import CSV_HEADER, FORMATS, Concordance, collocate_lines, count_lines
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
    parser.add_argument("--sort", choices=SORTS, help="by the context on one side, read outwards, or by the match")
    parser.add_argument("--collocates", action="store_true", help="count the words near the matches, by lemma")
    parser.add_argument(
        "--window", type=whole_number(1, 1000), metavar="N", help=f"with --collocates: words on each side ({WINDOW})"
    )
    parser.add_argument("--content", action="store_true", help="with --collocates: only the content words")
    add_input_options(parser)
    add_jobs(parser)
    add_parser_options(parser)


@lru_cache(maxsize=1)
def _finder(pattern: str, parser: Parser) -> Finder:
    return Finder(pattern, engine_of(parser).grammar)


class _Searcher(NamedTuple):
    """Answers a line with its matches, in this process or in a worker."""

    parser: Parser
    pattern: str
    concordance: Concordance
    sort: str | None
    window: int  # for collocates, or 0
    content: bool
    n: int = 1

    def answer(self, unit: Unit) -> list[str]:
        """The lines to print. What must wait until the end is given as lines of JSON."""
        finder = _finder(self.pattern, self.parser)
        if not finder.could_match(unit.text):
            return []
        try:
            [parse] = self.parser.parse(unit.text)
        except TextError as error:
            raise unit.located(error) from None
        matches = finder.matches(parse, unit.line)
        if self.window:
            return [f"{json.dumps(found)}\n" for found in collocates(matches, self.window, self.content)]
        lines = self.concordance.lines(unit.source, matches) if matches else []
        if not self.sort:
            return lines
        keys = [sort_key(match, self.sort) for match in matches]
        return [f"{json.dumps(keyed, ensure_ascii=False)}\n" for keyed in zip(keys, lines, strict=True)]


def run(args: Namespace) -> None:
    if (args.window or args.content) and not args.collocates:
        args.usage_error("--window and --content are for --collocates")
    if sum([bool(args.sort), args.collocates, args.format == "count"]) > 1:
        args.usage_error("give only one of --sort, --count and --collocates")
    files, parser = [*args.input, *args.files], parser_from(args)
    source = Input([], files, args.encoding, False, args.input_format)
    pattern = argument_text(args.pattern, "the pattern", args.encoding)
    _finder(pattern, parser)  # a faulty pattern is refused before any input is read
    concordance, window = Concordance.of(args.format, args.context, files), (args.window or WINDOW) * args.collocates
    pieces = _pieces(_Searcher(parser, pattern, concordance, args.sort, window, args.content), source, args.jobs)
    with closing(pieces):
        if args.collocates:
            sys.stdout.writelines(collocate_lines(counted_collocates(map(Collocate._make, _read(pieces))), args.format))
        elif args.format == "count":
            sys.stdout.writelines(count_lines(Counter(_lines(pieces))))
        else:
            sys.stdout.write(CSV_HEADER if args.format == "csv" else "")
            sys.stdout.writelines(map(itemgetter(1), sorted(_read(pieces), key=itemgetter(0))) if args.sort else pieces)


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    return (line for piece in pieces for line in piece.split("\n")[:-1])


def _read(pieces: Iterable[str]) -> Iterator[Any]:
    return map(json.loads, _lines(pieces))


def _pieces(searcher: _Searcher, source: Input, jobs: int) -> Generator[str, None, None]:
    with closing(answers(searcher, source.units(), jobs)) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            if pieces:
                progress.make_way()
                yield text_of(pieces)
            progress.advance(count)
