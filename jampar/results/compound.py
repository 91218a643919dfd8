"""An analysed compound noun."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from jampar.compounds.arcs import ArcScorer
from jampar.results.morpheme import Morpheme

T = TypeVar("T")


class Arc(NamedTuple):
    """A dependency between two words of a compound, by their indices."""

    dependent: int
    head: int
    relation: str

    def to_dict(self) -> dict[str, int | str]:
        return self._asdict()


_arc = lru_cache(1024)(Arc)


class Compound(NamedTuple):
    """A compound's words, and one arc from each but the last. `str()` shows the bracketing."""

    text: str
    cost: int
    words: tuple[Morpheme, ...]
    arcs: tuple[Arc, ...]
    phrases: tuple[int, ...]  # the index of each word that starts a base phrase

    def fold(self, word: Callable[[Morpheme], T], join: Callable[[T, T, str], T]) -> T:
        """Build the bracketing bottom-up: `join(dependent, head, relation)` makes one bracket."""
        waiting: list[tuple[T, Arc]] = []
        for index, morpheme in enumerate(self.words):
            built = word(morpheme)
            while waiting and waiting[-1][1].head == index:
                dependent, arc = waiting.pop()
                built = join(dependent, built, arc.relation)
            if index < len(self.arcs):
                waiting.append((built, self.arcs[index]))
        return built

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `jmp -f jsonl` prints it."""
        words = [word.to_dict() for word in self.words]
        return {"text": self.text, "cost": self.cost, "words": words, "arcs": [list(arc) for arc in self.arcs]}

    def __str__(self) -> str:
        return self.fold(lambda word: word.surface, lambda dependent, head, _: f"[{dependent} {head}]")


def compound_of(morphemes: Sequence[Morpheme], cost: int, structure: ArcScorer, heads: list[int]) -> Compound:
    names = structure.relations.names
    arcs = tuple([_arc(index, head, names[structure.relation(index, head)]) for index, head in enumerate(heads)])
    phrases = tuple([phrase.start for phrase in structure.phrases])
    return Compound("".join([word.surface for word in morphemes]), cost, tuple(morphemes), arcs, phrases)
