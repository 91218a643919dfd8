"""Finds entities by labelling our words: each begins one, is inside, ends it, is one, or is outside."""

from typing import Any

import cython

from jampar.dictionary.short_units import WHOLE
from jampar.linear.classifier import Classifier, Scores, damaged
from jampar.linear.features import Features, Sheet, Templates
from jampar.linear.passage import Item, Passage
from jampar.linear.sequence import SequenceDecoder
from jampar.model.model import Model
from jampar.semantics.table import TYPES, clusters, semantic_table
from jampar.text.normalised import normalise

if not cython.compiled:
    from jampar.linear.features import features_of_rows
    from jampar.support.sparse import mixed

PART = TASK = "entities"
OUTSIDE, BEGIN, INSIDE, END, SINGLE = "OBIES"
LABELS = [OUTSIDE, *[f"{place}-{kind}" for kind in TYPES for place in (BEGIN, INSIDE, END, SINGLE)]]

# `entry` has SudachiDict's tags of a word, and `listed` those of the longest entry of several words that it lies in.
# A `run` is a row of words that can be one compound, and `closer` is its last. `verb` heads its bunsetsu's head.
TEMPLATES = Templates(
    """word class coarse meaning ends_name source shape script first last last2 entry rarity cluster topic listed
    run closer closer_topic opener after verb quoted style""",
    """coarse, word, word-1, word+1, word-2, word+2, word-1 word, word word+1, class, class-1 class, class class+1,
    class-1 class class+1, class word+1, word-1 class, word class+1, class-1 word, class meaning, meaning-1 coarse,
    meaning+1 coarse, ends_name run, ends_name+1 class, class source shape, shape, script-1 script script+1,
    shape word+1, word-1 shape, first, last, last2, last run, entry, entry rarity class, entry-1 script, entry+1 script,
    cluster, topic, cluster-1, cluster+1, topic+1 class, topic-1 class, topic run, topic+2 script, listed, run class,
    run closer, run closer_topic class, run opener, run after verb, quoted script, quoted run, word+1 word+2,
    word-2 word-1, style, style script""",
)

_FAVOUR = 120  # added to each word's score of being in an entity that lexicon/semantics.txt calls plain
_WHOLE = WHOLE
_MOST_WORDS, _LONGEST = 6, 12  # of an entry
_LONGEST_QUOTE = 20  # words


def may_follow(before: str, label: str) -> bool:
    if before[:1] in (BEGIN, INSIDE):
        return label[:1] in (INSIDE, END) and label[1:] == before[1:]
    return label[:1] not in (INSIDE, END)


def entity_features(passage: Passage) -> Features:
    items, table = passage.items, clusters()
    size, first, last, style = len(items), 0, -1, _style(passage)
    for item in items:
        table.prefetch_row(item.lemma)
    sheet, listed, quoted = Sheet(TEMPLATES, size), _listed(passage), _quoted(passage)
    for at in range(size):
        item = items[at]
        if at > last:
            first = last = at
            while last + 1 < size and _continues(items[last], items[last + 1]):
                last += 1
        closer, opener, chunk = items[last], items[first - 1] if first else None, passage.chunks[item.chunk]
        after, head = (
            items[last + 1] if last + 1 < size else None,
            passage.chunks[chunk.head] if chunk.head > 0 else None,
        )
        verb = None if head is None else items[head.content]
        _put_word(sheet, passage, item)
        cluster = table.first(item.lemma)
        sheet.put(cluster + 1)
        sheet.put((cluster >> 8) + 1)
        sheet.put(listed[at])
        sheet.put(min(at - first, 2) * 4 + min(last - at, 3))
        sheet.put(_word(passage, closer))
        sheet.put((table.first(closer.lemma) >> 8) + 1)
        sheet.put(0 if opener is None else opener.key)
        sheet.put(0 if after is None else after.key)
        sheet.put(0 if verb is None else verb.lemma)
        sheet.put(quoted[at])
        sheet.put(style)
    return features_of_rows(TEMPLATES, sheet, size)


def _continues(before: Item, item: Item) -> bool:
    return (
        before.word_class.is_compounding
        and item.word_class.is_compounding
        and not (before.word_class.is_opening or item.word_class.is_opening)
        and (before.chunk == item.chunk or not before.word_class.is_suffix)
    )


def _word(passage: Passage, item: Item) -> int:
    """The key of a word. All numerals of one shape and length share one."""
    if item.word_class.is_numeral:
        return mixed(passage.shape(item.start, item.end), item.end - item.start)
    return item.key


def _put_word(sheet: Sheet, passage: Passage, item: Item) -> None:
    shape, entry = passage.shape(item.start, item.end), passage.dictionary.first(item.lemma)
    sheet.put(_word(passage, item))
    sheet.put(item.word_class.fine)
    sheet.put(item.word_class.coarse)
    sheet.put(item.meaning)
    sheet.put(item.ends_name)
    sheet.put(item.source)
    sheet.put(mixed(shape, min(item.end - item.start, 5)))
    sheet.put(shape)
    sheet.put(passage.code(item.start))
    sheet.put(passage.code(item.end - 1))
    sheet.put(passage.extended(0, max(item.start, item.end - 2), item.end))
    sheet.put((entry >> 8) + 1)
    sheet.put(entry & 255)


def _style(passage: Passage) -> int:
    """How a sentence ends. News and encyclopedias have far more names than polite or casual text has."""
    for at in range(len(passage.items) - 1, -1, -1):
        item = passage.items[at]
        if not item.word_class.is_symbol:
            if item.word_class.is_content or at == 0:
                return item.word_class.coarse
            before = passage.items[at - 1]
            return mixed(item.key, before.word_class.fine if before.word_class.is_function else 0)
    return 0


def _listed(passage: Passage) -> list[int]:
    """For each word, the tags of the longest entry of several words that it lies in, and its place in that."""
    items = passage.items
    found, first = [0] * len(items), 0
    while first < len(items):
        item = items[first]
        key, last, tags = item.key, first, 0
        for at in range(first + 1, min(len(items), first + _MOST_WORDS) if item.word_class.is_compounding else 0):
            other = items[at]
            if other.end - item.start > _LONGEST:
                break
            key = passage.extended(key, other.start, other.end)
            entry = passage.dictionary.first(key)
            if entry >= 0:
                last, tags = at, mixed(entry >> 8, entry & _WHOLE)
        for at in range(first, last + 1 if last > first else 0):
            found[at] = mixed(tags, (at > first) + 2 * (at < last))
        first = last + 1
    return found


def _quoted(passage: Passage) -> list[int]:
    """For each word, the bracket that it lies in, and its place in that."""
    found, opening, bracket = [0] * len(passage.items), -1, 0
    for at in range(len(found)):
        item = passage.items[at]
        if item.word_class.is_opening:
            opening, bracket = at, item.key
        elif item.word_class.is_closing and opening >= 0:
            for inside in range(opening + 1, at if at - opening <= _LONGEST_QUOTE else 0):
                found[inside] = mixed(bracket, (inside > opening + 1) + 2 * (inside < at - 1))
            opening = -1
    return found


class EntityFinder:
    def __init__(self, model: Model) -> None:
        self._classifier = Classifier(model.part(PART), TASK, PART not in model.parts)
        if self._classifier.labels != LABELS:
            raise damaged(TASK)
        self._decoder = SequenceDecoder(self._classifier, may_follow)

    def entities(self, passage: Passage, adviser: Any = None) -> list[tuple[int, int, str]]:
        """The span of each in the whole text, and its type. The accurate mode has an `encoder.semantics.Adviser`."""
        scores, items = self._classifier.scores(entity_features(passage)), passage.items
        if adviser is not None:
            adviser.weigh_entities(scores, LABELS, _spans(passage))
        _favour_plain(scores, passage)
        for at in range(len(items)):
            item = items[at]
            if item.is_users:
                _keep_users_name(scores, items, at)
            elif item.word_class.is_space:
                _allow(scores, at, [label for label in LABELS if label[0] in (OUTSIDE, INSIDE)])
            elif item.is_matched and semantic_table().address.search(normalise(passage.text[item.start : item.end])):
                _allow(scores, at, [OUTSIDE])
        found, start, numbers = [], 0, self._decoder.decode(scores)
        for at in range(len(items)):
            if numbers[at]:
                item, label = items[at], LABELS[numbers[at]]
                start = item.start if label[0] in (BEGIN, SINGLE) else start
                if label[0] in (END, SINGLE):
                    found.append((passage.offset + start, passage.offset + item.end, label[2:]))
        return found


def _favour_plain(scores: Scores, passage: Passage) -> None:
    firsts: dict[int, int] = {}  # the word that starts at each offset
    lasts, has_numeral = {}, False
    for item in passage.items:
        has_numeral = has_numeral or item.word_class.is_numeral
    for kind, pattern in semantic_table().plain if has_numeral else ():
        for match in pattern.finditer(passage.text):
            for at in range(0 if firsts else len(passage.items)):
                item = passage.items[at]
                firsts[item.start] = lasts[item.end] = at
            first, last = firsts.get(match.start(), -1), lasts.get(match.end(), -1)
            for at in range(first, last + 1 if 0 <= first < last else first):
                for place in INSIDE + BEGIN * (at == first) + END * (at == last):
                    scores.add(at, LABELS.index(f"{place}-{kind}"), _FAVOUR)


def _spans(passage: Passage) -> list[tuple[int, int]]:
    spans = []
    for item in passage.items:
        spans.append((passage.offset + item.start, passage.offset + item.end))
    return spans


def _keep_users_name(scores: Scores, items: list[Item], at: int) -> None:
    """Force a user's name to be an entity of its class. It may join only its like, as a surname does a given name."""
    symbols = [items[near].word_class.symbol if 0 <= near < len(items) else "" for near in (at - 1, at, at + 1)]
    if kind := semantic_table().entity_types.get(symbols[1]):
        follows, precedes = symbols[0] == symbols[1], symbols[2] == symbols[1]
        places = SINGLE + END * follows + BEGIN * precedes + INSIDE * (follows and precedes)
        _allow(scores, at, [f"{place}-{kind}" for place in places])


def _allow(scores: Scores, row: int, labels: list[str]) -> None:
    for number, label in enumerate(LABELS):
        if label not in labels:
            scores.forbid(row, number)
