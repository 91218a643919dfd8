"""Text as HTML with `<ruby>`, and a page of HTML with ruby added."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from jampar.formats.plain import one_line
from jampar.parser import Parser
from jampar.results.parse import Parse
from jampar.results.ruby import Ruby, RubyText
from jampar.results.ruby_placing import placed_ruby
from jampar.results.ruby_readings import shared_reading
from jampar.text.html import Block, blocks


def furigana(parses: Sequence[Parse], number: int, own: Sequence[Ruby] = ()) -> Iterator[str]:
    """A line of HTML for each path. `own` is the ruby that the text came with."""
    for parse in parses:
        text, pieces, reached = parse.text, [], 0
        for start, end, reading in placed_ruby(parse, own):
            pieces += [escape(text[reached:start]), _element(escape(text[start:end]), reading)]
            reached = end
        yield one_line("".join(pieces) + escape(text[reached:]))


def page_with_furigana(page: str, parser: Parser) -> Iterator[str]:
    """The pieces of a page, which is unchanged but for ruby over the kanji that have none."""
    reached = 0
    for block in blocks(page):
        text = RubyText(block.text, block.ruby)
        for ruby in placed_ruby(parser.parse(text)[0], text.ruby):
            for start, end, reading in _in_page(ruby, block, parser):
                yield page[reached:start] + _element(page[start:end], reading)
                reached = end
    yield page[reached:]


def _element(base: str, reading: str) -> str:
    return f"<ruby>{base}<rt>{escape(reading)}</rt></ruby>"


def _in_page(ruby: Ruby, block: Block, parser: Parser) -> list[Ruby]:
    """Ruby by its place in the page. Where tags cut its base, each part gets its share of the reading."""
    places = [place for place in block.places[ruby.start : ruby.end] if place is not None]
    if len(places) < ruby.end - ruby.start:
        return []
    cuts = [0, *[at for at in range(1, len(places)) if places[at - 1][1] != places[at][0]], len(places)]
    spans, shares = list(pairwise(cuts)), [ruby.reading]
    if len(spans) > 1:
        parts = [block.text[ruby.start + start : ruby.start + end] for start, end in spans]
        guesses = [_guess(part, ruby.reading, parser) for part in parts]
        shares = shared_reading(ruby.reading, guesses, list(map(len, parts)))
    return [Ruby(places[a][0], places[b - 1][1], share) for (a, b), share in zip(spans, shares, strict=False)]


def _guess(part: str, whole: str, parser: Parser) -> str:
    """The longest reading of a part of a word that the whole word's reading has in it."""
    morphemes = parser.parse(part)[0].morphemes
    readings = morphemes[0].readings if len(morphemes) == 1 else ["".join([m.reading for m in morphemes])]
    return max([reading for reading in readings if reading in whole], key=len, default="")
