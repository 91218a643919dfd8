"""A tokenizer for spaCy, which finds it as `jampar.Tokenizer.v1`. docs/api.md describes it."""

from collections.abc import Callable, Sequence

from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import DummyTokenizer, registry
from spacy.vocab import Vocab

from jampar.formats.token_arcs import token_arcs
from jampar.morphology.upos import upos
from jampar.parser import Parser
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme
from jampar.results.word import Word, tags_of

Token = Morpheme | Word


class Tokenizer(DummyTokenizer):  # type: ignore[misc]
    """It saves nothing with a pipeline, whose config names its files."""

    def __init__(self, vocab: Vocab, parser: Parser, words: bool = False) -> None:
        self.vocab = vocab
        self.parser = parser
        self.words = words

    def __call__(self, text: str) -> Doc:
        [parse] = self.parser.parse(text)
        tokens, spaces = _tokens(parse.words if self.words else parse.morphemes)
        arcs = token_arcs(parse, tokens)
        heads = [at if head is None else head for at, (head, _) in enumerate(arcs)]
        labels = ["ROOT" if head is None else label for head, label in arcs]
        doc = Doc(self.vocab, words=[ours.surface for ours in tokens], spaces=spaces, heads=heads, deps=labels)
        for token, ours in zip(doc, tokens, strict=True):
            tag, universal = (tags_of(ours).tag, ours.upos) if isinstance(ours, Word) else (ours.pos, upos(ours.pos))
            token.lemma_, token.tag_ = ours.lemma, tag
            token.pos_ = "SPACE" if ours.surface.isspace() else universal
            token.set_morph({"Reading": ours.reading} if ours.reading else {})
        doc.spans["bunsetsu"] = _spans(doc, parse.bunsetsu)
        return doc


def _tokens(units: Sequence[Token]) -> tuple[list[Token], list[bool]]:
    """In spaCy one space after a word is a flag on that word, and any other white space is a token."""
    tokens: list[Token] = []
    spaces: list[bool] = []
    for unit in units:
        if unit.surface == " " and tokens and not spaces[-1] and not tokens[-1].surface.isspace():
            spaces[-1] = True
        else:
            tokens.append(unit)
            spaces.append(False)
    return tokens, spaces


def _spans(doc: Doc, phrases: Sequence[Bunsetsu]) -> list[Span]:
    token_at = {token.idx: token.i for token in doc}
    spans = []
    for bunsetsu in phrases:
        if inside := [token_at[at] for at in range(bunsetsu.start, bunsetsu.end) if at in token_at]:
            spans.append(Span(doc, inside[0], inside[-1] + 1, bunsetsu.symbol))
    return spans


@registry.tokenizers("jampar.Tokenizer.v1")  # type: ignore[untyped-decorator]
def create_tokenizer(
    user_dicts: Sequence[str] = (),
    grammars: Sequence[str] = (),
    model: str | None = None,
    without: Sequence[str] = (),
    words: bool = False,
) -> Callable[[Language], Tokenizer]:
    """The settings are `Parser`'s. With `words`, a token is a whole word and not a morpheme."""
    return lambda nlp: Tokenizer(nlp.vocab, Parser(user_dicts, grammars, model, without=without), words)
