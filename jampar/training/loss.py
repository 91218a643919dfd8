"""The constraint that adds a path's loss to its cost, or takes it off."""

from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.training.label_loss import (
    BUNSETSU_LOSS,
    JOINS,
    LEFT_SHIFT,
    MERGE_LOSS,
    POS_LOSS,
    PREFIX_LOSS,
    WORD_LOSS,
    LabelLoss,
)
from jampar.training.target import BUNSETSU, EDGE, FREE, NOTHING, OPEN, Target

_MORE_THAN_TAGS = 1 << 13


class Loss(Constraint):
    """With a large `factor` the search finds the gold's path, and with -1 its most dangerous rival."""

    def __init__(self, target: Target, label_loss: LabelLoss, factor: int, ceiling: int) -> None:
        self.factor = factor
        self.ceiling = ceiling  # a word or connection that loses more is forbidden
        self._label_loss, self._words, self._connections = label_loss, label_loss.words, label_loss.connections
        self._normalised = target.normalised
        self._cuts, self._labels, self._ends = target.cuts, target.labels, target.ends
        self._pos_bits, self._after_prefix = target.pos_bits, target.after_prefix
        self._in_our_units = target.in_our_units

    def is_mild(self) -> bool:
        return self.factor < 0

    def word_cost(self, word: Candidate) -> int:
        loss = self.of_word(word)
        return NEVER if loss > self.ceiling else self.factor * loss

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        loss = self.of_connection(left, right, across)
        return NEVER if loss > self.ceiling else self.factor * loss

    def of_word(self, word: Candidate) -> int:
        loss = 0
        for position in range(word.start + 1, word.end):
            cut = self._cuts[position]
            if cut != NOTHING and cut != FREE and cut != OPEN:
                loss += MERGE_LOSS + BUNSETSU_LOSS * (cut == BUNSETSU) + PREFIX_LOSS * self._after_prefix[position]
        label = self._labels[word.start]
        if loss > 0 or label < 0:
            return loss
        whole = word.end == self._ends[word.start]
        key = label
        key = key * _MORE_THAN_TAGS + word.last.index
        key = (key << 26 ^ word.form_id ^ word.entry_class.sense) << 1 | whole
        known = self._words.get(key)
        if known is None:
            known = self._words[key] = self._label_loss.word_loss(word, self._normalised, label, whole)
        return known

    def of_connection(self, left: Candidate, right: Candidate, across: bool) -> int:
        cut = self._cuts[right.start]
        loss = BUNSETSU_LOSS * (cut < EDGE and across != (cut == BUNSETSU))
        if self._in_our_units:
            return loss + WORD_LOSS * (cut == NOTHING)
        bits = self._context(left, right)
        if cut != FREE and (not across and bits & JOINS != 0) != (cut == NOTHING):
            loss += WORD_LOSS
        if self._pos_bits[right.start] & ~bits:
            loss += POS_LOSS
        if left.start < left.end and self._pos_bits[left.start] & ~(bits >> LEFT_SHIFT):
            loss += POS_LOSS
        return loss

    def _context(self, left: Candidate, right: Candidate) -> int:
        key = left.last.index * _MORE_THAN_TAGS + right.tag.index
        known = self._connections.get(key)
        if known is None:
            known = self._connections[key] = self._label_loss.connection(left.last.symbol, right.tag.symbol)
        return known
