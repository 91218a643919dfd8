"""The options that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable

from jampar.charset.detection import codec_named
from jampar.errors import TextError
from jampar.limits import MAX_PARSES
from jampar.parser import Parser

_MAX_JOBS = 60  # Windows can wait on no more


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 20 and least <= int(text) <= most):
            raise ArgumentTypeError(f"must be a whole number from {least} to {most:,}, not {text!r}")
        return int(text)

    return read


def _encoding(name: str) -> str:
    try:
        return codec_named(name)
    except TextError as error:
        raise ArgumentTypeError(str(error)) from None


def add_count(parser: ArgumentParser, what: str, default: int = 1) -> None:
    parser.add_argument(
        "-n", type=whole_number(1, MAX_PARSES), default=default, help=f"the N best {what} (default {default})"
    )


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument("-j", "--jobs", type=whole_number(1, _MAX_JOBS), default=1, metavar="N", help="use N processes")


def add_grammar_options(parser: ArgumentParser) -> None:
    parser.add_argument("-g", "--grammar", action="append", default=[], metavar="FILE", help="add rules; repeats")
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        metavar="TOPIC",
        help="leave out a shipped rule file, such as `colloquial`, or `all`; repeats",
    )
    parser.add_argument(
        "--encoding",
        type=_encoding,
        metavar="E",
        help="the input's encoding, and that of any dictionary or rule file whose own cannot be told",
    )


def add_parser_options(parser: ArgumentParser) -> None:
    parser.add_argument("-u", "--user-dict", action="append", default=[], metavar="FILE", help="add words; repeats")
    add_grammar_options(parser)
    parser.add_argument("--model", metavar="FILE", help="other costs, from `jampar train`")
    parser.add_argument("--no-prune", dest="prune", action="store_false", help="search exhaustively, and slowly")


def add_accurate_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--accurate", action="store_true", help="use a pretrained encoder too: better heads, entities and roles, slowly"
    )
    parser.add_argument("--pretrained", metavar="FOLDER", help="as --accurate, with the encoder from this folder")


def accuracy_of(args: Namespace) -> bool | str:
    """`Parser`'s argument `accurate`, for any command."""
    folder = getattr(args, "pretrained", None)
    return bool(getattr(args, "accurate", False)) if folder is None else str(folder)


def parser_from(args: Namespace) -> Parser:
    settings = {"without": args.without, "prune": args.prune, "encoding": args.encoding, "accurate": accuracy_of(args)}
    return Parser(args.user_dict, args.grammar, args.model, **settings)
