"""Groups words by their vectors: `python -m jampar.training.semantics.clusters VOCAB MODEL`.

VOCAB is the folder `vocab` of a spaCy pipeline that has vectors, with its commonest words first.
"""

import sys
from typing import Any

import numpy as np

from jampar.dictionary.short_units import folded_key
from jampar.model.model import save_parts
from jampar.semantics.table import CLUSTERS
from jampar.support.sparse import compile_sparse
from jampar.support.storage import Contents

_WORDS, _LONGEST = 200_000, 10
_COARSE, _FINE = 128, 8  # classes, and parts of each
_ROUNDS = 20


def _k_means(vectors: Any, count: int) -> Any:
    """The class of each vector of length one."""
    centres = vectors[np.random.default_rng(0).permutation(len(vectors))[:count]]
    for _ in range(_ROUNDS):
        classes = (vectors @ centres.T).argmax(1)
        np.add.at(centres, classes, vectors)
        centres /= np.linalg.norm(centres, axis=1, keepdims=True)
    return classes


def clustered(rows: dict[str, int], vectors: Any) -> Contents:
    """`rows` gives the vector of each word."""
    vectors = vectors - vectors.mean(0)
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
    coarse = _k_means(vectors, _COARSE)
    fine = np.zeros_like(coarse)
    for number in np.unique(coarse):
        fine[coarse == number] = _k_means(vectors[coarse == number], _FINE)
    words = [word for word in rows if len(word) <= _LONGEST and not word.isdecimal()][:_WORDS]
    keyed = {folded_key(word): rows[word] for word in reversed(words)}
    return Contents({}, compile_sparse([(key, int(coarse[row]), int(fine[row])) for key, row in keyed.items()]))


if __name__ == "__main__":
    from spacy.vocab import Vocab

    vocab = Vocab().from_disk(sys.argv[1])
    listed = {vocab.strings[key]: row for key, row in vocab.vectors.key2row.items()}
    save_parts(sys.argv[2], {CLUSTERS: clustered(listed, vocab.vectors.data)})
