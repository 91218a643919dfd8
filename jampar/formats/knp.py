"""KNP's format, in JUMAN's units and tags. Heads are given inside a bunsetsu only."""

from collections.abc import Iterator, Sequence

from jampar.morphology.juman import juman
from jampar.results.juman_words import NONE, JumanWord, base_phrases, juman_words, pieces
from jampar.results.parse import Parse

_ESCAPES = str.maketrans({" ": "\\␣", "\t": "\\t", "\n": "\\n", "\r": "\\r"})


def knp(parses: Sequence[Parse], number: int) -> str:
    return "".join([f"{line}\n" for parse in parses for line in _block(parse, number)])


def _block(parse: Parse, number: int) -> Iterator[str]:
    yield f"# S-ID:{number} RANK:{parse.rank} COST:{parse.cost}"
    earlier = 0
    for bunsetsu in parse.bunsetsu:
        yield "* -1D"
        words = juman_words(bunsetsu)
        heads = dict(base_phrases(bunsetsu, words))
        for at, word in enumerate(words):
            if at in heads:
                yield f"+ {heads[at] + earlier if heads[at] >= 0 else -1}D"
            yield from (_line(*piece) for piece in pieces(word))
        earlier += len(heads)
    yield "EOS"


def _line(word: JumanWord, surface: str, reading: str, lemma: str) -> str:
    table = juman()
    pos, _, subclass = word.tag.partition(".")
    pos_id, subclass_id = table.tag_ids.get(word.tag, (0, 0))
    type_id = table.type_ids.get(word.conjugation, 0)
    texts = " ".join([text.translate(_ESCAPES) for text in (surface, reading, lemma)])
    tags = f"{pos} {pos_id} {subclass or NONE} {subclass_id}"
    return f"{texts} {tags} {word.conjugation} {type_id} {word.form} {table.form_ids.get((type_id, word.form), 0)} NIL"
