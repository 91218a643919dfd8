"""A tokenizer for spaCy, which finds it as `jampar.Tokenizer.v1`. docs/api.md describes it."""

from collections.abc import Callable, Sequence

from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import DummyTokenizer, registry
from spacy.vocab import Vocab

from jampar.morphology.upos import upos
from jampar.parser import Parser
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme


class Tokenizer(DummyTokenizer):  # type: ignore[misc]
    """It saves nothing with a pipeline, whose config names its files."""

    def __init__(self, vocab: Vocab, parser: Parser) -> None:
        self.vocab = vocab
        self.parser = parser

    def __call__(self, text: str) -> Doc:
        [parse] = self.parser.parse(text)
        tokens, spaces = _tokens(parse.morphemes)
        doc = Doc(self.vocab, words=[morpheme.surface for morpheme in tokens], spaces=spaces)
        for token, morpheme in zip(doc, tokens, strict=True):
            token.lemma_, token.tag_ = morpheme.lemma, morpheme.pos
            token.pos_ = "SPACE" if morpheme.surface.isspace() else upos(morpheme.pos)
            token.set_morph({"Reading": morpheme.reading} if morpheme.reading else {})
        doc.spans["bunsetsu"] = _spans(doc, parse.bunsetsu)
        return doc


def _tokens(morphemes: Sequence[Morpheme]) -> tuple[list[Morpheme], list[bool]]:
    """In spaCy one space after a word is a flag on that word, and any other white space is a token."""
    tokens: list[Morpheme] = []
    spaces: list[bool] = []
    for morpheme in morphemes:
        if morpheme.surface == " " and tokens and not spaces[-1] and not tokens[-1].surface.isspace():
            spaces[-1] = True
        else:
            tokens.append(morpheme)
            spaces.append(False)
    return tokens, spaces


def _spans(doc: Doc, phrases: Sequence[Bunsetsu]) -> list[Span]:
    token_at = {token.idx: token.i for token in doc}
    spans = []
    for bunsetsu in phrases:
        if inside := [token_at[morpheme.start] for morpheme in bunsetsu.morphemes if morpheme.start in token_at]:
            spans.append(Span(doc, inside[0], inside[-1] + 1, bunsetsu.symbol))
    return spans


@registry.tokenizers("jampar.Tokenizer.v1")  # type: ignore[untyped-decorator]
def create_tokenizer(
    user_dicts: Sequence[str] = (), grammars: Sequence[str] = (), model: str | None = None, without: Sequence[str] = ()
) -> Callable[[Language], Tokenizer]:
    """The settings are `Parser`'s."""
    return lambda nlp: Tokenizer(nlp.vocab, Parser(user_dicts, grammars, model, without=without))
