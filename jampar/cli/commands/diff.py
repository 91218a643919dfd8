"""Show the lines of each FILE whose best parse differs between an old parser and a new one.

The usual options describe the new parser, and those that start with --old the old one:
  jampar diff corpus.txt -g my.rules                          what my.rules changes
  jampar diff corpus.txt --old-model a.model --model b.model  two models
Both start from what is shipped, so give what they share to both."""

from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_parser_options, parser_from
from jampar.cli.units import Input
from jampar.text.escaping import visible
from jampar.workbench.columns import counted
from jampar.workbench.views.changes import LEVELS, changes


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="one sentence a line (default: standard input)")
    parser.add_argument("--level", choices=LEVELS, default="tree", help="the finest change to show (default tree)")
    add_parser_options(parser)
    old = parser.add_argument_group("the old parser")
    for option, metavar in (("--old-user-dict", "FILE"), ("--old-grammar", "FILE"), ("--old-without", "TOPIC")):
        old.add_argument(option, action="append", default=[], metavar=metavar)
    old.add_argument("--old-model", metavar="FILE")


def run(args: Namespace) -> None:
    settings = "user_dict", "grammar", "without", "model"
    if not any(getattr(args, name) or getattr(args, f"old_{name}") for name in settings):
        args.usage_error("the two parsers are the same; give -g, -u, --without or --model, or one of the --old options")
    lines = Input([], args.files, args.encoding, split=False)
    old = parser_from(Namespace(**vars(args) | {name: getattr(args, f"old_{name}") for name in settings}))
    new = parser_from(args)
    changed = total = 0
    for unit in lines.units():
        total += bool(unit.text)
        if found := changes(old.parse(unit.text)[0], new.parse(unit.text)[0], args.level):
            changed += 1
            print(visible(f"{unit.source}:{unit.line}: {unit.text}"), *found, "", sep="\n")
    print(f"{changed:,} of {counted(total, 'sentence')} changed")
