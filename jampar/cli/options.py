"""The options that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace, _ArgumentGroup
from collections.abc import Callable

from jampar.charset.detection import codec_named
from jampar.errors import TextError
from jampar.limits import MAX_PARSES
from jampar.parser import Parser

OptionGroup = ArgumentParser | _ArgumentGroup  # all of a command's options, or those under one heading of its help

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


def add_count(parser: OptionGroup, what: str, default: int = 1) -> None:
    parser.add_argument(
        "-n", type=whole_number(1, MAX_PARSES), default=default, help=f"the N best {what} (default {default})"
    )


def add_jobs(parser: OptionGroup) -> None:
    parser.add_argument("-j", "--jobs", type=whole_number(1, _MAX_JOBS), default=1, metavar="N", help="use N processes")


def add_encoding(parser: OptionGroup) -> None:
    parser.add_argument(
        "--encoding",
        type=_encoding,
        metavar="E",
        help="the encoding of the input, and of any dictionary or rule file for which detection fails",
    )


def add_pruning(parser: OptionGroup) -> None:
    parser.add_argument("--no-prune", dest="prune", action="store_false", help="search exhaustively, and slowly")


def _add_rules(parser: OptionGroup) -> None:
    parser.add_argument(
        "-g", "--grammar", action="append", default=[], metavar="FILE", help="add rules; may be repeated"
    )
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        metavar="TOPIC",
        help="leave out a shipped rule file, such as `colloquial`, or `all`; may be repeated",
    )


def add_resources(parser: OptionGroup) -> None:
    """Add the options for a user's words, rules and model."""
    parser.add_argument(
        "-u", "--user-dict", action="append", default=[], metavar="FILE", help="add words; may be repeated"
    )
    _add_rules(parser)
    parser.add_argument("--model", metavar="FILE", help="use a model from `jampar train`")


def add_grammar_options(parser: ArgumentParser) -> None:
    _add_rules(parser)
    add_encoding(parser)


def add_parser_options(parser: ArgumentParser) -> None:
    add_resources(parser)
    add_encoding(parser)
    add_pruning(parser)


def add_accurate_options(parser: OptionGroup) -> None:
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
