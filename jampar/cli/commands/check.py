"""Find faults in each FILE of rules, or with none, in the whole grammar.

It reports undefined and unreachable symbols, cycles of rules of one term, duplicate rules, tests that
match no word, and examples that fail. An example is a comment above a rule:
  # + 読/み/ます      the rule must match this
  # - 食べ/る/ます    and must not match this
The exit status is 1 if there is any fault."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from jampar.cli.options import add_parser_options
from jampar.grammar.loading import rule_file, shipped_sources
from jampar.parser import Parser, engine_of
from jampar.support.resources import RULES
from jampar.text.escaping import visible
from jampar.workbench.checks.report import check
from jampar.workbench.columns import counted


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="is added to the grammar, as with -g")
    add_parser_options(parser)


def run(args: Namespace) -> int:
    # By their paths, so that a shipped file that is named is not read twice
    sources = {(RULES.parent / source.name).resolve(): source for source in shipped_sources(args.without)}
    for path in [*args.grammar, *args.files]:
        source = rule_file(path, args.encoding)
        sources.setdefault(Path(path).resolve(), source)
    names = {sources[Path(path).resolve()].name for path in args.files or sources}
    # The grammar under test may not load, so the words and costs come from a parser that has none.
    base = engine_of(Parser(args.user_dict, model=args.model, without="all", encoding=args.encoding))
    report = check(list(sources.values()), names, base.model, base.user_lexicons)
    for fault in report.faults:
        print("\n".join(map(visible, str(fault).split("\n"))))
    faults = counted(len(report.faults), "fault") if report.faults else "no faults"
    if report.complete:
        checked = counted(len(names), "file"), counted(report.rules, "rule"), counted(report.examples, "example")
        print(f"{', '.join(checked)}: {faults}")
    else:
        print(f"{faults}; the other checks need a grammar that compiles")
    return 1 if report.faults else 0
