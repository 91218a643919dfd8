"""Gold for readings: `sentence<TAB>kana` rows, text with Aozora Bunko's ruby, and the readings of other gold."""

import gzip
import lzma
import re
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from jampar.charset.files import decode
from jampar.corpus.gold import Sentence, read_gold
from jampar.errors import FileError, Location, SourceError
from jampar.morphology.sounds import reading_table, sounds
from jampar.readings.lexeme import has_kanji
from jampar.support.files import StrPath, snapshot
from jampar.text.aozora import RubySpan, plain_lines
from jampar.text.characters import own_reading

KANA, RUBY, WORDS = "kana", "ruby", "words"  # the styles: every sound, the sounds that surprise, and each word's
_RUBY = re.compile(r"\w《\w+》")
_LONGEST_HEADER = 20
_UNPACKERS = {b"\x1f\x8b": gzip.decompress, b"\xfd7zXZ\0": lzma.decompress}


class ReadText(NamedTuple):
    name: str
    style: str
    text: str
    spans: list[RubySpan]  # what is not in one has no reading in the gold


def read_any_gold(paths: Iterable[StrPath], encoding: str | None) -> tuple[list[list[Sentence]], list[ReadText]]:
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
    name, data = snapshot(path)
    try:
        data = next((unpack(data) for magic, unpack in _UNPACKERS.items() if data.startswith(magic)), data)
    except (OSError, EOFError, zlib.error, lzma.LZMAError):
        raise FileError(f"{name}: the compressed data is damaged or cut short") from None
    lines = decode(data, name, encoding).split("\n")
    if any(line == "EOS" or line.startswith("# S-ID:") for line in lines):
        return None
    if any(_is_row(line) for line in lines[:10]):
        return list(_rows(lines, name))
    if any(_RUBY.search(line) for line in lines):
        return list(_ruby(lines, name)) or None
    return None


def _is_row(line: str) -> bool:
    sentence, tab, kana = line.partition("\t")
    return bool(tab and sentence.strip() and own_reading(sounds().letters(kana.partition("\t")[0])[:1]))


def _rows(lines: list[str], name: str) -> Iterator[ReadText]:
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.startswith("# "):
            continue
        sentence, kana, *rest = *line.rstrip().split("\t"), ""
        letters = sounds().letters(kana)
        if number == 1 and kana and len(line) <= _LONGEST_HEADER and not _is_row(line):
            continue
        if any(rest) or not sentence.strip() or not letters:
            raise SourceError(Location(name, number), "expected a sentence, a tab, and its reading in kana")
        if unread := next((letter for letter in letters if has_kanji(letter)), ""):
            raise SourceError(Location(name, number), f"the reading must be in kana, but it has {unread}")
        yield ReadText(f"{name}:{number}", KANA, sentence, [(0, len(sentence), letters)])


def _ruby(lines: list[str], name: str) -> Iterator[ReadText]:
    """Only the sentences that have some."""
    stops = reading_table()["stop"][0][0]
    sentence = re.compile(f"[^{stops}]+[{stops}]*")
    for line, ruby in plain_lines(lines):
        for match in sentence.finditer(line) if ruby else ():
            start, end = match.span()
            if spans := [(a - start, b - start, kana) for a, b, kana in ruby if start <= a and b <= end]:
                yield ReadText(name, RUBY, match[0], spans)


def readings_of(golds: Iterable[Sentence]) -> list[ReadText]:
    """Those sentences of KNP gold or path lines that give some word its reading."""
    texts = []
    for gold in golds:
        spans = [(word.start, word.end, kana) for word in gold.words if (kana := own_reading(word.reading))]
        if spans:
            texts.append(ReadText(gold.name, WORDS, gold.text, spans))
    return texts
