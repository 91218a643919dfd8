"""The features by which a short unit gets its tags, and then the way in which it attaches."""

import cython

from jampar.linear.features import Features, Sheet, Templates
from jampar.linear.passage import Passage
from jampar.ud.units import ShortUnit

if not cython.compiled:
    from jampar.linear.features import features_of_rows
    from jampar.support.sparse import key_of, mixed

TAGS, ATTACHMENTS = "tags", "attachments"

# `class` and `lemma` are those of our word, and `fit` says how the unit lies in it. `entry` has SudachiDict's tags.
_COLUMNS = "word entry rarity shape first last class coarse form last_class lemma meaning fit place kakari"
TAG_TEMPLATES = Templates(
    _COLUMNS,
    """fit, word, word class, entry, entry rarity, entry class fit, entry shape, class fit, class form place,
    class last_class fit, lemma fit, class meaning, class shape fit, first, last, last class, word-1, word+1,
    word word+1, word-1 word, word class+1, word class-1, word coarse-1 coarse+1, entry class+1, entry word+1,
    entry class-1, class class+1, class-1 class, class word+1, class word-1, class-1 class class+1,
    class class+1 class+2, entry entry+1, entry-1 entry, word word+1 word+2, word-2 word-1 word, word place kakari,
    word class place+1, entry meaning, entry lemma+1, lemma class-1 form-1, lemma class-2 word-1, shape entry+1,
    shape entry-1, word entry-1, class entry word+1 class+2""",
)
ATTACHMENT_TEMPLATES = Templates(
    _COLUMNS + " tag upos",
    """tag, word tag, lemma tag, class tag, tag place, class place place+1, word class place, tag-1 tag, tag tag+1,
    upos-1 upos upos+1, upos-2 upos-1 upos, word-1 word, word word+1, word-1 lemma, word-2 word-1 lemma,
    word-1 lemma word+1, word lemma+1, word lemma+1 word+2, word word+1 word+2, word-1 tag, tag word+1, tag-1 word,
    word tag+1, upos-2 word-1 lemma, upos-1 word word+1, upos-1 word word+1 lemma+2, word-1 lemma word+1 word+2,
    word-3 word-2 word-1 lemma, word-1 lemma form kakari, tag place-1 place place+1 upos+1, word upos+1 upos+2,
    word-1 word tag+1, word-2 word-1 tag, word place kakari""",
)


def tag_features(passage: Passage, units: list[ShortUnit]) -> Features:
    sheet = Sheet(TAG_TEMPLATES, len(units))
    for unit in units:
        _put(sheet, passage, unit)
    return features_of_rows(TAG_TEMPLATES, sheet, len(units))


def attachment_features(passage: Passage, units: list[ShortUnit]) -> Features:
    sheet = Sheet(ATTACHMENT_TEMPLATES, len(units))
    for unit in units:
        _put(sheet, passage, unit)
        sheet.put(unit.tag.key)
        sheet.put(unit.tag.universal)
    return features_of_rows(ATTACHMENT_TEMPLATES, sheet, len(units))


def _put(sheet: Sheet, passage: Passage, unit: ShortUnit) -> None:
    first, last, chunk = unit.first, unit.last, passage.chunks[unit.first.chunk]
    lemma = passage.lemma_from(unit.start, last) if unit.end == last.end and unit.start < last.split else unit.key
    entry = passage.dictionary.first(lemma)
    sheet.put(unit.key)
    sheet.put((entry >> 8) + 1)
    sheet.put(entry & 255)
    sheet.put(mixed(passage.shape(unit.start, unit.end), min(unit.end - unit.start, 4)))
    sheet.put(passage.code(unit.start))
    sheet.put(passage.code(unit.end - 1))
    sheet.put(first.word_class.fine)
    sheet.put(first.word_class.coarse)
    sheet.put(last.form)
    sheet.put(last.word_class.fine)
    sheet.put(lemma)
    sheet.put(first.meaning)
    sheet.put((unit.start > first.start) + 2 * (unit.end < last.end) + 4 * (first is not last))
    sheet.put(unit.place + 3 * unit.opens)
    sheet.put(key_of(chunk.kakari))
