"""One page for all the units. It loads nothing and has no script."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from jampar.charset.files import read_text
from jampar.formats.notes import note_markup
from jampar.formats.svg import parse_figure, picture
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.text.escaping import markup, visible_word

STYLE_SHEET = Path(__file__).with_name("paths.css")

_HEAD = """\
<!DOCTYPE html>
<html lang="ja">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>jampar</title>
<style>
{}</style>
</head>
<body class="report">
"""


def framing() -> tuple[str, str]:
    return _HEAD.format(read_text(STYLE_SHEET)), "</body>\n</html>\n"


def html(parses: Sequence[Parse], number: int) -> Iterator[str]:
    yield f'<section id="unit-{number}">\n<h2><a href="#unit-{number}">{number}</a>{markup(parses[0].text)}</h2>\n'
    for at, parse in enumerate(parses if parses[0].text else ()):
        yield f'<details{"" if at else " open"}><summary class="path">{path_markup(parse, parses[0])}</summary>\n'
        yield f'<div class="picture">{picture([parse_figure(parse, captioned=False)])}</div></details>\n'
    yield "</section>\n"


def path_markup(parse: Parse, best: Parse) -> str:
    """A path's rank, cost and bunsetsu, with marks where it differs from the best path."""
    cost = parse.cost if parse is best else f"+{parse.cost - best.cost}"
    return (
        f'<span class="rank">{parse.rank}</span><span class="cost" title="cost {parse.cost}">{cost}</span>'
        f"{phrases_markup(parse.bunsetsu, best, in_full=parse is best)}"
    )


def phrases_markup(path: Sequence[Bunsetsu], best: Parse, in_full: bool = True) -> str:
    """Some bunsetsu, with those marks. Unless `in_full`, one that the best path has too is only its text."""
    known = {_key(morpheme) for morpheme in best.morphemes}
    spans = {(bunsetsu.start, bunsetsu.end) for bunsetsu in best.bunsetsu}
    phrases = "".join(_bunsetsu(b, known, (b.start, b.end) in spans, in_full) for b in path)
    return f'<span class="phrases">{phrases}</span>'


def _key(morpheme: Morpheme) -> tuple[int, int, str]:
    return morpheme.start, morpheme.end, morpheme.pos


def _bunsetsu(bunsetsu: Bunsetsu, known: set[tuple[int, int, str]], same_span: bool, in_full: bool) -> str:
    if same_span and not in_full and known.issuperset(map(_key, bunsetsu.morphemes)):
        return f'<span class="bunsetsu same">{markup(bunsetsu.text)}</span>'
    classes = "bunsetsu" + " recut" * (not same_span) + " fallback" * bunsetsu.fallback
    morphemes = "".join(_morpheme(m, "span" if _key(m) in known else "mark") for m in bunsetsu.morphemes)
    return f'<span class="{classes}">{morphemes}</span>'


def _morpheme(morpheme: Morpheme, tag: str) -> str:
    inside = f"{markup(visible_word(morpheme.surface))}<small>{markup(morpheme.pos)}</small>"
    return f'<{tag} class="morpheme" title="{note_markup(morpheme)}">{inside}</{tag}>'
