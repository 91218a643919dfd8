"""What a model holds for readings: the weights, and the readings that only its gold had."""

from typing import NamedTuple

from jampar.dictionary.spellings import Spellings
from jampar.errors import ModelError
from jampar.model.model import blank_model
from jampar.model.weights import Weights, loaded_weights
from jampar.support import storage

PART = "readings"
VERSION = 1  # of the templates in features.py


class ReadingModel(NamedTuple):
    weights: Weights
    taught: Spellings


def read_part(contents: storage.Contents) -> ReadingModel:
    """Load a model's readings, and check them, since the stage reads their arrays without bounds checks."""
    if contents.header.get("version") != VERSION:
        raise ModelError("the model's readings were trained by another version of jampar; train them again")
    try:
        stored, taught = memoryview(contents.arrays["weights"]), Spellings(contents.arrays, "taught/")
        size = len(stored)
        sound = (
            stored.format == "i"
            and size >= len(blank_model().weights.table)
            and size & size - 1 == 0
            and taught.is_sound()
        )
    except (KeyError, TypeError, ValueError):
        sound = False
    if not sound:
        raise ModelError("the model's readings are damaged")
    return ReadingModel(loaded_weights(stored), taught)
