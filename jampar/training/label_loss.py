"""How wrong a word or a connection is, beside the gold's. Losses are in the units of costs."""

from jampar.corpus.conventions import names
from jampar.lookup.candidate import Candidate
from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.results.morpheme import morpheme_of
from jampar.text.normalised import NormalisedText
from jampar.training.target import Label, Labels, folded, pos_bit

BUNSETSU_LOSS = 100
WORD_LOSS = 70
MERGE_LOSS = 230  # for a word across a boundary; more, or unknown words would swallow the parts of new compounds
PREFIX_LOSS = 300  # besides, for swallowing a prefix: the usual slip is to prefer two characters and then one
POS_LOSS = 65  # more than the three below together
LEMMA_LOSS = 25
READING_LOSS = 20
SUBCLASS_LOSS = 15
LABEL_LOSS = 160  # for failing a partial label; they are few, and each must count
USE_LOSS = 40  # for the right word in the wrong use: a command or not, a particle that lists or not

JOINS = 1  # beside the bits of the parts of speech
LEFT_SHIFT = 15
_ANY_POS = (1 << LEFT_SHIFT) - 2


class LabelLoss:
    def __init__(self, labels: Labels) -> None:
        self.labels = labels
        self.words: dict[int, int] = {}  # the answers so far, which the constraint keeps
        self.connections: dict[int, int] = {}

    def word_loss(self, word: Candidate, normalised: NormalisedText, label_number: int, whole: bool) -> int:
        """For a word that starts where the gold's does, and is the whole of it or its head."""
        label = self.labels.all[label_number]
        if label.test is not None:
            tested = word.tested()
            passes = label.test.passes(tested) or label.test.passes(tested._replace(pos=word.last.symbol))
            return 0 if passes else LABEL_LOSS
        if label.symbols is not None:
            found = word.first.symbol, word.last.symbol
            return 0 if all(map(_is_below, found, label.symbols)) else POS_LOSS
        head = morpheme_of(word, False, normalised)
        entry = Entry(head.surface, head.pos, head.reading, head.lemma, head.marks)
        tags = [entry.mark("juman")] if entry.mark("juman") else juman().possible_tags(entry.pos)
        loss = min(_tag_loss(entry, tag, label) for tag in tags)
        if word.index >= 0 and not word.tag.numeral:
            reading = folded(head.reading or head.surface) + normalised.text[word.split : word.end]
            loss += 0 if label.reading == reading or (not whole and label.reading.startswith(reading)) else READING_LOSS
        return loss + USE_LOSS * (whole and _is_misused(word.last.symbol, label))

    def connection(self, left: str, right: str) -> int:
        """Whether two morphemes join, and which of JUMAN's parts of speech each can be beside the other."""
        table = juman()
        bits = JOINS * table.joins(left, right)
        bits |= _pos_bits(right, table.possible_tags(right, after=left))
        return bits | _pos_bits(left, table.possible_tags(left, before=right)) << LEFT_SHIFT


def _is_misused(symbol: str, label: Label) -> bool:
    pos, [listing] = pos_tree()[symbol], names("listing")
    if label.lists is not None and pos.like == pos_tree()[listing].like:
        return label.lists != (symbol == listing)
    return label.commands == names("imperative").isdisjoint(juman().forms.get(str(pos.form), ()))


def _pos_bits(symbol: str, tags: list[str]) -> int:
    """Every part of speech but those that this context takes from the symbol."""
    here, anywhere = ({tag.partition(".")[0] for tag in found} for found in (tags, juman().possible_tags(symbol)))
    return _ANY_POS - sum(map(pos_bit, anywhere - here))


def _tag_loss(entry: Entry, tag: str, label: Label) -> int:
    as_verb = entry.mark("verb") if tag != juman().tag(entry.pos) else ""
    lemma = folded(as_verb or juman().lemma(entry.pos, tag, entry.lemma))
    loss = 0 if tag == label.tag else SUBCLASS_LOSS if tag.partition(".")[0] == label.pos else POS_LOSS
    return loss + LEMMA_LOSS * (lemma != label.lemma)


def _is_below(symbol: str, wanted: str) -> bool:
    return pos_tree()[wanted].index <= pos_tree()[symbol].index < pos_tree()[wanted].stop
