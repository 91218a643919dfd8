"""What the page asks for, worked out with no regard to HTTP."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from jampar.dictionary.user.reader import read_user_words
from jampar.errors import JamparError, SourceError
from jampar.formats.escaping import visible
from jampar.formats.html import path_markup
from jampar.formats.notes import pos_name
from jampar.formats.svg import parse_figure, picture
from jampar.grammar.loading import load_grammar
from jampar.grammar.sexp import Source
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.workbench.account import Account
from jampar.workbench.explaining import explain_loss, split_note
from jampar.workbench.searching import best_paths
from jampar.workbench.triangle import cells
from jampar.workbench.words import user_lexicons

RULE_BOX, WORD_BOX = "rules", "words"  # stand for file names in errors

Json = dict[str, Any]


class Bench:
    """An engine, and the rule files that it was given, to which the page's boxes add."""

    def __init__(self, engine: Engine, sources: Sequence[Source] = (), without: Sequence[str] = ()) -> None:
        self._base, self._sources, self._without = engine, sources, without
        self._engine = lru_cache(maxsize=4)(self._edited)

    def _edited(self, rules: str, words: str) -> Engine:
        base, grammar, lexicons = self._base, self._base.grammar, user_lexicons(self._base)
        if not (rules.strip() or words.strip()):
            return base
        if rules.strip():
            grammar = load_grammar([*self._sources, Source(RULE_BOX, rules)], self._without)
        if words.strip():
            lexicons.insert(0, read_user_words(WORD_BOX, words))
        return Engine(grammar, base.model, lexicons, base.prune)

    def answer(self, text: str, rules: str, words: str, expect: str, n: int, width: int) -> Json:
        engine = self._engine(rules, words)
        if not text:
            return {"paths": [], "table": [], "before": None, "verdict": "", "names": {}}
        traces, parses = best_paths(engine, text, n), engine.parse(text, n)
        paths = [
            _path(parse, parses[0], Account(engine, text, trace), width)
            for parse, trace in zip(parses, traces, strict=True)
        ]
        table = cells(engine, text)
        symbols = {symbol for cell in table for name in cell.symbols for symbol in name.rstrip("?").split("+")}
        return {
            "paths": paths,
            "table": [cell._asdict() for cell in table],
            "before": None if engine is self._base else self._before(parses[0]),
            "verdict": _verdict(engine, text, expect),
            "names": {symbol: pos_name(symbol) for symbol in symbols},
        }

    def _before(self, best: Parse) -> str:
        """The best path without the boxes, or nothing if they leave it as it was."""
        [old] = self._base.parse(best.text, 1)
        return "" if old.bunsetsu == best.bunsetsu else path_markup(old, best)


def _path(parse: Parse, best: Parse, account: Account, width: int) -> Json:
    words = [
        [visible(m.surface), m.pos, pos_name(m.pos), visible(m.reading), visible(m.lemma), m.start == b.start]
        for b in parse.bunsetsu
        for m in b.morphemes
    ]
    return {
        "markup": path_markup(parse, best),
        "svg": picture([parse_figure(parse, captioned=False)], width),
        "words": words,
        "costs": [item._asdict() for item in account.items if not item.minor],
        "total": account.total,
        "note": split_note(account, parse),
    }


def _verdict(engine: Engine, text: str, expect: str) -> str:
    """A reading that is half typed must not take the parse off the page."""
    try:
        return "\n".join(explain_loss(engine, text, expect)) if expect else ""
    except JamparError as error:
        return str(error)


def complaint(error: JamparError) -> Json:
    """An error, with its box and line if it has them."""
    if isinstance(error, SourceError) and error.location.file in (RULE_BOX, WORD_BOX):
        return {"error": str(error), "box": error.location.file, "line": error.location.line}
    return {"error": str(error)}
