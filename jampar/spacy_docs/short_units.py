"""A `Doc` of short units, with the fields that spaCy's own Japanese gives them."""

from collections.abc import Iterator
from itertools import pairwise

from spacy.tokens import Doc
from spacy.util import filter_spans
from spacy.vocab import Vocab

from jampar.dictionary.short_units import unit_table
from jampar.parser import Parser
from jampar.results.parse import Parse
from jampar.results.pronunciation import _KATAKANA
from jampar.results.token import Token
from jampar.results.token_readings import token_readings
from jampar.ud.validity import OTHER

_RESERVED = str.maketrans("=|,", "___")  # in the value of a feature


def short_unit_doc(vocab: Vocab, parse: Parse, heads: bool, parser: Parser) -> Doc:
    placed = list(_with_spaces(parse))
    numbers = [at for at, (token, _, _) in enumerate(placed) if token is not None]
    words, spaces = [word for _, word, _ in placed], [space for _, _, space in placed]
    lemmas, tags, pos = list(words), [unit_table()["space"][0][0]] * len(words), ["SPACE"] * len(words)
    first, morphs = numbers[0] if numbers else 0, [""] * len(words)
    targets, labels = [first if at <= first else at - 1 for at in range(len(words))], [OTHER] * len(words)
    labels[:1] = labels[:1] if numbers else ["ROOT"] * len(labels[:1])
    for at, token, reading in zip(numbers, parse.tokens, token_readings(parse, parser.parse), strict=True):
        lemmas[at], pos[at] = token.dictionary_form, token.upos
        tags[at] = token.xpos.removesuffix("-" + token.inflection.partition(";")[0])
        reading = (reading.translate(_KATAKANA) or token.surface).translate(_RESERVED)
        morphs[at] = f"Inflection={token.inflection}|" * bool(token.inflection) + f"Reading={reading}"
        targets[at], labels[at] = (at, "ROOT") if token.head is None else (numbers[token.head], token.deprel)
    tree = {"heads": targets, "deps": labels} if heads else {}
    doc = Doc(vocab, words=words, spaces=spaces, lemmas=lemmas, tags=tags, pos=pos, morphs=morphs, **tree)
    for at, token in zip(numbers, parse.tokens, strict=True):
        doc[at].norm_ = token.normal
    return doc


def _with_spaces(parse: Parse) -> Iterator[tuple[Token | None, str, bool]]:
    """Each token, its text, and whether one space follows. In spaCy any other white space is a token too."""
    text, starts = parse.text, [*[token.start for token in parse.tokens], len(parse.text)]
    if starts[0]:
        yield None, text[: starts[0]], False
    for token, (_, following) in zip(parse.tokens, pairwise(starts), strict=True):
        gap = text[token.end : following]
        yield token, token.surface, gap.startswith(" ")
        if rest := gap.removeprefix(" "):
            yield None, rest, False


def add_entities(doc: Doc, parse: Parse) -> None:
    """Set `doc.ents`. An entity that ends inside a token takes in the whole of it."""
    spans = [doc.char_span(found.start, found.end, found.type, alignment_mode="expand") for found in parse.entities]
    doc.ents = filter_spans(spans)
