"""A path and its doubtful places, as the page shows them."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jampar.charset.files import read_text
from jampar.formats.html import path_markup, phrases_markup
from jampar.formats.names import figure
from jampar.formats.svg import Figure, picture
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse
from jampar.results.path_line import escaped
from jampar.text.escaping import visible
from jampar.workbench.explain.account import Account
from jampar.workbench.explain.doubts import Alternative
from jampar.workbench.explain.explaining import split_note
from jampar.workbench.page.corrections import Corrected

TRANSLATIONS = Path(__file__).with_name("japanese.tsv")

Json = dict[str, Any]


class View(NamedTuple):
    width: int  # in pixels
    named: bool = False  # whether symbols are shown by their names
    japanese: bool = False


def path_json(shown: Corrected, best: Parse, view: View) -> Json:
    parse, account = shown.parse, shown.account
    return {
        "markup": path_markup(parse, best),
        "derivation": picture([_with_features(figure(parse, hidden=True, named=view.named), parse, view)], view.width),
        "svg": picture([figure(parse, hidden=False, named=view.named)], view.width),
        "bunsetsu": [
            {"text": visible(b.text), "line": _gold_line(b, shown.readings), "head": b.head, "relation": b.relation}
            for b in parse.bunsetsu
        ],
        "words": [
            word | {"fixed": word["start"] in shown.fixed, "given": shown.readings.get(word["start"], "")}
            for word in _words(parse.bunsetsu)
        ],
        "entities": _marked_entities(parse),
        "predicates": [
            [visible(p.text), visible(p.lemma), p.notes, [[a.case, visible(a.text)] for a in p.arguments]]
            for p in parse.predicates
        ],
        "costs": [item._asdict() for item in account.items if not item.minor],
        "total": account.total,
        "note": split_note(account, parse),
    }


def ranked_json(parse: Parse, account: Account, best: Parse, view: View) -> Json:
    chances = {"probability": parse.probability, "confidences": [b.confidence for b in parse.bunsetsu]}
    return path_json(Corrected(parse, account, set(), {}), best, view) | chances


def choice_json(choice: Alternative, best: Parse) -> Json:
    return {"markup": phrases_markup(choice.bunsetsu, best), "chance": choice.chance, "words": _words(choice.bunsetsu)}


def _words(path: Sequence[Bunsetsu]) -> list[Json]:
    return [
        {name: visible(getattr(m, name)) for name in ("surface", "pos", "pos_name", "reading", "lemma")}
        | {"start": m.start, "end": m.end, "bunsetsu": at, "closes": m.end == b.end}
        for at, b in enumerate(path)
        for m in b.morphemes
    ]


def _gold_line(bunsetsu: Bunsetsu, readings: dict[int, str]) -> str:
    notes = [f"{m.pos},{readings[m.start]}" if m.start in readings else m.pos for m in bunsetsu.morphemes]
    return "/".join([f"{escaped(m.surface)}({note})" for m, note in zip(bunsetsu.morphemes, notes, strict=True)])


def _with_features(plain: Figure, parse: Parse, view: View) -> Figure:
    """Add each bunsetsu's features to a figure. It is laid out here, so the page cannot translate them later."""

    def said(words: str) -> str:
        return "/".join([_translations().get(word, word) for word in words.split("/")]) if view.japanese else words

    cards = [
        card._replace(notes=tuple([visible(f"{said(name)}: {said(value)}") for name, value in b.features.items()]))
        for card, b in zip(plain.cards, parse.bunsetsu, strict=True)
    ]
    return plain._replace(cards=cards)


@cache
def _translations() -> dict[str, str]:
    return {line.split("\t")[0]: line.split("\t")[1] for line in read_text(TRANSLATIONS).split("\n") if "\t" in line}


def _marked_entities(parse: Parse) -> list[tuple[str, str]]:
    """The text in pieces, each with the type of entity that it is, or with none."""
    pieces, end = [], 0
    for entity in parse.entities:
        pieces += [(parse.text[end : entity.start], ""), (entity.text, entity.type)]
        end = entity.end
    return [(visible(text), kind) for text, kind in [*pieces, (parse.text[end:], "")] if text]
