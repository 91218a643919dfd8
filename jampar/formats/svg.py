"""Trees and dependencies as SVG. A picture is one document on one line, and a long sentence wraps like text."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from jampar.formats.arcs import Bundle, bundles
from jampar.formats.layout import LABEL_SIZE, READING_SIZE, SURFACE_SIZE, Box, laid_out, text_width
from jampar.formats.notes import note_markup
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.tree import Tree
from jampar.text.escaping import markup, visible, visible_word

WIDTH = 1000
_MARGIN, _GAP, _PADDING = 12, 8, 6
_CAPTION, _LEVEL, _LEAF, _LANE, _NOTE = 24, 36, 66, 18, 16  # heights
_ASIDE, _ASIDE_CHARACTERS = 104, 6  # beside a row, the room for the name of a head that is in a later one

# Monospaced Latin letters come first, because their widths can be foreseen.
_FONTS = (
    "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',"
    "'Noto Sans CJK JP','Hiragino Sans','Yu Gothic',Meiryo,IPAGothic,monospace"
)
_INK, _FAINT, _LINE, _NODE, _POS = "#1f2430", "#5d6675", "#9aa4b2", "#24508f", "#1a6b54"
_CARD, _FALLBACK_CARD = "#f3f6fa", "#fdecea"
_ARC, _FEATURE = "#a8480f", "#6b3fa0"


class Card(NamedTuple):
    """One tree on a ground of its own."""

    boxes: list[Box]
    colour: str = _CARD
    text: str = ""
    head: int | None = None  # the index of another card
    relation: str | None = None
    notes: tuple[str, ...] = ()  # lines under the tree

    @property
    def width(self) -> int:
        return max([self.boxes[0].width, *[text_width(note, READING_SIZE) for note in self.notes]]) + 2 * _PADDING


class Figure(NamedTuple):
    caption: str
    cards: list[Card]


def svg(parses: Sequence[Parse], number: int) -> Iterator[str]:
    yield picture([parse_figure(parse) for parse in parses]) + "\n"


def parse_figure(parse: Parse, captioned: bool = True) -> Figure:
    cards = [
        Card(laid_out(b.tree, f" {b.kakari}"), _FALLBACK_CARD if b.fallback else _CARD, b.text, b.head, b.relation)
        for b in parse.bunsetsu
    ]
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
        rows = _rows(cards, wrap - 2 * _MARGIN)
        for row, arcs in zip(rows, bundles([card.head for card in cards], rows), strict=True):
            row_width, top = _add_row(parts, cards, row, arcs, top)
            width = max(width, row_width)
    width, height = width + 2 * _MARGIN, top - _GAP + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" xml:lang="ja" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" text-anchor="middle">'
        f'<rect width="{width}" height="{height}" fill="#fff"/>{"".join(parts)}</svg>'
    )


def _rows(cards: list[Card], width: int) -> list[range]:
    if sum(card.width + _GAP for card in cards) - _GAP > width and any(card.head for card in cards):
        width -= _ASIDE
    starts, room = [], 0
    for at, card in enumerate(cards):
        if card.width > room:
            starts.append(at)
            room = width
        room -= card.width + _GAP
    return [range(*ends) for ends in pairwise([*starts, len(cards)])]


def _add_row(parts: list[str], cards: list[Card], row: range, arcs: list[Bundle], top: int) -> tuple[int, int]:
    """Draw the cards under their arcs, and return the row's width and the top of the next."""
    *lefts, right = accumulate([cards[at].width + _GAP for at in row], initial=_MARGIN)
    levels = max(box.depth for at in row for box in cards[at].boxes)
    height = _height(levels) + _NOTE * max(len(cards[at].notes) for at in row)
    top += max([arc.lane * _LANE + _GAP for arc in arcs], default=0)
    middles = {at: left + _PADDING + cards[at].boxes[0].x for at, left in zip(row, lefts, strict=True)}
    for at, left in zip(row, lefts, strict=True):
        parts += _card(cards[at], left, top, levels, height)
    for arc in arcs:
        parts += _arc(arc, cards, middles, top, right - _GAP)
    aside = _ASIDE if any(arc.head not in row for arc in arcs) else 0
    return right - _GAP - _MARGIN + aside, top + height + _GAP


def _arc(arc: Bundle, cards: list[Card], middles: dict[int, int], bottom: int, right: int) -> Iterator[str]:
    """It leaves a card right of the middle, and enters left of it. Out of the row, it ends at its head's name."""
    y, starts = bottom - arc.lane * _LANE, [middles[at] + _PADDING for at in arc.dependents]
    end = middles[arc.head] - _PADDING if arc.head in middles else right
    tip = f"V{bottom}m-4 -7l4 7l4 -7" if arc.head in middles else "m-7 -4l7 4l-7 4"
    rises = "".join([f"M{x} {bottom}V{y}" for x in starts])
    line = f"M{_MARGIN // 2 if arc.from_above else starts[0]} {y}H{end}{tip}{rises}"
    name = cards[arc.head].text
    yield f'<g class="arc"><title>{markup(f"→ {name}")}</title>'
    yield f'<path d="{line}" fill="none" stroke="{_ARC}" stroke-width="1.5"/>'
    for at, x in zip(arc.dependents, starts, strict=True):
        yield _text(x + 8, bottom - 4, cards[at].relation or "", READING_SIZE, _ARC)
    if arc.head not in middles:
        yield _text(right + 4, y + 4, _shortened(visible(name)), LABEL_SIZE, _ARC, 'text-anchor="start"')
    yield "</g>"


def _shortened(text: str) -> str:
    return text if len(text) <= _ASIDE_CHARACTERS else text[: _ASIDE_CHARACTERS - 1] + "…"


def _height(levels: int) -> int:
    return levels * _LEVEL + _LEAF + 2 * _PADDING


def _card(card: Card, left: int, top: int, levels: int, height: int) -> Iterator[str]:
    def y(box: Box) -> int:
        """The top of a label. The morphemes of a row stand on one line."""
        return _PADDING + _LEVEL * (box.depth if box.children else levels)

    yield f'<g transform="translate({left + _PADDING} {top})">'
    yield f'<rect x="-{_PADDING}" width="{card.width}" height="{height}" rx="8" fill="{card.colour}"/>'
    lines = [f"M{box.x} {y(box) + 20}v8H{child.x}V{y(child) + 1}" for box in card.boxes for child in box.children]
    yield f'<path d="{"".join(lines)}" fill="none" stroke="{_LINE}"/>'
    for box in card.boxes:
        yield f"<g><title>{note_markup(box.node)}</title>{''.join(_labels(box, y(box)))}</g>"
    for at, note in enumerate(card.notes):
        middle, baseline = card.width // 2 - _PADDING, _height(levels) + _NOTE * at + _PADDING
        yield _text(middle, baseline, note, READING_SIZE, _FEATURE, 'class="feature"')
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
