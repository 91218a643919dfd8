"""How the best parse of a sentence differs between two parsers."""

from difflib import SequenceMatcher

from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse
from jampar.results.path_line import escaped, phrase_line
from jampar.text.escaping import visible


def _text(bunsetsu: Bunsetsu) -> str:
    return escaped(bunsetsu.text)


def _path(bunsetsu: Bunsetsu) -> str:
    return phrase_line(bunsetsu.morphemes)


def _readings(bunsetsu: Bunsetsu) -> str:
    return "/".join(f"{escaped(m.surface)}({m.reading},{escaped(m.lemma)})" for m in bunsetsu.morphemes)


def _tree(bunsetsu: Bunsetsu) -> str:
    features = [("kakari", bunsetsu.kakari), ("uke", ",".join(bunsetsu.uke)), *sorted(bunsetsu.features.items())]
    return " ".join([bunsetsu.tree.bracketed(), *(f"{name}={value}" for name, value in features)])


# Ways to write a bunsetsu, from coarse to fine
LEVELS = {"bunsetsu": _text, "path": _path, "reading": _readings, "tree": _tree}


def changes(old: Parse, new: Parse, finest: str) -> list[str]:
    """A - line and a + line for each stretch that differs, at the coarsest level that shows a difference."""
    levels = list(LEVELS)[: list(LEVELS).index(finest) + 1]
    for level in levels[1:] or levels:  # a path shows all that the bunsetsu alone would
        before, after = ([(b.start, LEVELS[level](b)) for b in parse.bunsetsu] for parse in (old, new))
        if before != after:
            return [
                f"{sign} {visible('|'.join(text for _, text in stretch))}"
                for tag, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
                if tag != "equal"
                for sign, stretch in (("-", before[i:j]), ("+", after[k:m]))
            ]
    return []
