"""Which words no dictionary has."""

from jampar.dictionary.system import shipped_lexicons
from jampar.model.model import default_model
from jampar.morphology.pos import pos_tree
from jampar.results.morpheme import Morpheme
from jampar.text.normalised import normalise

_GUESSED = "from:unknown-"


def is_unknown(first: Morpheme, surface: str) -> bool:
    """Whether a word was guessed from its letters. Where no rule fits, a known spelling may be guessed too."""
    if not any(mark.startswith(_GUESSED) for mark in first.marks) or not any(map(str.isalpha, surface)):
        return False
    spelling = normalise(surface)
    entries = [entry for lexicon in shipped_lexicons(default_model().sources) for entry in lexicon.find(spelling)]
    return all(pos_tree()[entry.pos].word_class.split for entry in entries)  # a stem is no word
