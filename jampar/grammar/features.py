# cython: nonecheck=True, boundscheck=True
"""The features of a bunsetsu, such as `kakari`, from the rules of its derivation in postfix order."""

from typing import Any

import cython

from jampar.grammar.automaton import Rule
from jampar.grammar.syntax import FINAL_SYMBOL, KAKARI

_, _ADVERBIAL, _FINAL = KAKARI
_FEATURES = Rule._fields.index("features")  # by index, since this runs for every rule of every bunsetsu with a head


def values_set(shape: tuple[Any, ...], name: str) -> list[str]:
    """The values that the last rule to name a feature gave it. That is the outer rule, or else the right one."""
    values: list[str] = []
    for at in range(len(shape) - 1, -1, -1):
        rule = shape[at]
        if isinstance(rule, tuple):  # the cast is unchecked, and a pickle may hold anything
            features = cython.cast(tuple, rule)[_FEATURES]
            for key, value in features:
                if key == name:
                    values.append(value)
            if values:
                break
    return values


def feature_values(shape: tuple[Any, ...], name: str) -> list[str]:
    """The values of a feature, with the default of `kakari` where no rule set it."""
    values = values_set(shape, name)
    if not values and name == "kakari":
        return [_FINAL if shape[len(shape) - 1].name == FINAL_SYMBOL else _ADVERBIAL]
    return values
