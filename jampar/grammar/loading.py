"""Puts the shipped rule files and the user's together."""

import os
from collections.abc import Collection, Sequence
from functools import cache
from pathlib import Path

from jampar.charset.files import read_text
from jampar.errors import Location, RuleError, TextError, suggestion
from jampar.grammar.compiler import Grammar
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import RuleSet
from jampar.support.files import StrPath
from jampar.support.prebuilt import Prebuilt
from jampar.support.resources import LEXICON, RULES
from jampar.support.storage import Contents

ALL_TOPICS = "all"


def topics() -> list[str]:
    """The names of the shipped rule files."""
    return sorted(path.stem for path in RULES.glob("*.rules"))


def is_shipped(location: Location) -> bool:
    """Whether a place is in a shipped rule file. A user's may be in a folder called `rules` too."""
    return location.file in _shipped_names()


@cache
def _shipped_names() -> frozenset[str]:
    return frozenset(f"rules/{topic}.rules" for topic in topics())


def rule_file(path: StrPath, encoding: str | None = None) -> Source:
    return Source(os.fspath(path), read_text(path, encoding))


def shipped_sources(without: Collection[str] = ()) -> list[Source]:
    known = topics()
    for name in without:
        if name not in (*known, ALL_TOPICS):
            hint = suggestion(name, known) or f"; they are {', '.join(known)}"
            raise TextError(f"no shipped rule file is called {name}{hint}")
    kept = [] if ALL_TOPICS in without else [name for name in known if name not in without]
    return [Source(f"rules/{name}.rules", read_text(RULES / f"{name}.rules")) for name in kept]


def load_grammar(extra: Sequence[Source] = (), without: Collection[str] = ()) -> Grammar:
    if not extra and not without:
        return _default_grammar()
    grammar = _grammar(shipped_sources(without), extra, without)
    grammar.written  # noqa: B018 (a fault in a file is raised at once)
    return grammar


def compiled_grammar(
    extra: Sequence[Source] = (), without: Collection[str] = (), corrections: Contents | None = None
) -> Grammar:
    """As `load_grammar`, with a model's corrections, and the tables that an earlier run compiled from the same."""
    if not extra and not without and corrections is None:
        return _default_grammar()
    from jampar.grammar import cache as kept

    shipped = shipped_sources(without)
    grammar = _grammar(shipped, extra, without)
    if corrections is not None:
        from jampar.grammar.taught import taught

        grammar = taught(grammar, corrections)
    path = kept.path_of(shipped, extra, "" if corrections is None else repr(corrections.header))
    if path is not None and (compiled := kept.load(path)):
        grammar.adopt(*compiled)
    elif path is not None:
        kept.save(path, (grammar.tables, grammar.base.tables if grammar.base else None))
    return grammar


def _grammar(shipped: Sequence[Source], extra: Sequence[Source], without: Collection[str]) -> Grammar:
    def on_undefined(error: RuleError) -> None:
        """Our own rules may lean on a file that was left out; they then match nothing."""
        if not without or any(error.location.file == source.name for source in extra):
            raise error

    return Grammar(lambda: _read([*shipped, *extra]), on_undefined, {source.name for source in extra})


def _read(sources: Sequence[Source]) -> RuleSet:
    from jampar.grammar.reader import read_rules

    return read_rules(sources)


def _shipped_grammar() -> Grammar:
    return Grammar(lambda: _read(shipped_sources()))


_LAYOUT = Path(__file__).with_name("tables.py")  # tables of another layout could not be unpickled
_SOURCES = [_LAYOUT, LEXICON / "pos.txt", LEXICON / "characters.txt", *sorted(RULES.glob("*.rules"))]
PREBUILT_GRAMMAR = Prebuilt("grammar", _SOURCES, lambda: _shipped_grammar().tables)


@cache
def _default_grammar() -> Grammar:
    grammar = _shipped_grammar()
    grammar.tables = PREBUILT_GRAMMAR.load()
    return grammar
