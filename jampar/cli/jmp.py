"""`jmp`: parse text."""

import os
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Iterator, Sequence
from contextlib import closing

from jampar.cli.answering import Answerer, CellAnswerer, PageAnswerer, answers, prepared
from jampar.cli.input_options import add_input_options
from jampar.cli.options import (
    accuracy_of,
    add_accurate_options,
    add_count,
    add_jobs,
    add_parser_options,
    parser_from,
    whole_number,
)
from jampar.cli.progress import Progress
from jampar.cli.running import run, version
from jampar.cli.units import Answering, Input, Preparing, Unit, argument_text
from jampar.formats import FIELDS, FORMATS, INCLUDES, INCLUDING_FORMATS, NAMED_FORMATS, SHORT_FORMATS, framing
from jampar.limits import MAX_COST
from jampar.parser import LEVELS

_EXTENSION = re.compile(r"\.(\w+?)(?:\.(?:gz|xz|bz2))?$")
_TABLES = "csv", "tsv", "jsonl", "ndjson"
_MARKUP = {"html": "html", "htm": "html", "xhtml": "html", "md": "markdown", "srt": "subtitles", "vtt": "subtitles"}
_DESCRIPTION = """\
Parse Japanese into ranked bunsetsu paths. It reads its arguments, else the
files named by -i, else standard input, and answers each line."""
_EPILOG = """\
examples:
  jmp -t 梅の花が咲きました。        the best path, with its tree
  jmp -n 10 -N くるまでまつ。        the ten best, with compound nouns packed
  jmp -f jsonl -i novel.txt          one JSON object a line
  jmp -f roles -i news.txt           who did what to whom
  jmp -f conllu --units short -i a.txt
                                     Universal Dependencies, in UniDic's short units
  jmp -f csv --input aozora < a.txt  a table of the words of an Aozora Bunko file
  jmp -f words --content --field normal --column 本文 -i a.csv
                                     a table, with the content words of one column added
  jmp -f furigana --input html < a.html
                                     the same page, with ruby over its kanji
  jmp -u words.csv ググった          with your own words, such as ググる,動詞

A path reads rank/cost:surface(POS)/…|…, with | between bunsetsu.
`jampar --help` lists the other tools."""


def _arguments(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        "jmp", description=_DESCRIPTION, epilog=_EPILOG, formatter_class=RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("text", nargs="*", metavar="TEXT")
    add_input_options(parser)
    add_count(parser, "paths")
    parser.add_argument(
        "--distinct",
        choices=LEVELS,
        default="path",
        metavar="LEVEL",
        help="only paths that differ in words or bunsetsu",
    )
    parser.add_argument(
        "--within", type=whole_number(0, MAX_COST), metavar="COST", help="only paths within this cost of the best"
    )
    parser.add_argument("-c", dest="format", action="store_const", const="path", help="one line a path (the default)")
    parser.add_argument("-t", dest="format", action="store_const", const="tree", help="that line, then its tree")
    parser.add_argument("-f", "--format", choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    parser.add_argument("-N", "--packed", action="store_true", help="leave each compound noun as one $N morpheme")
    parser.add_argument("--names", action="store_true", help="show symbols by their Japanese names")
    parser.add_argument("--split", action="store_true", help="answer each sentence, and not each line")
    parser.add_argument(
        "--field", choices=FIELDS, default="surface", metavar="NAME", help=f"with -f words: {', '.join(FIELDS)}"
    )
    parser.add_argument("--content", action="store_true", help="with -f words: only the content words")
    parser.add_argument(
        "--units", choices=["default", "short"], help=f"short: UniDic's short units, in {', '.join(SHORT_FORMATS)}"
    )
    parser.add_argument(
        "--include",
        type=_included,
        action="extend",
        default=[],
        metavar="NAMES",
        help=f"add any of {','.join(INCLUDES)} to {', '.join(INCLUDING_FORMATS)}",
    )
    parser.add_argument("--column", metavar="NAME", help="answer this column of CSV, TSV or JSON lines, in a new one")
    parser.add_argument(
        "--source", action="store_true", help="with -f csv: add each row's file and line, as for several files"
    )
    add_jobs(parser)
    add_parser_options(parser)
    add_accurate_options(parser)
    parser.add_argument("--version", action="version", version=version())
    args = parser.parse_intermixed_args(argv)
    if args.input and any(map(os.path.exists, args.text)):  # as a shell expands -i *.txt
        places = {name: at for at, name in enumerate(argv)}
        args.input, args.text = sorted([*args.input, *args.text], key=lambda name: places.get(name, 0)), []
    _check(parser, args)
    return args


def _included(names: str) -> list[str]:
    found = [name.strip() for name in names.split(",")]
    for name in found:
        if name not in INCLUDES:
            raise ArgumentTypeError(f"{name!r} is not one of {', '.join(INCLUDES)}")
    return found


def _check(parser: ArgumentParser, args: Namespace) -> None:
    """Refuse options that do not go together, and settle the format."""
    wants_words = args.content or args.field != "surface"
    is_short = args.units == "short"
    args.format = args.format or ("jsonl" if args.include else "words" if wants_words or is_short else "path")
    if args.include and args.format not in INCLUDING_FORMATS:
        parser.error(f"--include is for the formats {', '.join(INCLUDING_FORMATS)}")
    if is_short and args.format not in SHORT_FORMATS:
        parser.error(f"--units short is for the formats {', '.join(SHORT_FORMATS)}")
    if is_short and args.field == "pronunciation":
        parser.error("short units have no pronunciation; try --field reading")
    if wants_words and args.format != "words":
        parser.error("--field and --content are for the format words")
    if args.source and args.format != "csv":
        parser.error("--source is for the format csv")
    if args.column is not None and args.text:
        parser.error("--column reads a table from -i FILE or standard input, and takes no TEXT")
    if args.column is not None and any(framing(args.format)):
        parser.error(f"the format {args.format} makes a whole file, so it cannot fill a column; try -f words")
    if _is_page(args) and (args.n > 1 or args.split or args.packed):
        parser.error("a page with furigana comes back whole, so -n, -N and --split do not apply")
    if args.names and args.format not in NAMED_FORMATS:
        parser.error(f"--names is for the formats {', '.join(NAMED_FORMATS)}")


def _is_page(args: Namespace) -> bool:
    return bool(args.format == "furigana" and args.input_format == "html")


def _work(args: Namespace, source: Input, with_source: bool) -> tuple[Answering, Iterator[Unit]]:
    """What answers, and the units that it is given."""
    parser, options = parser_from(args), (args.names, args.distinct, args.within, args.field, args.content, with_source)
    added = args.units == "short", tuple([name for name in INCLUDES if name in args.include])
    answerer = (
        PageAnswerer(parser)
        if _is_page(args)
        else Answerer(parser, args.format, args.n, args.packed, args.split, *options, *added)
    )
    if args.column is None:
        return answerer, source.documents() if _is_page(args) else source.units()
    from jampar.cli.tables import Tables

    column = argument_text(args.column, "--column", args.encoding)
    tables = Tables(source, column, args.format if args.field == "surface" else args.field)
    return CellAnswerer(answerer, args.input_format, args.split), tables.units()


def _hints(args: Namespace) -> Iterator[str]:
    """Name the option that each file seems to need, by its extension."""
    for name in args.input:
        extension = match[1] if (match := _EXTENSION.search(name.lower())) else ""
        if extension in _TABLES:
            yield f"{name} is read as lines of text; for one column of a table, add --column NAME"
        elif extension in _MARKUP and args.input_format is None:
            yield f"{name} is read as lines of text; to leave out its markup, add --input-format {_MARKUP[extension]}"


def _answer(args: Namespace) -> None:
    if args.text and args.input:
        print(f"jmp: -i is not read, as there is TEXT to parse: no file is called {args.text[0][:40]}", file=sys.stderr)
    elif args.column is None and (hint := next(_hints(args), None)):
        print(f"jmp: {hint}", file=sys.stderr)
    source = Input(args.text, args.input, args.encoding, args.split, args.input_format)
    with_source = args.format == "csv" and (args.source or (len(args.input) > 1 and not args.text))
    opening, ending = framing(args.format, with_source=True) if with_source else framing(args.format)
    answerer, units = _work(args, source, with_source)
    if accuracy_of(args) and args.jobs == 1 and isinstance(answerer, Preparing):
        units = prepared(answerer, units, source)
    with closing(answers(answerer, units, args.jobs)) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            progress.make_way()
            if opening:
                sys.stdout.write(opening)
                opening = ""
            sys.stdout.writelines(pieces)
            progress.advance(count)
    sys.stdout.write(opening + ending)


def main(argv: Sequence[str] | None = None) -> int:
    return run("jmp", lambda: _answer(_arguments(sys.argv[1:] if argv is None else argv)))
