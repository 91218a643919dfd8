"""Show the lines of each FILE whose best parse differs between an old parser and a new one.

The usual options describe the new parser, and those that start with --old the old one:
  jampar diff corpus.txt -g my.rules                          what my.rules changes
  jampar diff corpus.txt --old-model a.model --model b.model  two models
Both start from what is shipped, so give what they share to both."""

from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_parser_options, parser_from
from jampar.files import read_text
from jampar.formats.escaping import visible
from jampar.parser import Parser
from jampar.workbench.changes import LEVELS, changes
from jampar.workbench.columns import counted


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="one sentence a line")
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
    old = Parser(args.old_user_dict, args.old_grammar, args.old_model, without=args.old_without, prune=args.prune)
    new = parser_from(args)
    changed = total = 0
    for path in args.files:
        for number, line in enumerate(read_text(path).split("\n"), 1):
            total += bool(line)
            if found := changes(old.parse(line)[0], new.parse(line)[0], args.level):
                changed += 1
                print(visible(f"{path}:{number}: {line}"), *found, "", sep="\n")
    print(f"{changed:,} of {counted(total, 'sentence')} changed")
