"""Serve the workbench as a page for your browser, on this machine only. Ctrl-C stops it.

It needs Flask, which the extra `serve` installs."""

import webbrowser
from argparse import ArgumentParser, Namespace
from importlib.util import find_spec

from jampar.cli.options import add_parser_options, parser_from, whole_number
from jampar.errors import JamparError
from jampar.grammar.loading import rule_file
from jampar.parser import engine_of
from jampar.workbench.page.answers import Bench


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=whole_number(0, 65535), default=8765, help="0 takes any free one (default 8765)")
    parser.add_argument("--open", action="store_true", help="open the page in the browser")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    if find_spec("flask") is None:
        raise JamparError("the page needs Flask: run `pip install flask`, or `pip install '.[serve]'` in the checkout")
    from jampar.workbench.page.server import LOOPBACK, create_app, listening

    sources = [rule_file(path, args.encoding) for path in args.grammar]
    bench = Bench(engine_of(parser_from(args)), sources, args.without)
    server = listening(create_app(bench), args.port)
    address = f"http://{LOOPBACK}:{server.port}/"
    print(f"The workbench is at {address} (Ctrl-C stops it)", flush=True)
    if args.open:
        webbrowser.open(address)
    server.serve_forever()
