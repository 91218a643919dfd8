"""Trees as SVG. A picture is one document on one line, and a long sentence wraps as text does."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jampar.formats.escaping import markup, visible_word
from jampar.formats.layout import LABEL_SIZE, READING_SIZE, SURFACE_SIZE, Box, laid_out, text_width
from jampar.formats.notes import note_markup
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.tree import Tree

WIDTH = 1000
_MARGIN, _GAP, _PADDING = 12, 8, 6
_CAPTION, _LEVEL, _LEAF = 24, 36, 66  # heights

# Monospaced Latin letters come first, because their widths can be foreseen.
_FONTS = (
    "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',"
    "'Noto Sans CJK JP','Hiragino Sans','Yu Gothic',Meiryo,IPAGothic,monospace"
)
_INK, _FAINT, _LINE, _NODE, _POS = "#1f2430", "#5d6675", "#9aa4b2", "#24508f", "#1a6b54"
_CARD, _FALLBACK_CARD = "#f3f6fa", "#fdecea"


class Card(NamedTuple):
    """One tree on a ground of its own."""

    boxes: list[Box]
    colour: str = _CARD

    @property
    def width(self) -> int:
        return self.boxes[0].width + 2 * _PADDING


class Figure(NamedTuple):
    caption: str
    cards: list[Card]


def svg(parses: Sequence[Parse], number: int) -> Iterator[str]:
    yield picture([parse_figure(parse) for parse in parses]) + "\n"


def parse_figure(parse: Parse, captioned: bool = True) -> Figure:
    cards = [Card(laid_out(b.tree, f" {b.kakari}"), _FALLBACK_CARD if b.fallback else _CARD) for b in parse.bunsetsu]
    return Figure(f"rank {parse.rank}, cost {parse.cost}" if captioned else "", cards)


def tree_figure(tree: Tree | Morpheme, caption: str = "") -> Figure:
    return Figure(caption, [Card(laid_out(tree))])


def picture(figures: Sequence[Figure], wrap: int = WIDTH) -> str:
    """The figures, one under another. Only a single tree can make the picture wider than `wrap`."""
    parts: list[str] = []
    width, top = 0, _MARGIN
    for caption, cards in figures:
        if caption:
            parts.append(_text(_MARGIN, top + LABEL_SIZE, caption, LABEL_SIZE, _FAINT, 'text-anchor="start"'))
            width, top = max(width, text_width(caption, LABEL_SIZE)), top + _CAPTION
        for row in _rows(cards, wrap - 2 * _MARGIN):
            levels, left = max(box.depth for card in row for box in card.boxes), _MARGIN
            for card in row:
                parts += _card(card, left, top, levels)
                left += card.width + _GAP
            width, top = max(width, left - _GAP - _MARGIN), top + _height(levels) + _GAP
    width, height = width + 2 * _MARGIN, top - _GAP + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" xml:lang="ja" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" text-anchor="middle">'
        f'<rect width="{width}" height="{height}" fill="#fff"/>{"".join(parts)}</svg>'
    )


def _rows(cards: list[Card], width: int) -> list[list[Card]]:
    rows: list[list[Card]] = []
    room = 0
    for card in cards:
        if card.width > room:
            rows.append([])
            room = width
        rows[-1].append(card)
        room -= card.width + _GAP
    return rows


def _height(levels: int) -> int:
    return levels * _LEVEL + _LEAF + 2 * _PADDING


def _card(card: Card, left: int, top: int, levels: int) -> Iterator[str]:
    def y(box: Box) -> int:
        """The top of a label. The morphemes of a row stand on one line."""
        return _PADDING + _LEVEL * (box.depth if box.children else levels)

    yield f'<g transform="translate({left + _PADDING} {top})">'
    yield f'<rect x="-{_PADDING}" width="{card.width}" height="{_height(levels)}" rx="8" fill="{card.colour}"/>'
    lines = [f"M{box.x} {y(box) + 20}v8H{child.x}V{y(child) + 1}" for box in card.boxes for child in box.children]
    yield f'<path d="{"".join(lines)}" fill="none" stroke="{_LINE}"/>'
    for box in card.boxes:
        yield f"<g><title>{note_markup(box.node)}</title>{''.join(_labels(box, y(box)))}</g>"
    yield "</g>"


def _labels(box: Box, top: int) -> Iterator[str]:
    if isinstance(box.node, Tree):
        yield _text(box.x, top + 15, box.label, LABEL_SIZE, _NODE, "" if box.depth else 'font-weight="bold"')
        return
    yield _text(box.x, top + 15, box.label, LABEL_SIZE, _POS)
    yield _text(box.x, top + 41, visible_word(box.node.surface), SURFACE_SIZE, _INK)
    if box.node.reading not in ("", box.node.surface):
        yield _text(box.x, top + 61, box.node.reading, READING_SIZE, _FAINT)


def _text(x: int, y: int, text: str, size: int, colour: str, more: str = "") -> str:
    return f'<text x="{x}" y="{y}" font-size="{size}" fill="{colour}"{more and " "}{more}>{markup(text)}</text>'
