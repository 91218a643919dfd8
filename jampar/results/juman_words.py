"""Our morphemes in JUMAN's coarser units, and those in base phrases."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import Morpheme

NONE = "*"
_PIECE = re.compile(r"[ \t]|[^ \t]+")


class JumanWord(NamedTuple):
    morphemes: tuple[Morpheme, ...]
    tag: str  # part of speech, and after a dot its subclass
    lemma: str
    conjugation: str
    form: str

    @property
    def surface(self) -> str:
        return "".join([morpheme.surface for morpheme in self.morphemes])

    @property
    def reading(self) -> str:
        """Where a morpheme has no reading, its surface stands for it."""
        return "".join([morpheme.reading or morpheme.surface for morpheme in self.morphemes])


def juman_words(bunsetsu: Bunsetsu) -> list[JumanWord]:
    morphemes = bunsetsu.morphemes
    symbols = ["", *[_symbol(morpheme) for morpheme in morphemes], ""]
    starts = [at for at in range(len(morphemes)) if not (at and juman().joins(symbols[at], symbols[at + 1]))]
    return [
        _word(morphemes[start:stop], symbols[start], symbols[stop + 1])
        for start, stop in zip(starts, [*starts[1:], len(morphemes)], strict=True)
    ]


def pieces(word: JumanWord) -> Iterator[tuple[JumanWord, str, str, str]]:
    """A word with its surface, reading and lemma. To JUMAN a space is a word, even inside another."""
    parts = _PIECE.findall(word.surface)
    if len(parts) == 1:
        yield word, word.surface, word.reading, word.lemma
        return
    space = JumanWord((), juman().tag(pos_tree().first("space")), "", NONE, NONE)
    for part in parts:
        yield space if part in " \t" else word, part, part, part


def _symbol(morpheme: Morpheme) -> str:
    return morpheme.pos if morpheme.pos in pos_tree() else pos_tree().first("common")


def _word(morphemes: tuple[Morpheme, ...], after: str, before: str) -> JumanWord:
    head, table = morphemes[0], juman()
    entry = Entry(head.surface, _symbol(head), head.reading, head.lemma, head.marks)
    tag = table.tag(entry.pos, entry.mark("juman"), after, before)
    word_class = pos_tree()[entry.pos].word_class
    if tag != table.tag(entry.pos) and entry.mark("verb"):
        verb_form = table.forms[str(table.noun_form)]
        return JumanWord(morphemes, tag, entry.mark("verb"), table.types.get(entry.mark("table"), NONE), verb_form)
    renamed = table.renamed.get((entry.pos, tag))
    ours = entry.mark("table") or word_class.table or word_class.symbol
    conjugation = renamed[1] if renamed else entry.mark("type") or table.types.get(ours, NONE)
    form = NONE if conjugation == NONE else _form(morphemes, table.type_ids.get(conjugation, 0) in table.copular)
    return JumanWord(morphemes, tag, table.lemma(entry.pos, tag, entry.lemma), conjugation, form)


def _form(morphemes: Sequence[Morpheme], copular: bool) -> str:
    table = juman()
    head, *tail = [(m.reading or m.surface, pos_tree()[_symbol(m)]) for m in morphemes]
    if tail and tail[0][1].is_ending:
        head, tail = (head[0] + tail[0][0], tail[0][1]), tail[1:]
    joined = "".join([text for text, _ in tail])
    keys = [head[0] + joined, joined] if copular else []
    for key in keys:
        if key in table.copula_forms:
            return table.copula_forms[key]
    last = tail[-1][1] if tail else head[1]
    own = head[0] if head[1].has("auxiliary") else ""
    keys = [joined, tail[-1][0] if tail else own, NONE if last.form is None else str(last.form), NONE]
    return next(table.forms[key] for key in keys if key in table.forms)


def base_phrases(bunsetsu: Bunsetsu, words: Sequence[JumanWord]) -> list[tuple[int, int]]:
    """Each base phrase of a bunsetsu: the index of its first word, and of the phrase it depends on or -1."""
    table = juman()
    decided = {word.start: at in c.phrases for c in bunsetsu.compounds for at, word in enumerate(c.words) if at}
    starts, phrase_at = [0], {}
    for at, word in enumerate(words):
        head = word.morphemes[0]
        # A verb or adjective inside a bunsetsu is the tail of a compound word or of a fixed phrase.
        is_free = pos_tree()[_symbol(head)].form is None
        opened = at == 0 or _symbol(words[at - 1].morphemes[-1]) in table.openers
        if decided.get(head.start, is_free and not opened and _symbol(head) in table.phrase_starters):
            starts.append(at)
        phrase_at[head.start] = len(starts) - 1
    heads = [*range(1, len(starts)), -1]
    for compound in bunsetsu.compounds:
        for dependent, head_word, _ in reversed(compound.arcs):
            source, target = (phrase_at.get(compound.words[index].start, 0) for index in (dependent, head_word))
            if target > source:
                heads[source] = max(heads[source], target)
    return list(zip(starts, heads, strict=True))
