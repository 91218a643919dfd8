"""Show the grammar's nonterminals, each with its Japanese name, an example and what it stands for.

With SYMBOL, show that one with its rules. It may have * or %, as in a rule, or be part of a Japanese name:
  jampar gloss _Te
  jampar gloss '_Verb%'
  jampar gloss 否定"""

from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_grammar_options
from jampar.errors import TextError, suggestion
from jampar.grammar.loading import load_grammar, rule_file
from jampar.grammar.syntax import Gloss
from jampar.results.matching import symbol_pattern
from jampar.text.escaping import visible
from jampar.workbench.columns import aligned, cited
from jampar.workbench.views.glosses import definitions, glosses, is_of_pos


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("symbol", nargs="?", metavar="SYMBOL")
    parser.add_argument("--all", action="store_true", help="list those named for a part of speech too, such as V5K3")
    add_grammar_options(parser)


def run(args: Namespace) -> None:
    grammar = load_grammar([rule_file(path, args.encoding) for path in args.grammar], args.without)
    known = glosses(grammar)
    steps = [step for step in grammar.written.names if args.symbol and args.symbol in step.name]
    shown = _named(args.symbol, known) if args.symbol else [g for g in known if args.all or not is_of_pos(g)]
    if args.symbol and not (shown or steps):
        hint = suggestion(args.symbol, [gloss.symbol for gloss in known]) or "; `jampar gloss` lists them"
        raise TextError(f"no rule defines {args.symbol}{hint}")
    for line in aligned([(g.symbol, g.name, g.example, g.meaning or "(no gloss)") for g in shown]):
        print(line)
    places = definitions(grammar)[shown[0].symbol] if args.symbol and len(shown) == 1 else []
    places += [step.location for step in steps]
    for line in aligned([(cited(place), visible(place.excerpt.strip())) for place in places]):
        print(f"  {line}")


def _named(name: str, known: list[Gloss]) -> list[Gloss]:
    fits = symbol_pattern(name.replace("=", "%")).fullmatch
    found = [gloss for gloss in known if fits(gloss.symbol)]
    return found or [gloss for gloss in known if name in gloss.name or name == gloss.symbol[:-1]]
