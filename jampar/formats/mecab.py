# cython: nonecheck=True, boundscheck=True
"""MeCab's two formats: a line a word, with the seven fields of jumandic, and words with spaces between them."""

from collections.abc import Iterator, Sequence

from jampar.formats.plain import escaped_line_ends
from jampar.formats.writer import Writer, encoded
from jampar.morphology.word_tags import NONE, Tags
from jampar.results.parse import Parse
from jampar.results.word import Word

_ESCAPES = str.maketrans({"\t": "\\t", "\n": "\\n", "\r": "\\r"})
_LAST_FIELD = encoded(f",{NONE}\n")
_BYTES_A_LINE, _BYTES_A_WORD = 80, 10  # that one tends to take

_tag_fields: dict[Tags, bytes] = {}


def mecab(parses: Sequence[Parse], number: int) -> Iterator[bytes]:
    for parse in parses:
        yield _block(parse.words)


def words(parses: Sequence[Parse], number: int, field: str = "surface", content: bool = False) -> Iterator[bytes]:
    """One field of each word, or of each content word. A word that lacks the field stands for itself."""
    for parse in parses:
        yield _spaced(tuple([word for word in parse.words if word.is_content]) if content else parse.words, field)


def _spaced(chosen: tuple[Word, ...], field: str) -> bytes:
    out, is_surface = Writer(_BYTES_A_WORD * len(chosen)), field == "surface"
    for word in chosen:
        out.raw(b" " if out.size else b"")
        out.text(word._surface if is_surface else getattr(word, field) or word._surface, escaped_line_ends)
    out.raw(b"\n")
    return out.taken()


def _block(chosen: tuple[Word, ...]) -> bytes:
    out = Writer(_BYTES_A_LINE * len(chosen))
    for word in chosen:
        _add_line(out, word)
    out.raw(b"EOS\n")
    return out.taken()


def _add_line(out: Writer, word: Word) -> None:
    tags = word._tagged()
    fields = _tag_fields.get(tags)
    if fields is None:
        names = [name or NONE for name in (tags.pos, tags.subpos, tags.conjugation, tags.form)]
        fields = _tag_fields[tags] = encoded(f"\t{','.join(names)},")
    out.text(word._surface, _escaped)
    out.raw(fields)
    out.text(word._lemma(), _field)
    out.raw(b",")
    out.text(word._reading() or word._surface, _field)
    out.raw(_LAST_FIELD)


def _escaped(text: str) -> str:
    return text.translate(_ESCAPES)


def _field(text: str) -> str:
    """Quote a field as CSV does."""
    return '"' + _escaped(text).replace('"', '""') + '"' if "," in text or '"' in text else _escaped(text)
