"""Where short units start. Each character is a choice, which sees our morphemes and SudachiDict's words."""

import cython

from jampar.dictionary.short_units import CUTS, WHOLE
from jampar.linear.classifier import Classifier
from jampar.linear.features import Features, Sheet, Templates
from jampar.linear.passage import Item, Passage

if not cython.compiled:
    from jampar.linear.features import features_of_rows, zeros
    from jampar.support.arena import Ints, ints
    from jampar.support.sparse import mixed

TASK, LABELS = "cuts", ("join", "cut")

# `left` and `right` are the parts of our words on each side of the place, and `both` is the two together.
# `…_entry` is what the dictionary says of a spelling, and `…_listed` only whether it is one unit or several.
TEMPLATES = Templates(
    """char script edge left right both left_class right_class left_entry right_entry both_entry left_listed
    right_listed both_listed lemma_listed left_size right_size listed_cut wide_entry wide_listed""",
    """edge, edge script-1 script, edge script-2 script-1 script script+1, edge char, edge char-1, char-1 char,
    char-2 char-1 char, char-1 char char+1, edge char-1 script, edge script-1 char, edge char char+1,
    edge char-2 char-1, edge left, edge right, left right, edge both, edge left_class right_class,
    edge left right_class, edge left_class right, edge both_entry, edge both_listed left_class right_class,
    edge lemma_listed right_class, edge lemma_listed left_class right_class,
    edge left_listed right_listed both_listed script-1 script,
    edge left_listed right_listed both_listed left_size right_size script, edge left_entry both_listed,
    edge right_entry both_listed, edge listed_cut, edge listed_cut both_listed lemma_listed right_class,
    edge both_listed left, edge both_listed right, edge wide_entry,
    edge wide_listed both_listed left_class right_class, edge wide_listed left_listed right_listed both_listed,
    edge both_entry left_size right_size, edge right_class left_size right_size both_listed""",
)

_INSIDE, _ENDING, _WORD, _BUNSETSU = range(4)  # the values of `edge`
_CUTS, _WHOLE = CUTS, WHOLE
_LONGEST = 12  # characters of a listed word
_JOINED = 3  # words after one, that may be a short unit with it


def cut_features(passage: Passage) -> Features:
    sheet, before = Sheet(TEMPLATES, passage.size), None
    stored = _joined_entries(passage)
    joined = ints(stored)
    for number in range(len(passage.items)):
        item = passage.items[number]
        cuts = passage.dictionary.first(mixed(item.lemma, _CUTS))
        for at in range(item.start, item.end):
            left = before if at == item.start and before is not None else item
            edge = _ENDING if at == item.split else _INSIDE if left is item else _WORD + (left.chunk != item.chunk)
            listed_cut = 0 if cuts < 0 or left is not item else 1 + (cuts >> min(at - item.start - 1, 16) & 1)
            sheet.put(passage.code(at))
            sheet.put(passage.script(at))
            sheet.put(edge)
            _put_sides(sheet, passage, left, item, at)
            sheet.put(listed_cut)
            wide = _widest(passage, joined, number - (left is not item), number)
            sheet.put(wide + 1)
            sheet.put(_listed(wide))
        before = item
    return features_of_rows(TEMPLATES, sheet, passage.size)


def _put_sides(sheet: Sheet, passage: Passage, left: Item, right: Item, at: int) -> None:
    start, end = max(left.start, at - _LONGEST), min(right.end, at + _LONGEST)
    left_key, right_key = passage.extended(0, start, at), passage.extended(0, at, end)
    both_key = passage.extended(left_key, at, end)
    left_entry, right_entry = passage.dictionary.first(left_key), passage.dictionary.first(right_key)
    both_entry, is_stem = passage.dictionary.first(both_key), right.word_class.dictionary_ending and end == right.end
    sheet.put(left_key)
    sheet.put(right_key)
    sheet.put(both_key)
    sheet.put(mixed(left.word_class.fine, left.form))
    sheet.put(right.word_class.fine)
    sheet.put(left_entry + 1)
    sheet.put(right_entry + 1)
    sheet.put(both_entry + 1)
    sheet.put(_listed(left_entry))
    sheet.put(_listed(right_entry))
    sheet.put(_listed(both_entry))
    sheet.put(_listed(passage.dictionary.first(passage.lemma_from(start, right))) if is_stem else 3)
    sheet.put(min(at - start, 4))
    sheet.put(min(end - at, 4))


def _joined_entries(passage: Passage) -> object:
    """For each word, the entries of it together with the next one, two and three words, or -1."""
    size = len(passage.items)
    stored = zeros(size * _JOINED + 1)
    keys = ints(stored)
    for at in range(size * _JOINED):
        one, other, keys[at] = at // _JOINED, at // _JOINED + at % _JOINED + 1, -1
        if other < size:
            left, right = passage.items[one], passage.items[other]
            if right.end - left.start <= _LONGEST:
                keys[at] = passage.lemma_from(left.start, right)
    passage.dictionary.read_firsts(keys, size * _JOINED)
    return stored


def _widest(passage: Passage, joined: Ints, first: int, last: int) -> int:
    """The entry of the longest short unit that is these words and one or two of their neighbours, or -1."""
    found, longest = -1, 0
    for one in range(max(0, first - 2), first + 1):
        for other in range(last + (one == first), last + 3 - (first - one)):
            entry = joined[one * _JOINED + other - one - 1]
            if entry >= 0 and entry & _WHOLE:
                left, right = passage.items[one], passage.items[other]
                if longest < right.end - left.start:
                    found, longest = entry, right.end - left.start
    return found


def _listed(entry: int) -> int:
    return 0 if entry < 0 else 1 if entry & _WHOLE else 2


def spans(passage: Passage, classifier: Classifier) -> list[tuple[int, int]]:
    """The short units, without white space. A user's word, or the match of a pattern, is one."""
    scores, found, start, was_kept = classifier.scores(cut_features(passage)), [], 0, False
    for item in passage.items:
        is_kept = item.is_users or item.is_matched
        for at in range(item.start, item.end):
            if is_space := passage.text[at].isspace():
                is_cut = True
            elif at == item.start:
                is_cut = is_kept or was_kept or scores.best_label(at) == 1
            else:
                is_cut = not (is_kept or passage.may_join(at)) and scores.best_label(at) == 1
            if is_cut:
                if start < at:
                    found.append((start, at))
                start = at + is_space
        was_kept = is_kept and not item.word_class.dictionary_ending
    if start < passage.size:
        found.append((start, passage.size))
    return found
