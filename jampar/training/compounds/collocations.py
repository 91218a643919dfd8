"""Makes lexicon/collocations.model: `python -m jampar.training.compounds.collocations MODEL TEXT…`.

Each TEXT is lines of plain text, or KNP gold, of which only the text is read.
"""

import math
import random
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path

from jampar.charset.files import read_text
from jampar.compounds.collocations import PART, Collocations
from jampar.corpus.gold import read_gold
from jampar.lookup.candidate import Candidate
from jampar.model import templates as t
from jampar.model.keys import feature, mix
from jampar.model.model import save_parts, weights_of
from jampar.model.weights import Weights, empty_weights
from jampar.parser import Parser
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import candidate_of
from jampar.results.parse import Parse
from jampar.support.resources import LEXICON, keyed_rows
from jampar.support.storage import Contents
from jampar.training.arow import Arow
from jampar.training.paths import Counts, add_counts, traced

_SHARES = 0.02, 0.06, 0.15, 0.3, 0.5, 0.75  # between the grades from 1 to 7; 0 is for a word that was not seen
_LEAST = 2  # uses of a word, for its shares to count
_PASSES, _MARGIN = 12, 100

Item = tuple[int, int, int]
LabelledPair = tuple[Candidate, Candidate, int]  # a noun, an action noun and their case


def _table() -> dict[str, list[list[str]]]:
    return keyed_rows(LEXICON / "labels" / "cases.txt")


class PairCounts:
    """Counts in parsed text, by the hashes of the words."""

    def __init__(self) -> None:
        table = _table()
        self.cases = ["-", *[name for name, _ in table["case"]]]
        self._numbers = {particle: number for number, (_, particle) in enumerate(table["case"], 1)}
        [[self._action, self._light, self._genitive]] = table["symbols"]
        self.pairs = Counter[tuple[int, int, int]]()  # by template and words
        self.words = Counter[tuple[int, int, int]]()  # by template, word and value: the counts that become shares

    def add(self, parse: Parse, with_neighbours: bool) -> None:
        actions: dict[int, Candidate] = {}
        heads: list[list[Candidate]] = []  # the nouns that each bunsetsu starts with
        for at, bunsetsu in enumerate(parse.bunsetsu):
            heads.append(nouns := _nouns(bunsetsu))
            for place, noun in enumerate(nouns):
                self.words[t.PLACES_SHARE, noun.surface, (place > 0) + 2 * (place < len(nouns) - 1)] += 1
                is_verb = noun is nouns[-1] and any(m.pos.startswith(self._light) for m in bunsetsu.morphemes)
                if noun.tag.symbol == self._action:
                    self.words[t.VERBAL_SHARE, noun.surface, is_verb] += 1
                    if is_verb and "voice" not in bunsetsu.features:
                        actions[at] = noun
            for left, right in pairwise(nouns) if with_neighbours else ():
                self.pairs[t.NEIGHBOURS_COUNT, left.surface, right.surface] += 1
        for at, (bunsetsu, nouns) in enumerate(zip(parse.bunsetsu, heads, strict=True)):
            particle = bunsetsu.features.get("case") if nouns else None
            if particle == self._genitive and at + 1 < len(heads) and len(heads[at + 1]) == 1:
                self.pairs[t.DEPENDENTS_COUNT, nouns[-1].surface, heads[at + 1][0].surface] += 1
            elif particle in self._numbers and bunsetsu.kakari != "連体":
                head = bunsetsu.head if any(later > at for later in actions) else None
                self._add_frame(nouns[-1], self._numbers[particle], None if head is None else actions.get(head))

    def _add_frame(self, noun: Candidate, case: int, action: Candidate | None) -> None:
        self.words[t.NOUN_CASE_SHARE, noun.surface, case] += 1
        if action is not None:
            self.words[t.ACTION_CASE_SHARE, action.surface, case] += 1
            self.words[t.KIND_CASE_SHARE, mix(noun.semantic_class, action.surface), case] += 1
            self.pairs[t.FRAME_COUNT, mix(noun.surface, action.surface), case] += 1
            self.pairs[t.DEPENDENTS_COUNT, noun.surface, action.surface] += 1

    def items(self) -> Iterator[Item]:
        """Each count as a grade: the logarithm of a pair's, and for a word, its share of the word's uses."""
        for key, count in self.pairs.items():
            if count >= _LEAST or key[0] == t.FRAME_COUNT:
                yield feature(*key), min(4, 1 + int(math.log(count, 3))), 0
        totals = Counter[tuple[int, int]]()
        for (template, word, _), count in self.words.items():
            totals[template, word] += count
        for (template, word), total in totals.items():
            grades = [_grade(self.words[template, word, value], total) for value in range(len(self.cases))]
            if template == t.VERBAL_SHARE and total >= _LEAST:
                yield feature(template, word, 0), grades[True], 0
            elif template == t.PLACES_SHARE and total > _LEAST:
                yield feature(template, word, 0), 1 + grades[1] // 2 + 4 * (grades[2] // 2), 0
            elif template != t.PLACES_SHARE and total >= (2 * _LEAST if template == t.NOUN_CASE_SHARE else 1):
                yield from ((feature(template, word, at), grade, 0) for at, grade in enumerate(grades) if grade > 1)


def _grade(count: int, total: int) -> int:
    return 1 + sum(count / (total + 1) > share for share in _SHARES)


def _nouns(bunsetsu: Bunsetsu) -> list[Candidate]:
    """The nouns and affixes that a bunsetsu has first."""
    found: list[Candidate] = []
    for word in map(candidate_of, bunsetsu.morphemes):
        if word is not None and word.tag.compoundable:
            found.append(word)
        elif found:
            break
    return found


def labelled_pairs(parser: Parser, cases: Sequence[str]) -> Iterator[LabelledPair]:
    for case, name in enumerate(cases):
        for pair in sum(_table()[name], []):
            noun, action = pair.split("/")
            for compound in parser.compound(noun + action, 5):
                *_, before, last = None, *compound.words
                if before is not None and last.surface == action:
                    one, other = candidate_of(before), candidate_of(last)
                    assert one is not None and other is not None
                    yield one, other, case
                    break


def learn(tally: PairCounts, examples: list[LabelledPair]) -> Contents:
    """The grades, and the weights that choose a case from them."""
    items = list(tally.items())
    table = empty_weights((2 * len(items) + 64 * len(examples)).bit_length())
    for item in items:
        table.put(*item)
    collocations, order = Collocations(_part(tally, table), None), random.Random(0)
    learner = Arow(collocations.table)
    for _ in range(_PASSES):
        for noun, action, case in order.sample(examples, len(examples)):
            cost = partial(collocations.case_cost, noun, action)
            rival = min((other for other in range(len(tally.cases)) if other != case), key=cost)
            counts: Counts = {}
            for choice, sign in ((rival, 1), (case, -1)):
                add_counts(counts, traced(learner.weights, partial(cost, choice)), False, sign)
            learner.update(counts, _MARGIN)
            learner.step += 1
    learned = [(key, round(weight), 0) for key, (weight, _, _) in learner.averaged().items()]
    return _part(tally, weights_of(items + learned))


def _part(tally: PairCounts, table: Weights) -> Contents:
    return Contents({"cases": tally.cases}, {"table": table.table})


def counted(parser: Parser, paths: Iterable[Path]) -> PairCounts:
    tally = PairCounts()
    for path in paths:
        # The model counts the gold's neighbours itself, and hides a document's own from it while it trains.
        is_gold = ".knp" in path.suffixes
        for line in [gold.text for gold in read_gold(path)] if is_gold else read_text(path).splitlines():
            for parse in parser.parse(line):
                tally.add(parse, not is_gold)
    return tally


def main(model: Path, *texts: Path) -> None:
    parser = Parser()
    tally = counted(parser, texts)
    save_parts(model, {PART: learn(tally, list(labelled_pairs(parser, tally.cases)))})


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
