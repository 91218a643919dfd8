"""The phrases that may be predicates and arguments. Most bunsetsu are one, and 逮捕したのは is two."""

import cython

from jampar.linear.passage import Chunk, Passage
from jampar.semantics.table import semantic_table

DOT = "dot"  # the relation of a phrase that ends at a dot inside a compound
INNER = "inner"  # of the first part of a compound whose last is a predicate: 数量|限定です
_LONGEST_ASIDE = 30  # words


@cython.no_gc
@cython.cclass
class Phrase:
    first: int  # its words are those from `first` to `stop`
    stop: int
    content: int  # the last word before its function words
    head: int  # the word that it stands for: that one, or the one before an aside
    chunk: int
    parent: int  # the phrase that it depends on, or -1
    relation: str
    is_predicate: bool
    is_nominal: bool
    is_inflected: bool  # whether it has a verb, an adjective or a copula
    case: str  # that its particle marks
    is_topic: bool


def phrases_of(passage: Passage) -> list[Phrase]:
    phrases: list[Phrase] = []
    firsts, asides = [], _asides(passage)
    for number in range(len(passage.chunks)):
        chunk = passage.chunks[number]
        first, split = chunk.first, _nominaliser(passage, chunk)
        for at in range(chunk.first + 1, chunk.content):
            item, before = passage.items[at], passage.items[at - 1]
            if item.word_class.is_dot and before.word_class.is_nominal:
                phrase = _phrase(passage, first, at + 1, at - 1, number)
                phrase.relation, phrase.is_predicate, first = DOT, False, at + 1
                phrases.append(phrase)
        own = _phrase(passage, first, chunk.stop if split < 0 else split, chunk.content, number)
        own.is_predicate = own.is_predicate or (chunk.head < 0 and split < 0)
        at = head_start(passage, own) if own.is_predicate else first
        if at > first:
            phrase = _phrase(passage, first, at, at - 1, number)
            phrase.relation, phrase.is_predicate = INNER, False
            phrases += [phrase] * phrase.is_nominal
        firsts.append(len(phrases))
        phrases.append(own)
        if split >= 0:
            phrases.append(_phrase(passage, split, chunk.stop, split, number))
    for at in range(len(phrases)):
        phrase = phrases[at]
        chunk = passage.chunks[phrase.chunk]
        if phrase.relation in (DOT, INNER):
            phrase.parent = firsts[phrase.chunk]
        elif phrase.stop < chunk.stop:
            phrase.parent = at + 1
        elif chunk.head >= 0:
            phrase.parent, phrase.relation = firsts[chunk.head], chunk.relation
        else:
            phrase.is_predicate = True
        if asides:
            _skip_aside(passage, phrases, at, asides)
    return phrases


def _nominaliser(passage: Passage, chunk: Chunk) -> int:
    """The word that makes a noun of a bunsetsu's predicate, or -1."""
    for at in range(chunk.content + 1, chunk.stop - 1):
        item, after = passage.items[at], passage.items[at + 1]
        if item.word_class.is_nominaliser and after.word_class.is_particle:
            return at
    return -1


def _phrase(passage: Passage, first: int, stop: int, content: int, chunk: int) -> Phrase:
    phrase, cases = Phrase.__new__(Phrase), semantic_table().cases
    phrase.first, phrase.stop, phrase.content, phrase.head, phrase.chunk = first, stop, content, content, chunk
    phrase.parent, phrase.relation, phrase.case, phrase.is_topic, phrase.is_inflected = -1, "", "", False, False
    for at in range(content, stop):
        item = passage.items[at]
        phrase.is_inflected = phrase.is_inflected or item.word_class.is_predicative
        if item.word_class.is_particle:
            phrase.is_topic = item.word_class.is_topic
            phrase.case = cases.get(item.word_class.symbol, phrase.case if phrase.is_topic else "")
        elif not item.word_class.is_symbol:
            phrase.case, phrase.is_topic = "", False
    item = passage.items[content]
    after = passage.items[min(content + 1, stop - 1)]
    phrase.is_predicate = phrase.is_inflected or item.word_class.is_quality or item.form > 0
    phrase.is_predicate = phrase.is_predicate or after.word_class.is_copular
    phrase.is_nominal = item.word_class.is_nominal
    return phrase


def _asides(passage: Passage) -> dict[int, int]:
    """For the closing bracket of each aside that follows a noun, the place of that noun."""
    found, (opening, closing), opened = {}, semantic_table().aside, -1
    for at in range(1, len(passage.items)):
        item = passage.items[at]
        if item.word_class.is_opening and passage.code(item.start) == opening:
            opened = at - 1
            item = passage.items[opened]
            if opened > 0 and (item.word_class.is_space or item.word_class.is_closing):
                opened -= 1
        elif item.word_class.is_closing and passage.code(item.start) == closing and opened >= 0:
            item = passage.items[opened]
            if item.word_class.is_nominal and at - opened < _LONGEST_ASIDE:
                found[at] = opened
            opened = -1
    return found


def _skip_aside(passage: Passage, phrases: list[Phrase], at: int, asides: dict[int, int]) -> None:
    """Make a phrase stand for the noun before its aside, since its particle is that of the noun."""
    phrase = phrases[at]
    for closing in range(phrase.content + 1, phrase.stop):
        if closing in asides:
            phrase.head, phrase.is_nominal = asides[closing], True
            for earlier in range(at - 1, -1, -1):
                other = phrases[earlier]
                if other.stop <= phrase.head:
                    break
                other.is_nominal = False


def head_start(passage: Passage, phrase: Phrase) -> int:
    """The first word of a phrase's head. That is a base phrase: お/名前, 三/人 and 巻き/込む are one each."""
    at, item = phrase.head, passage.items[phrase.head]
    while at > 0:
        before = passage.items[at - 1]
        joins = item.word_class.is_bound or before.word_class.is_prefix
        joins = joins or (item.word_class.is_numeral and before.word_class.is_numeral)
        joins = joins or (item.form > 0 and before.form > 0 and before.word_class.is_content)
        if not joins or before.chunk != item.chunk or before.word_class.is_symbol:
            break
        at, item = at - 1, before
    return at


def compound_start(passage: Passage, head: int, least: int) -> int:
    """The first word of the name or compound whose head starts at this word. It is not before `least`."""
    start, own = head, passage.items[head]
    for at in range(head - 1, least - 1, -1):
        item = passage.items[at]
        is_stem = item.form > 0 and item.word_class.is_content  # 使い/方
        if item.chunk != own.chunk or not (item.word_class.is_compounding or is_stem) or item.word_class.is_opening:
            break
        if not item.word_class.is_symbol:
            start = at
    return start
