"""Finds the predicates of a sentence, and chooses each one's arguments among the sentence's phrases."""

from typing import Any

from jampar.linear.classifier import Classifier, damaged
from jampar.linear.passage import Passage
from jampar.model.model import Model
from jampar.morphology.juman import juman
from jampar.semantics.pairs import Pairs
from jampar.semantics.phrases import Phrase, compound_start, head_start
from jampar.semantics.table import semantic_table

PART = "predicates"
ROLES, CONJUNCTS = "roles", "conjuncts"  # its tasks
CONJUNCT_LABELS = "other", "conjunct"
_RENYOU = 3  # the digit of that form
_BOLDNESS = 14  # by how much a phrase may score below having no argument, which trades precision for recall

Row = tuple[int, int, str, int, list[tuple[str, int, int, int]]]


class RoleFinder:
    def __init__(self, model: Model) -> None:
        part, trusted = model.part(PART), PART not in model.parts
        self._roles, self._conjuncts = Classifier(part, ROLES, trusted), Classifier(part, CONJUNCTS, trusted)
        if tuple(self._conjuncts.labels) != CONJUNCT_LABELS:
            raise damaged(CONJUNCTS)
        self._table = semantic_table()

    def predicates(self, passage: Passage, adviser: Any = None) -> list[Row]:
        """Each predicate's span in the whole text, its lemma, its chunk, and its arguments.

        An argument is a case, where its compound starts, and the span of its head.
        The accurate mode has an `encoder.semantics.Adviser`.
        """
        pairs = Pairs(passage)
        found: dict[int, dict[int, str]] = {}  # by predicate, the case of each argument
        for at in range(len(pairs.phrases) - 1, -1, -1):
            phrase = pairs.phrases[at]
            if phrase.is_predicate:
                found[at] = self._chosen(pairs, at, adviser)
        self._add_marked(pairs, found)
        rows = []
        for at in reversed(found):
            phrase, cases = pairs.phrases[at], found[at]
            if cases or self._stands_alone(passage, phrase):
                self._add_conjuncts(pairs, at, cases)
                rows.append(self._row(passage, phrase, _arguments(pairs, at, cases)))
        return rows

    def _stands_alone(self, passage: Passage, phrase: Phrase) -> bool:
        """Whether a phrase with no argument is a predicate. 非常に, すごく and the いう of という本 are none."""
        head, last, chunk = passage.items[phrase.head], passage.items[phrase.stop - 1], passage.chunks[phrase.chunk]
        if not (phrase.is_inflected and head.word_class.is_content):
            return False
        if last.word_class.is_adverbial or (last is head and head.word_class.is_adjective and head.form == _RENYOU):
            return False
        is_quoting = passage.text[head.start : last.end] in self._table.quoting
        return not (is_quoting and chunk.head == phrase.chunk + 1)

    def _chosen(self, pairs: Pairs, predicate: int, adviser: Any) -> dict[int, str]:
        """The best phrase for each case. One that two cases want goes to the surer."""
        candidates = pairs.candidates(predicate)
        scores, numbers = self._roles.scores(pairs.role_features(predicate, candidates)), {}
        if adviser is not None:
            spans = [_span(pairs, at) for at in candidates[1:]]
            adviser.weigh_roles(scores, self._roles.labels, _span(pairs, predicate), spans)
        leads: dict[int, int] = {}
        for case in range(scores.width):
            none = scores.get(0, case) - _BOLDNESS
            scores.forbid(0, case)
            row = scores.best_row(case)
            lead = scores.get(row, case) - none
            if row > 0 and lead > leads.get(row, 0):
                numbers[candidates[row]], leads[row] = case + 1, lead
        pairs.settle(predicate, numbers)
        return {at: self._roles.labels[case - 1] for at, case in numbers.items()}

    def _add_marked(self, pairs: Pairs, found: dict[int, dict[int, str]]) -> None:
        """Add the arguments in the other cases, which their particles give away."""
        for at in range(len(pairs.phrases)):
            phrase = pairs.phrases[at]
            if not (phrase.case and phrase.is_nominal and phrase.parent >= 0):
                continue
            case, predicate, parent = phrase.case, phrase.parent, pairs.phrases[phrase.parent]
            if (case, parent.case) in self._table.ranges:
                predicate = parent.parent
            elif (
                predicate == at + 1
                and predicate in found
                and (compound := self._compound_case(pairs, at, found[predicate]))
            ):
                del found[predicate]
                case, predicate = compound, parent.parent
            if predicate in found and case not in self._roles.labels and _takes_cases(pairs, predicate, found):
                found[predicate].setdefault(at, case)

    def _compound_case(self, pairs: Pairs, at: int, cases: dict[int, str]) -> str:
        """The case that a particle marks together with the verb after it, as in について."""
        phrase, verb, passage = pairs.phrases[at], pairs.phrases[at + 1], pairs.passage
        if verb.parent < 0 or any([other != at for other in cases]):
            return ""
        first, found = passage.items[verb.first], ""
        for place in range(verb.first, verb.stop):
            item = passage.items[place]
            if item.word_class.is_particle or item.word_class.is_symbol:
                return self._table.compound_cases.get((phrase.case, passage.text[first.start : item.end]), found)
            found = self._table.compound_cases.get((phrase.case, passage.text[first.start : item.end]), "")
        return found

    def _add_conjuncts(self, pairs: Pairs, predicate: int, cases: dict[int, str]) -> None:
        for argument, case in list(cases.items()):
            conjuncts = pairs.conjuncts(argument)
            if conjuncts:
                scores = self._conjuncts.scores(pairs.conjunct_features(argument, conjuncts))
                for row in range(len(conjuncts)):
                    if scores.best_label(row) == 1 and conjuncts[row] != predicate:
                        cases.setdefault(conjuncts[row], case)

    def _row(self, passage: Passage, phrase: Phrase, arguments: list[Any]) -> Row:
        """The fields of a predicate. Its text ends before its first particle or formal noun."""
        start = head_start(passage, phrase)
        first, head = passage.items[start], passage.items[phrase.head]
        whole = first if head.form else passage.items[compound_start(passage, start, phrase.first)]
        lemma, end = passage.text[whole.start : head.start] + head.morpheme.lemma, head.end
        ending = juman().lemma_suffixes.get(head.word_class.symbol, "")
        for at in range(phrase.head + 1, phrase.stop):
            item = passage.items[at]
            if item.word_class.is_symbol or not (item.form or item.word_class.is_predicative):
                break
            if at == phrase.head + 1 and not head.form and item.word_class.symbol in self._table.light:
                ending = item.morpheme.lemma
            end = item.end
        return passage.offset + first.start, passage.offset + end, lemma + ending, phrase.chunk, arguments


def _takes_cases(pairs: Pairs, predicate: int, found: dict[int, dict[int, str]]) -> bool:
    """Whether a phrase takes arguments. A noun with no copula must end its sentence, or have one from the model."""
    phrase = pairs.phrases[predicate]
    return phrase.is_inflected or phrase.parent < 0 or len(found[predicate]) > 0


def _span(pairs: Pairs, at: int) -> tuple[int, int]:
    """A phrase in the whole text as the gold has it: from its head to the end of its particles."""
    passage, phrase = pairs.passage, pairs.phrases[at]
    first, last = passage.items[head_start(passage, phrase)], passage.items[phrase.stop - 1]
    return passage.offset + first.start, passage.offset + last.end


def _arguments(pairs: Pairs, predicate: int, cases: dict[int, str]) -> list[tuple[str, int, int, int]]:
    """The case and spans of each argument. Its compound starts after the one before, which may be its conjunct.

    The の of 読むのが好きだ comes with its own predicate, except as an argument of that: 来たのは彼だ.
    """
    passage, found, least = pairs.passage, [], 0
    for at in sorted(cases):
        phrase = pairs.phrases[at]
        start = head_start(passage, phrase)
        whole, first = passage.items[compound_start(passage, start, least)], passage.items[start]
        head, least = passage.items[phrase.head], phrase.head + 1
        if head.word_class.is_nominaliser:
            chunk = passage.chunks[phrase.chunk]
            whole = head if at == predicate + 1 else passage.items[compound_start(passage, chunk.content, chunk.first)]
        found.append((cases[at], passage.offset + whole.start, passage.offset + first.start, passage.offset + head.end))
    return found
