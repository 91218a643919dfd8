"""The tags of a whole word in JUMAN's terms. Each is worked out once, for all the words that share it."""

from collections.abc import Sequence
from functools import cache

from jampar.morphology.entry import PACKED_KEY, Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol, upos

NONE = "*"  # how JUMAN writes an empty field
TELLING_MARKS = "juman:", "verb:", "table:", "type:", f"{PACKED_KEY}:"  # all that `head_tags` reads


class Tags:
    """A word's tags. There is one object for each set of values, so formats can use it as a quick key."""

    __slots__ = ("conjugation", "form", "pos", "subpos", "upos")

    def __init__(self, tag: str, conjugation: str, form: str, universal: str) -> None:
        self.pos, _, self.subpos = tag.partition(".")
        self.conjugation, self.form, self.upos = conjugation, form, universal

    @property
    def tag(self) -> str:
        return f"{self.pos}.{self.subpos}" if self.subpos else self.pos

    def __reduce__(self) -> tuple[object, ...]:
        return tags_named, (self.tag, self.conjugation, self.form, self.upos)


@cache
def tags_named(tag: str, conjugation: str, form: str, universal: str) -> Tags:
    return Tags(tag, conjugation, form, universal)


def head_tags(head: Entry, after: str, before: str) -> tuple[Tags, str, str]:
    """What a word's first morpheme decides, between neighbours with these symbols.

    That is its tags, mostly without the form; a lemma to stand for its own; and a suffix for its own.
    """
    table, symbol = juman(), known_symbol(head.mark(PACKED_KEY) or head.pos)
    own, after, before = head.mark("juman"), after and known_symbol(after), before and known_symbol(before)
    tag = table.tag(symbol, own, after, before)
    if tag != table.tag(symbol) and head.mark("verb"):
        conjugation, form = table.types.get(head.mark("table"), ""), table.forms[str(table.noun_form)][0]
        conjugation = _as_spelt(conjugation, head.mark("verb"))
        return tags_named(tag, conjugation, conjugation and form, upos(table.noun_source)), head.mark("verb"), ""
    word_class = pos_tree()[symbol].word_class
    ours = (head.mark("table") or word_class.table) if word_class.inflects else word_class.symbol
    lemma, conjugation = table.renamed.get((symbol, tag), ("", head.mark("type") or table.types.get(ours, "")))
    return tags_named(tag, conjugation, "", upos(symbol, before)), lemma, table.lemma_suffixes.get(symbol, "")


def inflected(tags: Tags, lemma: str, parts: Sequence[tuple[str, str]]) -> Tags:
    """The tags with the form of a word, given the symbol and the kana of each of its morphemes."""
    table, own = juman(), _as_spelt(tags.conjugation, lemma)
    forms = [form for key in _keys(parts) for form in table.forms.get(key, ())]
    pairs = [(kind, form) for form in forms for kind in (own, table.wider.get(own, own))]
    return tags_named(tags.tag, *next((pair for pair in pairs if pair in table.form_ids), ("", "")), tags.upos)


def _as_spelt(conjugation: str, lemma: str) -> str:
    ending, other = juman().spelt.get(conjugation, ("", conjugation))
    return other if lemma.endswith(ending) else conjugation


def _keys(parts: Sequence[tuple[str, str]]) -> list[str]:
    """What may name a word's form, in the order that lexicon/juman.txt gives."""
    head, *tail = [(text, pos_tree()[known_symbol(symbol)]) for symbol, text in parts]
    if tail and tail[0][1].is_ending:
        head, *tail = tail
    joined = "".join([text for text, _ in tail])
    text, last = tail[-1] if tail else head
    keys = [head[0] + joined] if head[1].has("auxiliary") else []
    keys += [joined, text] if tail else []
    keys += [f"{last.form}:{text[at:]}" for at in range(len(text))]
    return [*keys, str(last.form), NONE]
