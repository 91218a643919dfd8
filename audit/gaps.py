"""The words with which the parser fills a gap in its rules or its dictionary."""

from collections.abc import Iterable, Iterator

from audit.tally import Row, Tally
from jampar import Morpheme, Parse
from jampar.results.morpheme import candidate_of
from jampar.text.characters import is_hiragana

_NOUNS = "NN", "NV", "NAD"  # and not pronouns, numbers or formal nouns, which are often one character
_CONTENT_WORDS = *_NOUNS, "V"


def gaps(parses: Iterable[Parse], limit: int) -> Iterator[Row]:
    """Count unknown hiragana and one-character nouns by each neighbour: kind, words, count, example."""
    tallies = {"unknown": Tally(), "short": Tally()}
    for parse in parses:
        morphemes = parse.morphemes
        for before, morpheme, after in zip((None, *morphemes), morphemes, (*morphemes[1:], None), strict=False):
            if kind := _kind(morpheme, after):
                own = f"[{morpheme.surface}]"
                for words in _shown(before, "^") + own, own + _shown(after, "$"):
                    tallies[kind].add((kind, words), parse, morpheme.start, morpheme.end)
    return (row for tally in tallies.values() for row in tally.commonest(limit))


def _shown(neighbour: Morpheme | None, edge: str) -> str:
    return edge if neighbour is None else neighbour.surface.replace("\t", " ")


def _kind(morpheme: Morpheme, after: Morpheme | None) -> str:
    word, in_kana = candidate_of(morpheme), is_hiragana(morpheme.surface)
    if in_kana and word is not None and word.index < 0:
        return "unknown"
    if len(morpheme.surface) > 1 or not morpheme.pos.startswith(_NOUNS):
        return ""
    # A kanji before a particle is a plain noun. Before a content word in kana it may be a stem: 命/ぜられた.
    is_stem = after is not None and is_hiragana(after.surface) and after.pos.startswith(_CONTENT_WORDS)
    return "short" if in_kana or is_stem else ""
