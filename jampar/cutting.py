"""The public functions that cut a text up. Each imports what it needs when first called."""

from jampar.parser import checked_str, default_parser, parse
from jampar.results.sentence import Sentence
from jampar.results.word import Word


def words(text: str) -> tuple[Word, ...]:
    """The whole words of the best parse. They join to the text."""
    return default_parser().words(text)


def sentences(text: str) -> list[Sentence]:
    """The sentences of a text. They join to it, as white space stays with the sentence before."""
    from jampar.pipeline.sentence_ends import ParsingOracle
    from jampar.text.splitting import sentence_spans

    return [Sentence(text[a:b], a, b) for a, b in sentence_spans(checked_str(text), ParsingOracle(parse))]
