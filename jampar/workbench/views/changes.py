"""How the best parse of a sentence differs between two parsers."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

from jampar.pipeline.engine import Engine
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse
from jampar.results.path_line import escaped, phrase_line
from jampar.text.escaping import visible
from jampar.workbench.columns import counted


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


class Changed(NamedTuple):
    lines: int
    parses: int  # the lines that `changes` tells apart
    heads: int  # the others, if their dependencies differ

    def summary(self, name: str) -> str:
        share = f"{self.parses:,} of {counted(self.lines, 'line')} changed ({self.parses / max(1, self.lines):.1%})"
        heads = f", and {self.heads:,} more only in the heads" if self.heads else ""
        return visible(f"{name}: {share}{heads}.{' `jampar diff` lists the changes.' if self.parses else ''}")


def count_changes(old: Engine, new: Engine, lines: Iterable[str]) -> Changed:
    total = parses = heads = 0
    for line in filter(None, lines):
        [before], [after] = old.parse(line), new.parse(line)
        total += 1
        if changes(before, after, "tree"):
            parses += 1
        else:
            heads += [(b.head, b.relation) for b in before.bunsetsu] != [(b.head, b.relation) for b in after.bunsetsu]
    return Changed(total, parses, heads)
