"""Show the tree of parts of speech, each with its Japanese name and an example.

With SYMBOL, show that one with all above and below it. Part of a name, such as 助詞, serves too.
$N marks those that can be part of a compound noun. With -g, those that the file declares follow."""

from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_grammar_options
from jampar.errors import TextError, suggestion
from jampar.grammar.declared_pos import DeclaredPos
from jampar.grammar.loading import load_grammar, rule_file
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import PACKED
from jampar.morphology.entry import SYMBOL_KEY
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.workbench.columns import aligned

_EXAMPLES = 3


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("symbol", nargs="?", metavar="SYMBOL")
    parser.add_argument("--forms", action="store_true", help="without SYMBOL, show inflected forms and endings too")
    add_grammar_options(parser)


def run(args: Namespace) -> None:
    rules = [rule_file(path, args.encoding) for path in args.grammar]
    declared = load_grammar(rules, args.without).tables.classes
    wanted = [own for own in declared if not args.symbol or args.symbol.removeprefix("@") in own.symbols]
    if not (args.symbol and wanted):
        _print_tree(_with_ancestors(_named(args.symbol)) if args.symbol else _outline(args.forms))
    for own in wanted:
        print(f"[{own.location.file}:{own.location.line}, below {own.host}]", *aligned(_rows(own)), sep="\n")


def _rows(declared: DeclaredPos) -> list[tuple[str, str, str]]:
    spellings: dict[str, list[str]] = {symbol: [] for symbol in declared.symbols}
    for entry in declared.listed_entries():
        spellings[entry.mark(SYMBOL_KEY)].append(entry.surface)
    return [
        ("  " * (symbol != declared.symbol) + symbol, declared.name_of(symbol), " ".join(words[:_EXAMPLES]))
        for symbol, words in spellings.items()
    ]


def _print_tree(shown: list[PartOfSpeech]) -> None:
    rows = [("  " * pos.depth + pos.symbol, pos.name, pos.example, PACKED * pos.compoundable) for pos in shown]
    category = ""
    for pos, line in zip(shown, aligned(rows), strict=True):
        if pos.category != category:
            category = pos.category
            print(f"[{category}]")
        print(line)


def _outline(forms: bool) -> list[PartOfSpeech]:
    return [pos for pos in pos_tree() if forms or (pos.form is None and (pos.table or not pos.inflects))]


def _named(name: str) -> list[PartOfSpeech]:
    """What the name matches as a test in a rule, or else as part of a Japanese name."""
    tree = pos_tree()
    symbols = matching_pos(name if name[0] in "@$" else "@" + name)
    found = [pos for pos in tree if pos.symbol in symbols] or [pos for pos in tree if name in pos.name]
    if not found:
        hint = suggestion(name.removeprefix("@"), [pos.symbol for pos in tree]) or "; `jampar pos` lists them"
        raise TextError(f"unknown part of speech {name!r}{hint}")
    return found


def _with_ancestors(found: list[PartOfSpeech]) -> list[PartOfSpeech]:
    return [pos for pos in pos_tree() if any(pos.index <= below.index < pos.stop for below in found)]
