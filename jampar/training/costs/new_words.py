"""The words that the gold has and the lexicon lacks."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jampar.corpus.gold import GoldWord
from jampar.dictionary.lexicon import lexeme_hash
from jampar.dictionary.sources.jumandic import importer, juman_tag
from jampar.dictionary.system import shipped_lexicons
from jampar.lookup.candidate import PATTERN_MARK, Candidate
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.text.characters import own_reading
from jampar.text.normalised import NormalisedText, normalise
from jampar.training.label_loss import POS_LOSS, READING_LOSS, LabelLoss
from jampar.training.target import Target

GOLD_MARK = "from:gold"
_VARIANT_MARK = "from:gold-variant"  # the lexicon has the word, with another reading or subclass
_SLIP = 40  # an analysis that fewer than one in this many uses of a spelling have is taken for a slip of the gold


class NewWords(NamedTuple):
    entries: list[Entry]
    # By document, the lexemes that no other has. Training hides them from it, and so meets unknown words.
    hidden: dict[str, frozenset[int]]


def new_words(engine: Engine, label_loss: LabelLoss, targets: Iterable[Target]) -> NewWords:
    documents: dict[Entry, set[str]] = {}
    losses: dict[int, int] = {}
    uses, analyses = Counter[str](), Counter[tuple[str, str]]()
    for target in targets:
        for word in target.gold.words:
            at = target.position.get(word.start, target.size)
            label = target.labels[at]
            uses[normalise(word.surface)] += 1
            if label < 0:
                continue
            if label not in losses:
                losses[label] = least_loss(engine, label_loss, target, at)
            if losses[label]:
                for entry in _entries(word, GOLD_MARK if losses[label] >= POS_LOSS else _VARIANT_MARK):
                    if _is_new(engine, entry, losses[label]):
                        documents.setdefault(entry, set()).add(target.gold.document)
                        analyses[entry[:2]] += 1
    entries: dict[tuple[str, ...], Entry] = {}
    hidden: dict[str, set[int]] = {}
    for entry, found in sorted(documents.items()):
        if _SLIP * analyses[entry[:2]] < uses[entry.surface] and not pos_tree()[entry.pos].word_class.split:
            continue
        if _VARIANT_MARK not in entry.marks or len(found) > 1:
            entries.setdefault(entry[:4], entry)
            if len(found) == 1:
                hidden.setdefault(min(found), set()).add(lexeme_hash(entry))
    return NewWords(list(entries.values()), {name: frozenset(lexemes) for name, lexemes in hidden.items()})


def _is_new(engine: Engine, entry: Entry, loss: int) -> bool:
    known = [other for lexicon in shipped_lexicons(engine.model.sources) for other in lexicon.find(entry.surface)]
    if loss == READING_LOSS:
        # A reading that is voiced in a compound (醤油 じょうゆ) is not the word's own: readings/ gives it.
        plain = unicodedata.normalize("NFD", entry.reading[:1])[:1] + entry.reading[1:]
        return bool(entry.reading) and all(other.reading != plain for other in known)
    # JUMAN has one class where we have several, so its ある would come back as a regular verb.
    return not any(_is_twin(entry, other) for other in known)


def _is_twin(entry: Entry, other: Entry) -> bool:
    same_word = (entry.lemma, entry.reading) == (other.lemma, other.reading)
    return same_word and pos_tree()[other.pos].word_class.split and juman().tag(entry.pos) == juman().tag(other.pos)


def least_loss(engine: Engine, label_loss: LabelLoss, target: Target, at: int) -> int:
    """How far the lexicon's closest word is from the gold's word at a position."""
    normalised = NormalisedText(target.text)
    label, end = target.labels[at], target.ends[at]
    inflects = label_loss.labels.all[label].inflects
    return min(
        (
            label_loss.word_loss(word, normalised, label, word.end == end)
            for word in engine.words(target.text, [at])
            if _is_known(word) and (word.end == end or (inflects and word.end < end))
        ),
        default=POS_LOSS,
    )


def _is_known(word: Candidate) -> bool:
    """A guess at a symbol or a number is as good as an entry."""
    return word.index >= 0 or PATTERN_MARK in word.entry_class.marks or word.pos.has("symbol")


def _entries(word: GoldWord, mark: str) -> Iterator[Entry]:
    if word.symbol:
        yield from _entries_of_symbol(word, mark)
        return
    tag = juman_tag(word.pos, word.subpos, word.conjugation)
    entry = importer().word(tag, word.lemma, "", gold=True)
    if entry is None or entry.surface.isspace():
        return
    surface, reading = normalise(word.surface), own_reading(word.reading)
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
    pos, surface = pos_tree()[word.symbol], normalise(word.surface)
    table = conjugation().tables.get(pos.word_class.table)
    if table is not None and pos.word_class.split:
        yield Entry(
            surface, pos.word_class.symbol + "0", own_reading(surface), surface + table.dictionary_ending, (mark,)
        )
    elif not pos.is_ending:
        yield Entry(surface, pos.symbol, own_reading(surface), surface, (mark,))
