"""A model: learned weights, the words that only its training gold had, and parts for the stages after a parse."""

import os
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, NamedTuple

from jampar.dictionary.lexicon import ARRAYS, Lexicon, compile_lexicon
from jampar.dictionary.system import ALL_SOURCES, FIRST_SOURCES
from jampar.errors import ModelError
from jampar.limits import MAX_COST
from jampar.model.weights import Weights, empty_weights, loaded_weights
from jampar.morphology.pos import pos_tree
from jampar.support import storage
from jampar.support.files import StrPath
from jampar.support.resources import DEFAULT_MODEL, LEXICON

FORMAT_VERSION = 2  # format 1 has no parts
LEXICON_NAME = "model"
TAUGHT = "taught"  # the part that `grammar.taught` reads; only corrections make one


class Model(NamedTuple):
    weights: Weights
    words: Lexicon
    character_cost: int = 0  # added once a character; it changes no rank, and keeps totals above zero
    renyou: str = ""  # the 連用形 of its gold's verbs, between spaces: the words that the figure `renyou` counts
    parts: Mapping[str, storage.Contents] = {}  # each is checked by the stage that reads it
    sources: tuple[str, ...] = FIRST_SOURCES  # of the shipped words that it was trained with

    def part(self, name: str) -> storage.Contents:
        """What a stage learned. A model that did not train the stage takes the shipped part."""
        return self.parts.get(name) or _shipped_part(name)


@cache
def _shipped_part(name: str) -> storage.Contents:
    """Each is a file of its own, so that one stage can be retrained without another copy of the rest."""
    return _parts(*storage.load(LEXICON / f"{name}.model", "model", FORMAT_VERSION, mapped=True))[name]


def _parts(header: dict[str, Any], arrays: dict[str, storage.Integers]) -> dict[str, storage.Contents]:
    parts = {name: storage.Contents(dict(own), {}) for name, own in dict(header.get("parts", {})).items()}
    for key, values in arrays.items():
        name, slash, inner = key.partition("/")
        if slash:
            parts[name].arrays[inner] = values
    return parts


def blank_model() -> Model:
    """A model under which only written costs count."""
    return Model(weights_of([]), compile_lexicon(LEXICON_NAME, []), sources=ALL_SOURCES)


def weights_of(items: Collection[tuple[int, int, int]]) -> Weights:
    """A table that the features fill at most three fifths of."""
    weights = empty_weights(max(2, (5 * len(items) // 3).bit_length()))
    for item in items:
        weights.put(*item)
    return weights


def save_model(path: StrPath, model: Model) -> None:
    header = {
        "kinds": model.words.entry_classes,
        "character_cost": model.character_cost,
        "renyou": model.renyou,
        "sources": model.sources,
        "parts": {name: part.header for name, part in model.parts.items()},
    }
    table = min(model.weights.table, weights_of(model.weights.items()).table, key=len)  # a loaded one has spare room
    storage.save(
        path, "model", FORMAT_VERSION, header, {"weights": table, **model.words.arrays, **_part_arrays(model.parts)}
    )


def save_parts(path: StrPath, parts: Mapping[str, storage.Contents]) -> None:
    """A file of parts alone. As a model, it is the shipped one with those parts."""
    header = {"parts": {name: part.header for name, part in parts.items()}}
    storage.save(path, "model", FORMAT_VERSION, header, _part_arrays(parts))


def _part_arrays(parts: Mapping[str, storage.Contents]) -> dict[str, storage.Integers]:
    return {f"{name}/{key}": values for name, part in parts.items() for key, values in part.arrays.items()}


def load_model(path: StrPath) -> Model:
    return _checked(os.fspath(path), *storage.load(path, "model", FORMAT_VERSION))


@cache
def default_model() -> Model:
    return _model(*storage.load(DEFAULT_MODEL, "model", FORMAT_VERSION, mapped=True))


def _model(header: dict[str, Any], arrays: dict[str, storage.Integers]) -> Model:
    words = Lexicon(LEXICON_NAME, header["kinds"], {name: arrays[name] for name in ARRAYS})
    weights = loaded_weights(memoryview(arrays["weights"]))
    renyou, sources = str(header.get("renyou", "")), tuple(map(str, header.get("sources", FIRST_SOURCES)))
    return Model(weights, words, header["character_cost"], renyou, _parts(header, arrays), sources)


def _checked(name: str, header: dict[str, Any], arrays: dict[str, storage.Integers]) -> Model:
    """Make a model of a user's file, and check it: the engine reads its arrays without bounds checks."""
    try:
        if list(header) == ["parts"]:
            return default_model()._replace(parts=_parts(header, arrays))
        model = _model(header, arrays)
        size = len(model.weights.table)
        sound = size >= len(blank_model().weights.table) and size & (size - 1) == 0 and model.words.is_sound()
        sound = sound and type(model.character_cost) is int and abs(model.character_cost) <= MAX_COST
    except (KeyError, TypeError, ValueError, IndexError):
        sound = False
    if not sound:
        raise storage.damaged(name, "model")
    if model.sources not in (FIRST_SOURCES, ALL_SOURCES):
        raise ModelError(f"{name}: the model needs dictionaries that this jampar lacks: {', '.join(model.sources)}")
    for pos, *_ in model.words.entry_classes:
        if pos not in pos_tree():
            raise ModelError(f"{name}: the model has words of an unknown part of speech, {pos}")
    return model
