"""The public functions that prepare a text and cut it up. Each imports what it needs when first called."""

import re

from jampar.errors import TextError
from jampar.parser import parse
from jampar.results.ruby import RubyText
from jampar.results.sentence import Sentence
from jampar.results.word import Word


def words(text: str) -> tuple[Word, ...]:
    """The whole words of the best parse. They join to the text."""
    return parse(text)[0].words


def sentences(text: str) -> list[Sentence]:
    """The sentences of a text. They join to it, as white space stays with the sentence before."""
    from jampar.pipeline.sentence_ends import ParsingOracle
    from jampar.text.splitting import sentence_spans

    return [Sentence(text[a:b], a, b) for a, b in sentence_spans(_checked(text), ParsingOracle(parse))]


def from_aozora(text: str) -> RubyText:
    """A text in Aozora Bunko's markup, without its ruby, notes, header and colophon. The ruby gives its readings."""
    from jampar.text.aozora import plain_lines

    lines, ruby, at = [], [], 0
    for line, spans in plain_lines(_lines(text)):
        lines.append(line)
        ruby += [(at + start, at + end, reading) for start, end, reading in spans]
        at += len(line) + 1
    return RubyText(_joined(lines, text), ruby)


def unwrap(text: str) -> str:
    """A text whose lines a mail or a PDF broke, with one line a paragraph."""
    from jampar.text.wrapped import paragraphs

    return _joined(list(paragraphs(_lines(text))), text)


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise TextError(f"the text must be a str, not {type(text).__name__}")
    return text


def _lines(text: str) -> list[str]:
    return re.sub(r"\r\n?", "\n", _checked(text)).removeprefix("\ufeff").removesuffix("\n").split("\n")


def _joined(lines: list[str], source: str) -> str:
    return "\n".join(lines) + "\n" * (bool(lines) and source.endswith(("\n", "\r")))
