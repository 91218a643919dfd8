"""`Doc.noun_chunks`: each noun with its compound, and with the determiners and plain adjectives just before it."""

from collections.abc import Iterator

from spacy.tokens import Doc, Span, Token

_NOUNS = "NOUN", "PROPN", "PRON", "NUM"
_INSIDE = "compound", "nummod"
_FUNCTIONS = "fixed", "case", "mark"


def noun_chunks(doclike: Doc | Span) -> Iterator[tuple[int, int, int]]:
    doc, chunks = doclike.doc, []
    first, stop = (doclike.start, doclike.end) if isinstance(doclike, Span) else (0, len(doc))
    while stop > first:
        start = stop - 1
        if _is_head(noun := doc[start]):
            while start > first and _belongs(doc[start - 1], start, noun):
                start -= 1
            while doc[start].pos_ == "AUX":  # the な of an adjective that has dependents of its own
                start += 1
            chunks.append((start, stop, doc.vocab.strings.add("NP")))
        stop = start
    return reversed(chunks)  # type: ignore[no-any-return]


def _is_head(token: Token) -> bool:
    """The こと of 読むことができる is a function word."""
    return (
        token.pos_ in _NOUNS and token.dep_ not in _FUNCTIONS and not (token.head.i < token.i and token.dep_ in _INSIDE)
    )


def _belongs(token: Token, start: int, noun: Token) -> bool:
    """Whether a token goes with a chunk that starts after it."""
    if not token.dep_:
        return token.pos_ in _NOUNS
    if token.pos_ == "AUX":
        return bool(token.head.i == token.i - 1 and token.head.pos_ == "ADJ")
    if token.pos_ in ("VERB", "PUNCT", "SPACE") or not start <= token.head.i <= noun.i:
        return False
    return token.dep_ in (*_INSIDE, "det", "amod") or (
        token.pos_ == "ADJ" and token.dep_ == "acl" and not token.n_lefts
    )
