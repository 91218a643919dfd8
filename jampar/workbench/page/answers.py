"""What the page asks for, worked out with no regard to HTTP."""

import io
import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from jampar.charset.lines import Lines
from jampar.corpus.contexts import Collocate, collocates, counted_collocates
from jampar.corpus.search import Finder, Match, lines_of
from jampar.cutting import sentences
from jampar.dictionary.user.reader import read_user_words
from jampar.documents import running_lines
from jampar.errors import FileError, JamparError, MarkupError, SourceError, TextError
from jampar.formats.html import path_markup
from jampar.formats.notes import pos_name
from jampar.grammar.loading import load_grammar
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import Gloss
from jampar.limits import WINDOW
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.text.escaping import visible
from jampar.workbench.explain.account import Account
from jampar.workbench.explain.doubts import doubts
from jampar.workbench.explain.explaining import explain_loss
from jampar.workbench.page.corrections import Edit, choices, corrected, word_classes
from jampar.workbench.page.paths import Json, View, choice_json, path_json, ranked_json
from jampar.workbench.searching import best_paths
from jampar.workbench.views.glosses import glosses
from jampar.workbench.views.triangle import cells

RULE_BOX, WORD_BOX = "rules", "words"  # stand for file names in errors
MAX_MEGABYTES = 20  # of a corpus
TOO_LARGE = f"the file has over {MAX_MEGABYTES} MB; search it with `jampar find`"
_CONTEXT = 30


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

    def answer(self, text: str, rules: str, words: str, expect: str, n: int, view: View, edits: Sequence[Edit]) -> Json:
        engine = self._engine(rules, words)
        if not text:
            return {"text": "", "paths": [], "doubts": [], "table": [], "before": None, "verdict": "", "names": {}}
        if len(text) > WINDOW:
            raise TextError(f"the text has {len(text):,} characters, and the page takes {WINDOW}; give it one sentence")
        traces, parses = best_paths(engine, text, n), engine.parse(text, Options(n))
        best, table, known, classes = parses[0], cells(engine, text), choices(engine, text), word_classes()
        symbols = {symbol for cell in table for name in cell.symbols for symbol in name.rstrip("?").split("+")}
        symbols |= {*classes, *[symbol for _, _, symbol in known]}
        return {
            "text": text,
            "paths": [
                ranked_json(parse, Account(engine, text, trace), best, view)
                for parse, trace in zip(parses, traces, strict=True)
            ],
            "doubts": [[choice_json(choice, best) for choice in place] for place in doubts(engine, text)],
            "table": [cell._asdict() for cell in table],
            "before": None if engine is self._base else self._before(best),
            **_verdict(engine, text, expect),
            **_correction(engine, best, edits, view),
            "choices": known,
            "classes": classes,
            "names": {symbol: pos_name(symbol) for symbol in symbols},
        }

    def find(self, pattern: str, corpus: str, rules: str, words: str) -> Json:
        """The matches in a part of a corpus. The page adds the parts up."""
        if not pattern.strip():
            return {}
        engine = self._engine(rules, words)
        finder, matches, near = Finder(pattern, engine.grammar), list[Json](), list[Collocate]()
        for number, text in enumerate(lines_of(corpus), 1):
            if finder.could_match(text) and (found := finder.matches(engine.parse(text)[0], number)):
                matches += _in_sentences(found)
                near += collocates(found, content=True)
        return {
            "matches": matches,
            "lemmas": Counter([match["lemma"] for match in matches]).most_common(),
            "collocates": [(visible(count.lemma), count.left, count.right) for count in counted_collocates(near)],
        }

    def glosses(self, rules: str, words: str) -> Json:
        found = glosses(self._engine(rules, words).grammar)
        return {"glosses": [dict(zip(Gloss._fields[:4], gloss, strict=False)) for gloss in found]}

    def _before(self, best: Parse) -> str:
        """The best path without the boxes, or nothing if they leave it as it was."""
        [old] = self._base.parse(best.text)
        return "" if old.bunsetsu == best.bunsetsu else path_markup(old, best)


def decoded(data: bytes, name: str, kind: str | None) -> Json:
    """The lines of text in a file, as `jampar find` would read them."""
    try:
        return {
            "lines": list(
                running_lines(_limited(Lines(io.BytesIO(data).read, name, longest=MAX_MEGABYTES << 20)), kind)
            )
        }
    except MarkupError as error:
        raise error.in_file(name) from None
    except FileError as error:  # the page has no such option
        raise FileError(re.sub(r"; [^;]*--encoding", "; save the file as UTF-8", str(error))) from None


def _limited(lines: Lines) -> Iterator[str]:
    """Pass on lines up to the limit of size. A small file may be compressed from a huge one."""
    size = 0
    for line in lines:
        size += len(line) + 1
        if size > MAX_MEGABYTES << 20:
            raise TextError(TOO_LARGE)
        yield line


def _in_sentences(matches: list[Match]) -> Iterable[Json]:
    """The matches of one line, each with the sentences that it lies in."""
    text = matches[0].parse.text
    cuts = [0, *[sentence.end for sentence in sentences(text)]]
    for match in matches:
        found = match.to_dict(_CONTEXT)
        start, end = cuts[bisect_right(cuts, match.start) - 1], cuts[bisect_left(cuts, match.end)]
        if end - start > WINDOW:
            start = max(start, match.start - WINDOW // 2)
            end = min(end, start + WINDOW)
        shown = {key: visible(found[key]) for key in ("left", "text", "right", "lemma")}
        yield found | shown | {"sentence": text[start:end]}


def _correction(engine: Engine, best: Parse, edits: Sequence[Edit], view: View) -> Json:
    """The corrected path, or why no rule allows it. An error must not take the parse off the page."""
    try:
        return {"corrected": path_json(corrected(engine, best.text, edits), best, view)} if edits else {}
    except JamparError as error:
        return {"refusal": str(error)}


def _verdict(engine: Engine, text: str, expect: str) -> Json:
    """Why an expected parse lost. One that is half typed must not take the parse off the page."""
    try:
        return {"verdict": "\n".join(explain_loss(engine, text, expect)) if expect else "", "expected": bool(expect)}
    except JamparError as error:
        return {"verdict": str(error), "expected": False}


def complaint(error: JamparError) -> Json:
    """An error, with its box and line if it has them."""
    if isinstance(error, SourceError) and error.location.file in (RULE_BOX, WORD_BOX):
        return {"error": str(error), "box": error.location.file, "line": error.location.line}
    return {"error": str(error)}
