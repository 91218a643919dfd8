"""The words that the gold has and the lexicon lacks."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jampar.dictionary.conjugation import conjugation
from jampar.dictionary.entry import Entry
from jampar.dictionary.jumandic import importer, juman_tag
from jampar.dictionary.pos import pos_tree
from jampar.dictionary.volume import lexeme_hash
from jampar.engine import Engine
from jampar.lookup.vocabulary import PATTERN_MARK
from jampar.lookup.word import Word
from jampar.normalise.characters import own_reading
from jampar.normalise.spelling import normalised
from jampar.training.gold import GoldWord
from jampar.training.judge import POS_LOSS, Judge
from jampar.training.target import Target

GOLD_MARK = "from:gold"
_VARIANT_MARK = "from:gold-variant"  # the lexicon has the word, with another reading or subclass


class NewWords(NamedTuple):
    entries: list[Entry]
    # By document, the lexemes that no other has. Training hides them from it, and so meets unknown words.
    hidden: dict[str, frozenset[int]]


def new_words(engine: Engine, judge: Judge, targets: Iterable[Target]) -> NewWords:
    documents: dict[Entry, set[str]] = {}
    losses: dict[int, int] = {}
    for target in targets:
        for word in target.gold.words:
            at = target.position.get(word.start, target.size)
            label = target.labels[at]
            if label < 0:
                continue
            if label not in losses:
                losses[label] = least_loss(engine, judge, target, at)
            if losses[label]:
                for entry in _entries(word, GOLD_MARK if losses[label] >= POS_LOSS else _VARIANT_MARK):
                    documents.setdefault(entry, set()).add(target.gold.document)
    entries: dict[tuple[str, ...], Entry] = {}
    hidden: dict[str, set[int]] = {}
    for entry, found in sorted(documents.items()):
        if _VARIANT_MARK not in entry.marks or len(found) > 1:
            entries.setdefault(entry[:4], entry)
            if len(found) == 1:
                hidden.setdefault(min(found), set()).add(lexeme_hash(entry))
    return NewWords(list(entries.values()), {name: frozenset(lexemes) for name, lexemes in hidden.items()})


def least_loss(engine: Engine, judge: Judge, target: Target, at: int) -> int:
    """How far the lexicon's closest word is from the gold's word at a position."""
    table = engine.search(target.text).table
    label, end = target.labels[at], target.ends[at]
    inflects = judge.labels.all[label].inflects
    return min(
        (
            judge.word_loss(word, table.spelling, label, word.end == end)
            for word in table.column(at)
            if _is_known(word) and (word.end == end or (inflects and word.end < end))
        ),
        default=POS_LOSS,
    )


def _is_known(word: Word) -> bool:
    """A guess at a symbol or a number is as good as an entry."""
    return word.index >= 0 or PATTERN_MARK in word.kind.marks or word.tag.symbol in pos_tree().symbols_below("S")


def _entries(word: GoldWord, mark: str) -> Iterator[Entry]:
    if word.symbol:
        yield from _entries_of_symbol(word, mark)
        return
    tag = juman_tag(word.pos, word.subpos, word.conjugation)
    entry = importer().word(tag, word.lemma, "", gold=True)
    if entry is None or entry.surface.isspace():
        return
    surface, reading = normalised(word.surface), own_reading(word.reading)
    try:
        [stored] = conjugation().inflect(entry._replace(marks=(*entry.marks, mark)))
    except ValueError:
        return
    if word.conjugation == "*":
        stored = stored._replace(surface=surface)
    if surface.startswith(stored.surface):
        ending = surface[len(stored.surface) :]
        stem_reading = reading.removesuffix(ending) if reading.endswith(ending) else ""
        yield stored._replace(reading=stem_reading or own_reading(stored.surface))


def _entries_of_symbol(word: GoldWord, mark: str) -> Iterator[Entry]:
    pos, surface = pos_tree()[word.symbol], normalised(word.surface)
    table = conjugation().tables.get(pos.word_class.table)
    if table is not None and pos.word_class.split:
        yield Entry(
            surface, pos.word_class.symbol + "0", own_reading(surface), surface + table.dictionary_ending, (mark,)
        )
    elif not pos.is_ending:
        yield Entry(surface, pos.symbol, own_reading(surface), surface, (mark,))
