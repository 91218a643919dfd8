"""CoNLL-U, with one token a morpheme. White space is no token there, so it goes into MISC."""

import json
import re
from collections.abc import Iterator, Sequence
from unicodedata import is_normalized, normalize

from jampar.formats.token_arcs import token_arcs
from jampar.morphology.upos import upos
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse

_NONE = "_"
_ESCAPES = {" ": "\\s", "\t": "\\t", "\r": "\\r", "\n": "\\n", "|": "\\p", "\\": "\\\\"}
_UNSAFE_IN_MISC = re.compile(r"[\s|\\=]")


def conllu(parses: Sequence[Parse], number: int) -> Iterator[str]:
    """The format has no empty sentence, so a unit of white space alone gets no block."""
    for place, parse in enumerate(parses if parses[0].text.strip() else (), 1):
        yield "".join([f"{line}\n" for line in _block(parse, f"{number}-{place}" if place > 1 else str(number))])


def _block(parse: Parse, name: str) -> Iterator[str]:
    yield f"# sent_id = {name}"
    yield f"# text = {normalize('NFC', ' '.join(parse.text.splitlines()).strip())}"
    yield f"# rank = {parse.rank}"
    yield f"# cost = {parse.cost}"
    tokens = list(_tokens(parse))
    starts = [*[morpheme.start for morpheme, _ in tokens], len(parse.text)]
    arcs = list(_one_tree(parse, [morpheme for morpheme, _ in tokens]))
    for index, (morpheme, label) in enumerate(tokens, 1):
        before = parse.text[: morpheme.start] if index == 1 else ""
        misc = _misc(morpheme, label, before, parse.text[morpheme.end : starts[index]])
        form, lemma = _cell(morpheme.surface), _cell(morpheme.lemma)
        yield "\t".join(
            [str(index), form, lemma, upos(morpheme.pos), morpheme.pos, _NONE, *arcs[index - 1], _NONE, misc]
        )
    yield ""


def _tokens(parse: Parse) -> Iterator[tuple[Morpheme, str]]:
    """Each morpheme that is not white space, with B if it begins its bunsetsu and I if it is inside."""
    for bunsetsu in parse.bunsetsu:
        visible = [morpheme for morpheme in bunsetsu.morphemes if not morpheme.surface.isspace()]
        yield from ((morpheme, "I" if at else "B") for at, morpheme in enumerate(visible))


def _one_tree(parse: Parse, tokens: Sequence[Morpheme]) -> Iterator[tuple[str, str]]:
    """HEAD and DEPREL. A block has one root, so the later sentences of a unit hang from the first."""
    root = None
    for index, (head, label) in enumerate(token_arcs(parse, tokens), 1):
        if head is not None:
            yield str(head + 1), label
        elif root is None:
            root = index
            yield "0", label
        else:
            yield str(root), "parataxis"


def _cell(text: str) -> str:
    """Readers part cells at a tab, and some at two spaces. The format allows only NFC."""
    return normalize("NFC", " ".join(text.split())) or _NONE


def _misc(morpheme: Morpheme, label: str, before: str, after: str) -> str:
    values = {
        "BunsetuBILabel": label,
        "Reading": morpheme.reading,
        "SpaceAfter": "" if after else "No",
        "SpacesAfter": "" if after == " " else after,
        "SpacesBefore": before,
        "Surface": "" if _cell(morpheme.surface) == morpheme.surface else morpheme.surface,
    }
    return "|".join([f"{name}={_escaped(value)}" for name, value in values.items() if value])


def _escaped(value: str) -> str:
    value = _UNSAFE_IN_MISC.sub(_escape, value)
    if is_normalized("NFC", value):
        return value
    return "".join([c if c.isascii() else json.dumps(c)[1:-1] for c in value])


def _escape(match: re.Match[str]) -> str:
    return _ESCAPES.get(match[0], f"\\u{ord(match[0]):04X}")
