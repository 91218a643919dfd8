"""Compiles what SudachiDict says of UniDic's short units, for `dictionary/short_units.py`."""

import mmap
from collections import Counter
from collections.abc import Iterator
from functools import cache
from os.path import commonprefix
from pathlib import Path
from typing import Any, NamedTuple

from jampar.dictionary.short_units import CONJUGATING, CUTS, WHOLE, folded_key, unit_table
from jampar.dictionary.sources.sudachi import _ENTRY, _PART_COST, _entries_block
from jampar.dictionary.spellings import compile_spellings, keyed
from jampar.support.sparse import COLUMNS, Cell, compile_sparse, mixed
from jampar.support.storage import Contents

_COST_STEP, _COST_LEVELS = 2_000, 8
_CUT_BITS = 16

_Type = tuple[str, str]  # a tag and a type of conjugation


class _Word(NamedTuple):
    cost: int
    tag: str
    conjugation: str
    normal: str
    cuts: int  # a bit for each character after which a short unit ends


@cache
def _tag(pos: tuple[str, ...]) -> str:
    return "-".join([field for field in pos[:4] if field != "*"])


def _cuts(units: list[Any]) -> int:
    cuts = end = 0
    for unit in units[:-1]:
        end += len(unit.surface())
        cuts |= 1 << end - 1
    return cuts


def _read() -> tuple[dict[str, list[_Word]], Counter[tuple[str, ...]]]:
    """The words by their dictionary forms, and how often each ending is a form of each type of conjugation."""
    import sudachidict_core
    import sudachipy

    words, endings = dict[str, list[_Word]](), Counter[tuple[str, ...]]()
    limits = {tag: (int(whole), int(compound)) for tag, whole, compound in unit_table()["longest"]}
    path, base = Path(sudachidict_core.__file__).parent / "resources" / "system.dic", unit_table()["base"][0][0]
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        block = _entries_block(data, path)
        for entry in sudachipy.Dictionary(dict=str(path)).entries():
            pos, surface = entry.part_of_speech(), entry.surface()
            if pos[5] not in ("*", base):
                stem = len(commonprefix([surface, lemma := entry.dictionary_form()]))
                endings[surface[stem:], lemma[stem:], pos[4], pos[5]] += 1
                continue
            tag, (left, cost, parts) = _tag(pos), _ENTRY.unpack_from(data, block + 8 * entry.word_id())
            if len(surface) <= limits.get(tag, limits["*"])[any(parts)]:
                cuts = _cuts(list(entry.split(sudachipy.SplitMode.A))) if any(parts) else 0
                word = _Word(cost if left >= 0 else _PART_COST, tag, pos[4].strip("*"), entry.normalized_form(), cuts)
                words.setdefault(surface, []).append(word)
    return words, endings


def _tags(words: list[_Word]) -> tuple[str, ...]:
    """The likeliest comes first."""
    if len(words) == 1:
        return (words[0].tag,)
    return words[0].tag, *sorted({word.tag for word in words} - {words[0].tag})


def _cells(words: dict[str, list[_Word]], numbers: dict[tuple[str, ...], int], types: list[_Type]) -> Iterator[Cell]:
    for surface, found in words.items():
        key, tags, best = folded_key(surface), _tags(found), found[0]
        level = max(0, min(_COST_LEVELS - 1, best.cost // _COST_STEP))
        yield key, numbers.get(tags, numbers.get(tags[:2], numbers[tags[:1]])), level | WHOLE * (not best.cuts)
        if cuts := next((word.cuts for word in found if word.cuts), 0) % (1 << _CUT_BITS):
            yield mixed(key, CUTS), cuts >> 8, cuts & 255
        for kind, cost in {(w.tag, w.conjugation): w.cost for w in reversed(found) if w.conjugation}.items():
            yield mixed(key, CONJUGATING), types.index(kind), max(0, min(255, cost // 100))


def _normals(words: dict[str, list[_Word]]) -> dict[str, str]:
    """The normal form of a spelling that has another, or if its words differ in that, a line for each class."""
    texts, names = {}, unit_table()["names"][0][0]
    for surface, found in words.items():
        found = [w for w in found if not (w.cuts or w.tag.startswith(names))]
        if any(word.normal != surface for word in found):
            normals: dict[str, str] = {}
            for word in found:
                normals.setdefault(word.tag + word.conjugation, word.normal)
            lines = [f"{name} {normal}" for name, normal in normals.items()]
            texts[surface] = "\n".join(lines) if len(set(normals.values())) > 1 else found[0].normal
    return texts


def compile_short_units() -> Contents:
    words, endings = _read()
    for found in words.values():
        found.sort()
    counts = Counter(map(_tags, words.values()))
    single = sorted({tags[:1] for tags in counts})
    classes = [*single, *[tags for tags, _ in counts.most_common() if len(tags) > 1]][:COLUMNS]
    types = sorted({(word.tag, word.conjugation) for found in words.values() for word in found if word.conjugation})
    assert len(types) <= COLUMNS
    base = unit_table()["base"][0][0]
    forms = {"": {"": {kind: [base] for _, kind in types}}}  # by ending, ending of the dictionary form, and type
    for (ending, plain, kind, form), _ in endings.most_common():
        forms.setdefault(ending, {}).setdefault(plain, {}).setdefault(kind, []).append(form)
    arrays = compile_sparse(_cells(words, {tags: at for at, tags in enumerate(classes)}, types))
    header = {"classes": classes, "types": types, "endings": forms}
    return Contents(header, arrays | compile_spellings(keyed(_normals(words)), "normals/"))
