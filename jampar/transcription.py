"""The public functions that write out how a text is read. Each imports what it needs when first called."""

from collections.abc import Iterator

from jampar.parser import Parser, checked_str, parser_or_default
from jampar.results.parse import Parse
from jampar.results.ruby import RubyText, ruby_of


def furigana(text: str, parser: Parser | None = None) -> RubyText:
    """A text with ruby over each run of kanji in a word, or over a number and its counter. Its own ruby stays."""
    from jampar.results.ruby_placing import placed_ruby

    ruby, at = [], 0
    for line, parse in _parsed_lines(text, parser):
        ruby += [(at + start, at + end, kana) for start, end, kana in placed_ruby(parse, ruby_of(line))]
        at += len(line)
    return RubyText(text, ruby)


def romaji(text: str, parser: Parser | None = None) -> str:
    """A text in modified Hepburn, with spaces between its words."""
    from jampar.results.romaji import romanised

    return "".join(
        [romanised(parse.morphemes) + line[len(parse.text) :] for line, parse in _parsed_lines(text, parser)]
    )


def _parsed_lines(text: str, parser: Parser | None) -> Iterator[tuple[str, Parse]]:
    """Each line, and its best parse without its end."""
    parser = parser_or_default(parser)
    for line in checked_str(text).splitlines(keepends=True):
        yield line, parser.parse(line[: len(line.rstrip("\r\n"))])[0]
