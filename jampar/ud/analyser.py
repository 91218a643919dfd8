# cython: nonecheck=True, boundscheck=True
"""From a sentence of a parse to its tokens: cuts, tags, attachments, heads and relations, in that order."""

from typing import Any

from jampar.linear.classifier import Classifier, Scores, damaged
from jampar.linear.passage import Passage
from jampar.linear.sequence import EDGE, SequenceDecoder
from jampar.model.model import Model
from jampar.ud import cuts
from jampar.ud.arcs import CONTENT, HEADS, OPENING, RELATIONS, Graph
from jampar.ud.lemmas import UnitEntry, entry_of, own_tags, sure_symbols
from jampar.ud.tags import ATTACHMENTS, TAGS, attachment_features, tag_features
from jampar.ud.units import ShortUnit, Tag, units_of
from jampar.ud.validity import FIXED, PUNCT, ROOT, fits, make_valid

PART = "tokens"
_INSIDE = frozenset(["compound", "nummod"])  # the relations inside a long unit

Row = tuple[Any, ...]  # the fields of a `Token`


def may_follow(before: str, attachment: str) -> bool:
    """Whether an attachment may follow another.

    A function word needs a content word before it, and a `fixed` one touches its expression.
    """
    if before in (EDGE, OPENING):
        return attachment in (CONTENT, OPENING) or (before == EDGE and attachment == PUNCT)
    return attachment != FIXED or before != PUNCT


class TokenAnalyser:
    def __init__(self, model: Model) -> None:
        part, trusted = model.part(PART), PART not in model.parts
        tasks = [Classifier(part, task, trusted) for task in (cuts.TASK, TAGS, ATTACHMENTS, HEADS, RELATIONS)]
        self._cuts, self._tags, self._attachments, self._heads, self._relations = tasks
        if tuple(self._cuts.labels) != cuts.LABELS or not {CONTENT, PUNCT} <= set(self._attachments.labels):
            raise damaged(PART)
        self._tag_of = [Tag(*label.partition(" ")[::2]) for label in self._tags.labels]
        self._decoder = SequenceDecoder(self._attachments, may_follow)
        self._sure = sure_symbols()
        self._unfit: dict[tuple[Any, ...], list[int]] = {}
        self._foreign: dict[str, list[int]] = {}  # the tags that a word of each class may not have

    def tokens(self, passage: Passage, first: int) -> list[Row]:
        """The tokens of a sentence, the first of which has this index in its parse."""
        units = units_of(passage, cuts.spans(passage, self._cuts))
        if not units:
            return []
        entries = self._tag(passage, units)
        self._attach(passage, units, entries)
        self._link(Graph(passage, units), units, entries)
        _link_function_words(units)
        relations, heads = [unit.deprel for unit in units], [unit.head for unit in units]
        make_valid([entry.upos for entry in entries], heads, relations)
        rows = []
        for at in range(len(units)):
            unit, entry = units[at], entries[at]
            surface, head = passage.text[unit.start : unit.end], None if heads[at] < 0 else first + heads[at]
            start, end = passage.offset + unit.start, passage.offset + unit.end
            fields = (
                surface, start, end, entry.lemma, entry.upos, entry.xpos, head, relations[at], entry.dictionary_form,
                entry.normal, entry.inflection,
            )  # fmt: skip
            rows.append(fields)
        return rows

    def _tag(self, passage: Passage, units: list[ShortUnit]) -> list[UnitEntry]:
        scores, entries = self._tags.scores(tag_features(passage, units)), []
        for at in range(len(units)):
            unit = units[at]
            item = unit.first
            if item.is_users or (item.word_class.symbol in self._sure and unit.key == item.key):
                self._keep_own_tags(scores, at, item.word_class.symbol)
            unit.tag = tag = self._tag_of[scores.best_label(at)]
            if unit.last.word_class.is_content and unit.last.form:  # a compound verb inflects at its end
                item = unit.last
            surface, is_whole = passage.text[unit.start : unit.end], unit.start == item.start and unit.end >= item.end
            ours = item.morpheme.lemma if item.form and is_whole else ""
            users = item.morpheme.normal if item.is_users and is_whole else ""
            entries.append(entry_of(surface, tag.upos, tag.xpos, item.word_class.symbol, item.form, ours, users))
        return entries

    def _keep_own_tags(self, scores: Scores, row: int, symbol: str) -> None:
        foreign = self._foreign.get(symbol)
        if foreign is None:
            foreign = self._foreign[symbol] = [at for at, tag in enumerate(self._tag_of) if not _is_own(tag, symbol)]
        for label in foreign:
            scores.forbid(row, label)

    def _forbid(self, scores: Scores, row: int, classifier: Classifier, entry: UnitEntry) -> None:
        """Rule out the labels that a word with these tags may not have."""
        key = classifier, entry.upos, entry.is_copula
        unfit = self._unfit.get(key)
        if unfit is None:
            unfit = self._unfit[key] = [at for at, label in enumerate(classifier.labels) if not _fits(label, entry)]
        for label in unfit:
            scores.forbid(row, label)

    def _attach(self, passage: Passage, units: list[ShortUnit], entries: list[UnitEntry]) -> None:
        scores, has_content = self._attachments.scores(attachment_features(passage, units)), False
        for at in range(len(units)):
            self._forbid(scores, at, self._attachments, entries[at])
        labels = self._decoder.decode(scores)
        for at in range(len(units)):
            unit = units[at]
            unit.attachment = self._attachments.labels[labels[at]]
            if not has_content:
                entry = entries[at]
                has_content = entry.upos != "PUNCT" or at == len(units) - 1
                unit.attachment = CONTENT if has_content else OPENING

    def _link(self, graph: Graph, units: list[ShortUnit], entries: list[UnitEntry]) -> None:
        heads = graph.heads(self._heads)
        scores = self._relations.scores(graph.relation_features(heads))
        for at in range(len(graph.nodes)):
            node = graph.nodes[at]
            node.unit.deprel = ROOT
            if at < len(heads):
                self._forbid(scores, at, self._relations, entries[node.index])
                head = graph.nodes[heads[at]]
                node.unit.head, node.unit.deprel = head.index, self._relations.labels[scores.best_label(at)]


def _is_own(tag: Tag, symbol: str) -> bool:
    own = own_tags(symbol)
    return own is None or (tag.upos in own[0] and tag.xpos.startswith(own[1]))


def _fits(label: str, entry: UnitEntry) -> bool:
    return fits(PUNCT if label == OPENING else label, entry.upos) and (label != "cop" or entry.is_copula)


def _link_function_words(units: list[ShortUnit]) -> None:
    """Attach each function word to the content word before it, and an opening bracket to the long unit after it."""
    content = leader = -1
    reach = list(range(len(units)))  # where the subtree of each starts
    for at in range(len(units)):
        unit = units[at]
        if unit.attachment == CONTENT:
            content = at
            if unit.head >= 0:
                reach[unit.head] = min(reach[unit.head], reach[at])
        elif unit.attachment != OPENING:
            unit.head, unit.deprel = leader if unit.attachment == FIXED else content, unit.attachment
        leader = leader if unit.attachment == FIXED else at
    for at in range(len(units) - 1, -1, -1):
        unit = units[at]
        if unit.attachment == CONTENT:
            content = at
        elif unit.attachment == OPENING:
            head, other = content, units[content]
            while other.deprel in _INSIDE and reach[other.head] > at:
                head, other = other.head, units[other.head]
            unit.head, unit.deprel = head, PUNCT
