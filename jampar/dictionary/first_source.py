"""The lexicon of jumandic alone, for models that were trained before SudachiDict was merged into it.

It is cut out of the merged lexicon when such a model is loaded. As a file it would add a fifth to the wheel.
"""

import numpy as np
from numpy.typing import NDArray

from jampar.dictionary.lexicon import Lexicon
from jampar.dictionary.record import CLASS, FIELDS, STRING
from jampar.dictionary.sources.supplement import ABILITY_MARK, COMPOUND_MARK, SOURCE_MARK, WHOLE_MARK

_Ints = NDArray[np.intc]
_Mask = NDArray[np.bool_]


def without_supplement(merged: Lexicon) -> Lexicon:
    """The lexicon without the words and the marks that came from SudachiDict."""
    records = _ints(merged, "records").reshape(-1, FIELDS)
    is_kept = np.array([SOURCE_MARK not in names for names in merged.entry_classes])[records[:-1, CLASS]]
    sizes = np.diff(records[:, STRING])
    strings = np.frombuffer(merged.arrays["strings"], np.uint8)[np.repeat(is_kept, sizes)]
    records = records[np.append(is_kept, True)]
    records[:, STRING] = _sums_before(sizes[is_kept])
    numbers: dict[tuple[str, ...], int] = {}
    used = np.unique(records[:-1, CLASS])
    renumbered = np.zeros(len(merged.entry_classes), np.intc)
    for old in used.tolist():
        names = [name for name in merged.entry_classes[old] if name not in (ABILITY_MARK, COMPOUND_MARK, WHOLE_MARK)]
        renumbered[old] = numbers.setdefault(tuple(names), len(numbers))
    records[:-1, CLASS] = renumbered[records[:-1, CLASS]]
    arrays = {name: values.ravel().data for name, values in (_trie(merged, is_kept) | {"records": records}).items()}
    return Lexicon(merged.name, list(map(list, numbers)), arrays | {"strings": strings.data})


def _trie(merged: Lexicon, is_kept: _Mask) -> dict[str, _Ints]:
    """The nodes that still lead to an entry. They keep their order, so a node's number is the count before it."""
    children, entries = _ints(merged, "nodes").reshape(-1, 2).T
    entries = _sums_before(is_kept)[entries]
    is_alive = _with_ancestors(np.diff(entries) > 0, children)
    numbers, roots = _sums_before(is_alive), _ints(merged, "roots")
    return {
        "labels": _ints(merged, "labels")[is_alive],
        "nodes": np.stack([numbers[children], entries], axis=1)[np.append(is_alive, True)],
        "roots": numbers[roots] * is_alive[roots],
    }


def _with_ancestors(is_marked: _Mask, children: _Ints) -> _Mask:
    parents = np.append(0, np.repeat(np.arange(len(is_marked)), np.diff(children)))
    is_marked[0] = True
    level = np.flatnonzero(is_marked)
    while level.size:
        level = parents[level]
        level = level[~is_marked[level]]
        is_marked[level] = True
    return is_marked


def _ints(lexicon: Lexicon, name: str) -> _Ints:
    return np.frombuffer(lexicon.arrays[name], np.intc)


def _sums_before(values: _Ints | _Mask) -> _Ints:
    """The sum of the values before each, and then of all."""
    sums = np.zeros(len(values) + 1, np.intc)
    np.cumsum(values, out=sums[1:])
    return sums
