# cython: nonecheck=True, boundscheck=True
"""The sentences of a path, in the form in which the layers above a parse read them."""

from collections.abc import Container, Sequence
from typing import Any

import cython

from jampar.errors import TextError
from jampar.linear.passage import Passage
from jampar.linear.word_classes import word_class
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme

if not cython.compiled:
    from jampar.grammar.features import feature_values


def passages_of(
    text: str, path: tuple[Bunsetsu, ...], users: Container[int] = (), usual: Sequence[Any] | None = None
) -> list[Passage]:
    """`users` are the starts of a user's words.

    `usual` are the arcs that the shipped rules and model would give. Where the path's differ, they are firm.
    """
    passages, first = [], 0
    for at in range(len(path)):
        bunsetsu = path[at]
        if bunsetsu._linked()[0] is None:
            passages.append(_passage(text, path, first, at + 1, users, usual))
            first = at + 1
    return passages


def _passage(
    text: str, path: tuple[Bunsetsu, ...], first: int, stop: int, users: Container[int], usual: Sequence[Any] | None
) -> Passage:
    start = path[first].start
    passage, end = Passage(text[start : path[stop - 1].end], start), start
    for at in range(first, stop):
        bunsetsu = path[at]
        for morpheme in bunsetsu._morphemes:
            # The layers index the text without bounds checks, and a Parse can be made by hand.
            if not 0 <= end == morpheme._start < morpheme._end <= len(text):
                raise TextError("the parse's morphemes are not those of its text")
            end = morpheme._end
            _add(passage, morpheme, morpheme._start in users)
        head, relation = bunsetsu._linked()
        is_firm = usual is not None and head is not None and (usual[at] is None or usual[at][0] != head)
        kakari = feature_values(bunsetsu._shape, "kakari").pop()
        passage.close_chunk(-1 if head is None else head - first, relation or "", kakari, is_firm)
    return passage


def _add(passage: Passage, morpheme: Morpheme, is_users: bool) -> None:
    """It reads the entry's marks itself, since the morpheme would look up its readings first."""
    word = morpheme._word
    if word is None:
        marks = morpheme._marks()
    else:
        marks = () if word.ending is not None and word.split == word.end else word.entry_class.marks
    passage.add_morpheme(morpheme, morpheme._start, morpheme._end, word_class(morpheme._pos), marks, is_users)
