"""What the page asks for, worked out with no regard to HTTP."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from jampar.corpus.search import Finder, Match, lines_of
from jampar.cutting import sentences
from jampar.dictionary.user.reader import read_user_words
from jampar.errors import JamparError, SourceError, TextError
from jampar.formats.html import path_markup
from jampar.formats.names import figure
from jampar.formats.notes import pos_name
from jampar.formats.svg import picture
from jampar.grammar.loading import load_grammar
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import Gloss
from jampar.limits import WINDOW
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.results.path_line import phrase_line
from jampar.results.sentence import Sentence
from jampar.text.escaping import visible
from jampar.workbench.explain.account import Account
from jampar.workbench.explain.explaining import explain_loss, split_note
from jampar.workbench.searching import best_paths
from jampar.workbench.views.glosses import glosses
from jampar.workbench.views.triangle import cells

RULE_BOX, WORD_BOX = "rules", "words"  # stand for file names in errors
_MATCHES_SHOWN, _LEMMAS_SHOWN, _CONTEXT = 500, 12, 30

Json = dict[str, Any]


class Bench:
    """An engine, and the rule files that it was given, to which the page's boxes add."""

    def __init__(self, engine: Engine, sources: Sequence[Source] = (), without: Sequence[str] = ()) -> None:
        self._base, self._sources, self._without = engine, sources, without
        self._engine = lru_cache(maxsize=4)(self._edited)

    def _edited(self, rules: str, words: str) -> Engine:
        base, grammar, lexicons = self._base, self._base.grammar, list(self._base.user_lexicons)
        if not (rules.strip() or words.strip()):
            return base
        if rules.strip():
            grammar = load_grammar([*self._sources, Source(RULE_BOX, rules)], self._without)
        if words.strip():
            lexicons.insert(0, read_user_words(WORD_BOX, words))
        return Engine(grammar, base.model, lexicons, base.prune)

    def answer(self, text: str, rules: str, words: str, expect: str, n: int, width: int, named: bool = False) -> Json:
        engine = self._engine(rules, words)
        if not text:
            return {"paths": [], "table": [], "before": None, "verdict": "", "names": {}}
        if len(text) > WINDOW:
            raise TextError(f"the text has {len(text):,} characters, and the page takes {WINDOW}; give it one sentence")
        traces, parses = best_paths(engine, text, n), engine.parse(text, Options(n))
        paths = [
            _path(parse, parses[0], Account(engine, text, trace), width, named)
            for parse, trace in zip(parses, traces, strict=True)
        ]
        table = cells(engine, text)
        symbols = {symbol for cell in table for name in cell.symbols for symbol in name.rstrip("?").split("+")}
        return {
            "paths": paths,
            "table": [cell._asdict() for cell in table],
            "before": None if engine is self._base else self._before(parses[0]),
            **_verdict(engine, text, expect),
            "names": {symbol: pos_name(symbol) for symbol in symbols},
        }

    def find(self, pattern: str, corpus: str, rules: str, words: str) -> Json:
        if not pattern.strip():
            return {}
        engine = self._engine(rules, words)
        finder, lines = Finder(pattern, engine.grammar), enumerate(lines_of(corpus), 1)
        parses = ((engine.parse(text)[0], number) for number, text in lines if finder.could_match(text))
        matches = [match for parse, number in parses for match in finder.matches(parse, number)]
        lemmas = Counter([visible(match.lemma) for match in matches]).most_common(_LEMMAS_SHOWN)
        cut = cache(sentences)
        shown = [_match(match, cut(match.parse.text)) for match in matches[:_MATCHES_SHOWN]]
        return {"matches": shown, "total": len(matches), "lemmas": lemmas}

    def glosses(self, rules: str, words: str) -> Json:
        found = glosses(self._engine(rules, words).grammar)
        return {"glosses": [dict(zip(Gloss._fields[:4], gloss, strict=False)) for gloss in found]}

    def _before(self, best: Parse) -> str:
        """The best path without the boxes, or nothing if they leave it as it was."""
        [old] = self._base.parse(best.text)
        return "" if old.bunsetsu == best.bunsetsu else path_markup(old, best)


def _path(parse: Parse, best: Parse, account: Account, width: int, named: bool) -> Json:
    words = [
        [visible(m.surface), m.pos, m.pos_name, visible(m.reading), visible(m.lemma), m.start == b.start]
        for b in parse.bunsetsu
        for m in b.morphemes
    ]
    return {
        "markup": path_markup(parse, best),
        "derivation": picture([figure(parse, hidden=True, named=named)], width),
        "svg": picture([figure(parse, hidden=False, named=named)], width),
        "bunsetsu": [
            {"text": visible(b.text), "line": phrase_line(b.morphemes), "head": b.head, "relation": b.relation}
            for b in parse.bunsetsu
        ],
        "words": words,
        "costs": [item._asdict() for item in account.items if not item.minor],
        "total": account.total,
        "note": split_note(account, parse),
    }


def _match(match: Match, cut: list[Sentence]) -> Json:
    around = [sentence.text for sentence in cut if sentence.end > match.start and sentence.start < match.end]
    found = match.to_dict(_CONTEXT)
    return {key: visible(found[key]) for key in ("left", "text", "right")} | {
        "line": match.line,
        "sentence": "".join(around),
    }


def _verdict(engine: Engine, text: str, expect: str) -> Json:
    """An expected parse that is half typed must not take the parse off the page."""
    try:
        return {"verdict": "\n".join(explain_loss(engine, text, expect)) if expect else "", "expected": bool(expect)}
    except JamparError as error:
        return {"verdict": str(error), "expected": False}


def complaint(error: JamparError) -> Json:
    """An error, with its box and line if it has them."""
    if isinstance(error, SourceError) and error.location.file in (RULE_BOX, WORD_BOX):
        return {"error": str(error), "box": error.location.file, "line": error.location.line}
    return {"error": str(error)}
