"""An analysed compound noun."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from jampar.compounds.arcs import ArcScorer
from jampar.morphology.entry import PACKED_KEY
from jampar.morphology.pos import pos_tree
from jampar.results.morpheme import Morpheme

T = TypeVar("T")


class _Fields(NamedTuple):
    dependent: int
    head: int
    relation: str


class Arc(_Fields):
    """A dependency between two words of a compound, by their indices. It unpacks as three values, without `case`."""

    case: str | None = None  # of an argument of an action noun, where that is clear: ガ, ヲ, ニ, デ, カラ or ト
    _makes = ""  # the part of speech that its relation gives the compound

    def to_dict(self) -> dict[str, int | str]:
        return self._asdict()


@lru_cache(1024)
def _arc(dependent: int, head: int, relation: str, case: str | None, makes: str) -> Arc:
    arc = Arc(dependent, head, relation)
    arc.case, arc._makes = case, makes
    return arc


class Compound(NamedTuple):
    """A compound's words, and one arc from each but the last. `str()` shows the bracketing."""

    text: str
    cost: int
    words: tuple[Morpheme, ...]
    arcs: tuple[Arc, ...]
    phrases: tuple[int, ...]  # the index of each word that starts a base phrase

    @property
    def start(self) -> int:
        return self.words[0].start

    @property
    def end(self) -> int:
        return self.words[-1].end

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
        arcs, cases = [list(arc) for arc in self.arcs], [arc.case for arc in self.arcs]
        return {"text": self.text, "cost": self.cost, "words": words, "arcs": arcs, "cases": cases}

    def __str__(self) -> str:
        return self.fold(lambda word: word.surface, lambda dependent, head, _: f"[{dependent} {head}]")


def compound_of(morphemes: Sequence[Morpheme], cost: int, structure: ArcScorer, heads: list[int]) -> Compound:
    relations, arcs = structure.relations, []
    for index, head in enumerate(heads):
        number = structure.relation(index, head)
        arcs.append(_arc(index, head, relations.names[number], structure.case(index, head), relations.makes[number]))
    phrases = tuple([phrase.start for phrase in structure.phrases])
    return Compound("".join([word.surface for word in morphemes]), cost, tuple(morphemes), tuple(arcs), phrases)


def name_marks(compound: Compound) -> tuple[str, ...]:
    """The mark that keeps a packed name's class: what an arc into its last word makes, or that word's own."""
    made = [arc._makes for arc in compound.arcs if arc._makes and arc.head == len(compound.arcs)]
    symbol = made[-1] if made else compound.words[-1].pos
    return (f"{PACKED_KEY}:{symbol}",) if made or (symbol in pos_tree() and pos_tree()[symbol].has("name")) else ()
