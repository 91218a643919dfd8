"""KNP's format, in JUMAN's units and tags. Heads are given inside a bunsetsu only."""

from collections.abc import Iterator, Sequence

from jampar.morphology.juman import juman
from jampar.morphology.word_tags import NONE
from jampar.results.base_phrases import base_phrases
from jampar.results.parse import Parse
from jampar.results.word import Word, tags_of

_ESCAPES = str.maketrans({" ": "\\␣", "\t": "\\t", "\n": "\\n", "\r": "\\r"})


def knp(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return ("".join([f"{line}\n" for line in _block(parse, number)]) for parse in parses)


def _block(parse: Parse, number: int) -> Iterator[str]:
    yield f"# S-ID:{number} RANK:{parse.rank} COST:{parse.cost}"
    earlier = 0
    for bunsetsu in parse.bunsetsu:
        yield "* -1D"
        words = bunsetsu.words
        heads = dict(base_phrases(bunsetsu))
        for at, word in enumerate(words):
            if at in heads:
                yield f"+ {heads[at] + earlier if heads[at] >= 0 else -1}D"
            yield _line(word)
        earlier += len(heads)
    yield "EOS"


def _line(word: Word) -> str:
    table = juman()
    pos_id, subpos_id = table.tag_ids.get(tags_of(word).tag, (0, 0))
    type_id = table.type_ids.get(word.conjugation, 0)
    form_id = table.form_ids.get((word.conjugation, word.form), 0)
    texts = " ".join([text.translate(_ESCAPES) for text in (word.surface, word.reading or word.surface, word.lemma)])
    tags = f"{word.pos} {pos_id} {word.subpos or NONE} {subpos_id}"
    return f"{texts} {tags} {word.conjugation or NONE} {type_id} {word.form or NONE} {form_id} NIL"
