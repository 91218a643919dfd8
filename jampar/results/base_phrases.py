"""The base phrases of a bunsetsu, which are the `+` lines of KNP's format."""

from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol
from jampar.results.bunsetsu import Bunsetsu


def base_phrases(bunsetsu: Bunsetsu) -> list[tuple[int, int]]:
    """Each base phrase of a bunsetsu: the index of its first word, and of the phrase it depends on or -1."""
    table, words = juman(), bunsetsu.words
    decided = {word.start: at in c.phrases for c in bunsetsu.compounds for at, word in enumerate(c.words) if at}
    whole = {morpheme.start for morpheme in bunsetsu.morphemes}
    starts, phrase_at = [0], {}
    for at, word in enumerate(words):
        symbol = known_symbol(word.morphemes[0].pos)
        # A verb or adjective inside a bunsetsu is the tail of a compound word or of a fixed phrase.
        is_free = pos_tree()[symbol].form is None and word.start in whole
        opened = at == 0 or words[at - 1].morphemes[-1].pos in table.openers
        if decided.get(word.start, is_free and not opened and symbol in table.phrase_starters):
            starts.append(at)
        phrase_at[word.start] = len(starts) - 1
    heads = [*range(1, len(starts)), -1]
    for compound in bunsetsu.compounds:
        for dependent, head_word, _ in reversed(compound.arcs):
            source, target = (phrase_at.get(compound.words[index].start, 0) for index in (dependent, head_word))
            if target > source:
                heads[source] = max(heads[source], target)
    return list(zip(starts, heads, strict=True))
