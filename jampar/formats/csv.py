"""A table with one row a word, for a spreadsheet or pandas."""

import re
from collections.abc import Iterator, Sequence

from jampar.results.parse import Parse

_HEADER = "unit,path,bunsetsu,surface,start,end,lemma,reading,normal,pos,subpos,conjugation,form,upos"
# Japanese Excel takes the full-width signs for the plain ones. With the apostrophes, the guard can be undone.
_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[-=+@－＝＋＠])")
_NEEDS_QUOTES = re.compile(r'[,;"\s]')


def framing(with_source: bool = False) -> tuple[str, str]:
    """Without a byte-order mark, Excel reads UTF-8 as the locale's encoding."""
    return f"\ufeff{_HEADER}{',file,line' * with_source}\n", ""


def csv(parses: Sequence[Parse], number: int, source: tuple[str, int] | None = None) -> Iterator[str]:
    """`source` is the file and line of the unit, for two more columns."""
    end = f",{cell(source[0])},{source[1]}\n" if source else "\n"
    for path, parse in enumerate(parses, 1):
        yield "".join(
            [
                f"{number},{path},{at},{cell(w.surface)},{w.start},{w.end},{cell(w.lemma)},{cell(w.reading)},"
                f"{cell(w.normal)},{cell(w.pos)},{cell(w.subpos)},{cell(w.conjugation)},{w.form},{w.upos}{end}"
                for at, bunsetsu in enumerate(parse.bunsetsu)
                for w in bunsetsu.words
            ]
        )


def cell(text: str) -> str:
    """Text as a cell, which is never a formula."""
    if text.isalpha() or not text:
        return text
    text = defused(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def defused(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run as a formula."""
    return "'" + text if _FORMULA.match(text) else text
