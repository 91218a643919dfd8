"""How many documents of the gold have each word, and each two nouns in a row.

Learning from errors alone never finds out that a word is common, so the counts are features.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import pairwise

from jampar.corpus.conventions import names
from jampar.corpus.gold import GoldSentence, GoldWord
from jampar.dictionary.lexicon import text_hash
from jampar.lattice.scorer import count_key
from jampar.model.keys import across_of, inside_of
from jampar.model.weights import Weights
from jampar.morphology.pos import pos_tree
from jampar.text.characters import common_prefix
from jampar.text.normalised import normalise

Item = tuple[int, int, int]


class Frequencies:
    def __init__(self, golds: Iterable[GoldSentence], base: Weights) -> None:
        self._documents: dict[str, dict[int, list[int]]] = {}
        for gold in golds:
            found = self._documents.setdefault(gold.document, {})
            for key, is_across in _occurrences(gold):
                found.setdefault(key, [0, 0])[is_across] = 1
        self._totals: dict[int, tuple[int, int]] = {}
        for found in self._documents.values():
            for key, (inside, across) in found.items():
                known = self._totals.get(key) or (inside_of(base.get(key)), across_of(base.get(key)))
                self._totals[key] = known[0] + inside, known[1] + across

    def items(self) -> list[Item]:
        return [(key, *counts) for key, counts in self._totals.items()]

    @contextmanager
    def without(self, document: str, weights: Weights) -> Iterator[None]:
        """A document must not count while it is trained on, or all its words would look common."""
        own = self._documents[document]
        for key, (inside, across) in own.items():
            weights.put(key, self._totals[key][0] - inside, self._totals[key][1] - across)
        yield
        for key in own:
            weights.put(key, *self._totals[key])


def _occurrences(gold: GoldSentence) -> Iterator[tuple[int, bool]]:
    stems = [text_hash(normalise(_stem(word))) for word in gold.words]
    for word, stem in zip(gold.words, stems, strict=True):
        if _may_be_noun(word):
            yield count_key(stem, 0), False
    for (left, right), pair in zip(pairwise(gold.words), pairwise(stems), strict=True):
        if (_may_be_noun(left) or left.pos in names("adverb")) and _may_be_noun(right) and _stem(left) == left.surface:
            yield count_key(*pair), right.start in gold.starts


def _stem(word: GoldWord) -> str:
    return word.surface if word.conjugation == "*" else common_prefix(word.surface, word.lemma[:-1])


def _may_be_noun(word: GoldWord) -> bool:
    if word.symbol:
        return word.symbol in pos_tree() and pos_tree()[word.symbol].compoundable
    return word.pos in names("nominal") and word.conjugation == "*" or word.conjugation in names("nominal-type")
