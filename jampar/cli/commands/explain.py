"""Show what the best path through TEXT costs, by word, connection and rule, or why another parse lost.

A second table lists each place that is in doubt, if any is, with its rivals and their chances.
The last gives the head of each bunsetsu, and how much more its nearest rivals would cost.

In an expected parse, | separates bunsetsu and / words, and a word may name its part of speech:
  jampar explain くるまでまつ。 --expect 'くるま(N)/で|まつ。'
A bunsetsu with no / may be cut in any way. A path line from jmp is an expected parse too."""

from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_parser_options, parser_from
from jampar.corpus.expected import ExpectedParse
from jampar.parser import engine_of
from jampar.workbench.explain.doubts import explain_doubts
from jampar.workbench.explain.explaining import explain_best, explain_loss
from jampar.workbench.explain.rivals import explain_heads


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("text", nargs="?", metavar="TEXT", help="may be left out with --expect")
    parser.add_argument("--expect", metavar="PARSE", help="say why this parse lost")
    parser.add_argument("-v", "--verbose", action="store_true", help="list the rules that cost nothing, and every head")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    if args.text is None and args.expect is None:
        args.usage_error("give a TEXT, a parse with --expect, or both")
    engine = engine_of(parser_from(args))
    if args.expect is None:
        lines = list(explain_best(engine, args.text, args.verbose))
        for table in explain_doubts(engine, args.text), explain_heads(engine, engine.parse(args.text)[0], args.verbose):
            lines += ["", *table] if table else []
    else:
        lines = list(explain_loss(engine, args.text or ExpectedParse(args.expect).text, args.expect))
    print("\n".join(lines))
