"""Gold for readings: tables of sentences and kana, text with Aozora Bunko's ruby, and the readings of other gold."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from jampar.charset.files import read_text
from jampar.corpus.gold import GoldSentence, is_knp, read_gold
from jampar.corpus.kana_tables import kana_rows, layout_of
from jampar.morphology.sounds import reading_table
from jampar.support.files import StrPath
from jampar.text.aozora import RubySpan, plain_lines
from jampar.text.characters import own_reading

KANA, RUBY, WORDS = "kana", "ruby", "words"  # the styles: every sound, the sounds that surprise, and each word's
_RUBY = re.compile(r"\w《\w+》")


class ReadText(NamedTuple):
    name: str
    style: str
    text: str
    spans: list[RubySpan]  # what is not in one has no reading in the gold


def read_any_gold(paths: Iterable[StrPath], encoding: str | None) -> tuple[list[list[GoldSentence]], list[ReadText]]:
    """The sentences of each GOLD that has words, and those of all that have only readings."""
    corpora, texts = [], []
    for path in paths:
        if (found := read_readings(path, encoding)) is None:
            corpora.append(read_gold(path, encoding))
        else:
            texts += found
    return corpora, texts


def read_readings(path: StrPath, encoding: str | None = None) -> list[ReadText] | None:
    """The sentences of a file of kana rows or of ruby, which may be compressed. Other gold gives None."""
    if not Path(path).is_file() or Path(path).suffix == ".id":
        return None
    name, lines = str(path), read_text(path, encoding).split("\n")
    if is_knp(lines):
        return None
    if layout := layout_of(lines, name):
        rows = kana_rows(lines, layout, name)
        return [ReadText(f"{name}:{line}", KANA, text, [(0, len(text), kana)]) for line, text, kana in rows] or None
    if any(_RUBY.search(line) for line in lines):
        return list(_ruby(lines, name)) or None
    return None


def _ruby(lines: list[str], name: str) -> Iterator[ReadText]:
    """The sentences that have ruby, in lines of Aozora Bunko's markup."""
    stops = reading_table()["stop"][0][0]
    sentence = re.compile(f"[^{stops}]+[{stops}]*")
    for line, ruby in plain_lines(lines):
        for match in sentence.finditer(line) if ruby else ():
            start, end = match.span()
            if spans := [(a - start, b - start, kana) for a, b, kana in ruby if start <= a and b <= end]:
                yield ReadText(name, RUBY, match[0], spans)


def readings_of(golds: Iterable[GoldSentence]) -> list[ReadText]:
    """Those sentences of KNP gold or path lines that give some word its reading."""
    texts = []
    for gold in golds:
        spans = [(word.start, word.end, kana) for word in gold.words if (kana := own_reading(word.reading))]
        if spans:
            texts.append(ReadText(gold.name, WORDS, gold.text, spans))
    return texts
