"""The format `words` in UniDic's short units."""

from collections.abc import Iterator, Sequence

from jampar.formats.plain import one_line
from jampar.parser import Parser
from jampar.results.parse import Parse
from jampar.results.token_readings import token_readings

_OPEN_CLASSES = frozenset(["NOUN", "PROPN", "NUM", "VERB", "ADJ", "ADV"])


def short_units(parses: Sequence[Parse], parser: Parser, field: str, content: bool) -> Iterator[str]:
    """One field of each token, or of each that is of an open class and starts in a content word."""
    for parse in parses:
        tokens = parse.tokens
        values = token_readings(parse, parser.parse) if field == "reading" else [getattr(t, field) for t in tokens]
        inside = (
            {at for word in parse.words if word.is_content for at in range(word.start, word.end)} if content else ()
        )
        chosen = [
            value or token.surface
            for token, value in zip(tokens, values, strict=True)
            if not content or (token.start in inside and token.upos in _OPEN_CLASSES)
        ]
        yield one_line(" ".join(chosen))
