"""`jampar`: the tools beside the parser."""

import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from importlib import import_module

from jampar.cli.commands import COMMANDS
from jampar.cli.running import run, version


def _dispatch(argv: Sequence[str]) -> int | None:
    parser = ArgumentParser(
        prog="jampar",
        description="Tools to search a corpus, explain a parse and train a model. To parse text, use `jmp`.",
        epilog="`jampar COMMAND --help` describes one command.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=version())
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (module_name, summary) in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, formatter_class=RawDescriptionHelpFormatter, allow_abbrev=False
        )
        if name in argv[:1]:
            module = import_module(f"jampar.cli.commands.{module_name}")
            command.description = module.__doc__
            module.configure(command)
            command.set_defaults(run=module.run, usage_error=command.error)
            parser, argv = command, argv[1:]  # so that files may follow options
            break
    else:
        if argv and (argv[0] == "parse" or not argv[0].isascii()):
            parser.error("to parse text, use the command `jmp`, as in: jmp -f words 花が咲いた。")
        parser.parse_args(argv)
    args = parser.parse_intermixed_args(argv)
    status: int | None = args.run(args)
    return status


def main(argv: Sequence[str] | None = None) -> int:
    return run("jampar", lambda: _dispatch(sys.argv[1:] if argv is None else argv))
