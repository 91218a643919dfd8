"""The bunsetsu boundaries that are a matter of convention, as lexicon/conventions.txt lists them."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from jampar.corpus.gold import GoldSentence
from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import is_hiragana


@cache
def names(key: str) -> frozenset[str]:
    return frozenset(keyed_rows(LEXICON / "conventions.txt")[key][0])


def _disputes(gold: GoldSentence) -> Iterator[tuple[int, bool]]:
    """Each disputed offset, and whether our convention is that no boundary stands there."""
    for index, (left, right) in enumerate(pairwise(gold.words), 1):
        if left.surface in names("date") and right.tag in names("number"):
            yield right.start, True
        if left.surface in names("joiner"):
            yield right.start, index > 1 and {gold.words[index - 2].pos, right.pos} <= names("nominal")
        if left.tag in names("space"):
            yield right.start, False
        if left.form != "*" and right.surface in names("matter"):
            following = next((word for word in gold.words[index + 1 :] if word.pos not in names("particle")), right)
            if following.lemma in names("light"):
                yield right.start, True
                yield following.start, True


def disputed(gold: GoldSentence) -> set[int]:
    return {offset for offset, _ in _disputes(gold)}


def our_boundaries(gold: GoldSentence) -> set[int]:
    return set(gold.starts) - {offset for offset, joined in _disputes(gold) if joined}


def outdated_classes(gold: GoldSentence) -> frozenset[str]:
    """The parts of speech whose words this gold cuts or tags by an older standard."""
    return names("outdated") if any(re.search(pattern, gold.header) for pattern in names("older")) else frozenset()


def is_fragment(gold: GoldSentence) -> bool:
    return any(mark in gold.header for mark in names("fragment"))


def is_reading_fragment(gold: GoldSentence) -> bool:
    if not (is_fragment(gold) or any(re.search(pattern, gold.header) for pattern in names("aside"))):
        return False
    return any(w.pos in names("nominal") and is_hiragana(w.surface) for w in gold.words)
