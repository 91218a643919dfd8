"""The readings of short units, from those of the morphemes that they join or divide."""

from collections.abc import Callable, Sequence

from jampar.results.parse import Parse
from jampar.results.ruby_readings import shared_reading


def token_readings(parse: Parse, parses_of: Callable[[str], Sequence[Parse]]) -> list[str]:
    """The reading of each token in hiragana, or none. A part of a morpheme is parsed by itself, to find its share."""
    tokens = parse.tokens
    shares: list[list[str]] = [[] for _ in tokens]
    first = 0
    for morpheme in parse.morphemes:
        while first < len(tokens) and tokens[first].end <= morpheme.start:
            first += 1
        stop = first
        while stop < len(tokens) and tokens[stop].start < morpheme.end:
            stop += 1
        parts = [morpheme.reading]
        if stop - first > 1:
            spans = [(max(t.start - morpheme.start, 0), t.end - morpheme.start) for t in tokens[first:stop]]
            texts = [morpheme.surface[start:end] for start, end in spans]
            parts = ["".join([m.reading for m in parses_of(text)[0].morphemes]) for text in texts]
            if all(parts):  # a symbol has no share
                parts = shared_reading(morpheme.reading, parts, list(map(len, texts))) or parts
        for at, part in zip(range(first, stop), parts, strict=False):
            shares[at].append(part)
    return ["".join(parts) if all(parts) else "" for parts in shares]
