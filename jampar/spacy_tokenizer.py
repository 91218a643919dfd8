"""Tokenizers for spaCy, which finds them as `jampar.Tokenizer.v1` and `v2`. docs/guides/spacy.md describes them."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import DummyTokenizer, registry
from spacy.vocab import Vocab

from jampar.formats.token_arcs import token_arcs
from jampar.parser import Parser
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.word import Word, tags_of
from jampar.spacy_docs.chunks import noun_chunks
from jampar.spacy_docs.files import Files, files_from_bytes, read_files
from jampar.spacy_docs.pipeline import sets_sentences
from jampar.spacy_docs.short_units import add_entities, short_unit_doc
from jampar.support.files import StrPath, replacing, snapshot

Token = Morpheme | Word


class _Base(DummyTokenizer):  # type: ignore[misc]
    heads: bool | None = None  # whether it sets them; None leaves that to its pipeline's components
    nlp: Language | None = None

    def _sets_heads(self) -> bool:
        return self.heads if self.heads is not None else self.nlp is None or not sets_sentences(self.nlp)


class Tokenizer(_Base):
    """Cuts a text into morphemes or words. It saves nothing with a pipeline, whose config names its files."""

    def __init__(
        self, vocab: Vocab, parser: Parser, words: bool = False, heads: bool | None = None, nlp: Language | None = None
    ) -> None:
        self.vocab, self.parser, self.words, self.heads, self.nlp = vocab, parser, words, heads, nlp

    def __call__(self, text: str) -> Doc:
        [parse] = self.parser.parse(text)
        tokens, spaces = _tokens(parse.words if self.words else parse.morphemes)
        arcs = token_arcs(parse, tokens)
        heads = [at if arc.head is None else arc.head for at, arc in enumerate(arcs)]
        labels = ["ROOT" if arc.head is None else arc.deprel for arc in arcs]
        tree = {"heads": heads, "deps": labels} if self._sets_heads() else {}
        doc = Doc(self.vocab, words=[ours.surface for ours in tokens], spaces=spaces, **tree)
        for token, ours, arc in zip(doc, tokens, arcs, strict=True):
            token.lemma_, token.tag_ = ours.lemma, tags_of(ours).tag if isinstance(ours, Word) else ours.pos
            token.pos_ = "SPACE" if ours.surface.isspace() else arc.upos
            token.set_morph({"Reading": ours.reading} if ours.reading else {})
        _add_bunsetsu(doc, parse)
        return doc


class ShortUnitTokenizer(_Base):
    """Cuts a text into short units. A saved pipeline carries its files."""

    def __init__(self, nlp: Language, settings: dict[str, Any], saved: bool) -> None:
        """If it was `saved`, its files are about to come from the pipeline, and need not be where `settings` say."""
        self.nlp, self.vocab, self.heads, self._settings = nlp, nlp.vocab, settings["heads"], settings
        self.vocab.get_noun_chunks = noun_chunks
        if not saved:
            self.parser = self._files.parser(settings["without"])

    @cached_property
    def _files(self) -> Files:
        return read_files(self._settings["user_dicts"], self._settings["grammars"], self._settings["model"])

    @cached_property
    def parser(self) -> Parser:
        return self._files.parser(self._settings["without"])

    def __call__(self, text: str) -> Doc:
        [parse] = self.parser.parse(text)
        doc = short_unit_doc(self.vocab, parse, self._sets_heads(), self.parser)
        if self._settings["entities"]:
            add_entities(doc, parse)
        _add_bunsetsu(doc, parse)
        return doc

    def to_bytes(self, **_: Any) -> bytes:
        if self.nlp is not None and "user_dicts" in (config := self.nlp.config["nlp"]["tokenizer"]):
            config["saved"] = True  # spaCy writes the config next
        return self._files.to_bytes()

    def from_bytes(self, data: bytes, **_: Any) -> Self:
        self._files = files_from_bytes(data)
        self.parser = self._files.parser(self._settings["without"])
        return self

    def to_disk(self, path: StrPath, **_: Any) -> None:
        with replacing(Path(path)) as file:
            file.write(self.to_bytes())

    def from_disk(self, path: StrPath, **_: Any) -> Self:
        return self.from_bytes(snapshot(path).data)


def _tokens(units: Sequence[Token]) -> tuple[list[Token], list[bool]]:
    """The tokens, and whether one space follows each. In spaCy any other white space is a token too."""
    tokens: list[Token] = []
    spaces: list[bool] = []
    for unit in units:
        if unit.surface == " " and tokens and not spaces[-1] and not tokens[-1].surface.isspace():
            spaces[-1] = True
        else:
            tokens.append(unit)
            spaces.append(False)
    return tokens, spaces


def _add_bunsetsu(doc: Doc, parse: Parse) -> None:
    """Set `doc.spans["bunsetsu"]`. A token goes with the bunsetsu in which it starts."""
    starts = [token.idx for token in doc]
    spans = [(bisect_left(starts, b.start), bisect_left(starts, b.end), b.symbol) for b in parse.bunsetsu]
    doc.spans["bunsetsu"] = [Span(doc, first, stop, symbol) for first, stop, symbol in spans if first < stop]


@registry.tokenizers("jampar.Tokenizer.v1")  # type: ignore[untyped-decorator]
def create_tokenizer(
    user_dicts: Sequence[str] = (),
    grammars: Sequence[str] = (),
    model: str | None = None,
    without: Sequence[str] = (),
    words: bool = False,
    heads: bool | None = None,
) -> Callable[[Language], Tokenizer]:
    """Make a `Tokenizer`. The first settings are `Parser`'s. With `words`, a token is a word and not a morpheme."""
    return lambda nlp: Tokenizer(nlp.vocab, Parser(user_dicts, grammars, model, without=without), words, heads, nlp)


@registry.tokenizers("jampar.Tokenizer.v2")  # type: ignore[untyped-decorator]
def create_short_unit_tokenizer(
    user_dicts: Sequence[str] = (),
    grammars: Sequence[str] = (),
    model: str | None = None,
    without: Sequence[str] = (),
    heads: bool | None = None,
    entities: bool = True,
    saved: bool = False,
) -> Callable[[Language], ShortUnitTokenizer]:
    """Make a `ShortUnitTokenizer`. The first settings are `Parser`'s. Saving a pipeline sets `saved`."""
    settings = {"user_dicts": user_dicts, "grammars": grammars, "model": model, "without": without}
    return lambda nlp: ShortUnitTokenizer(nlp, settings | {"heads": heads, "entities": entities}, saved)
