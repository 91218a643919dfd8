"""The arcs between the content words of a sentence. Each depends on a later one, as in the Japanese treebanks."""

import cython

from jampar.linear.classifier import Classifier
from jampar.linear.features import Features, Sheet, Templates
from jampar.linear.passage import Passage
from jampar.support.projective import Decoder
from jampar.ud.units import ShortUnit

if not cython.compiled:
    from jampar.linear.passage import bucket
    from jampar.support.sparse import key_of, mixed

HEADS, RELATIONS = "heads", "relations"
CONTENT, OPENING = "content", "opening"  # the attachments that are not the relation to the content word before

# `tail` is the function words after a word, `particle` the last of them, and `stop` its punctuation.
_COLUMNS = "word lemma tag upos class meaning tail particle link stop form opened place kakari ends"
# `ours` says where the other word lies for the arc of our bunsetsu.
_PAIR = "distance ours chunks commas verbs alike topics"
HEAD_TEMPLATES = Templates(
    _COLUMNS,
    """pair.ours, pair.distance pair.ours ends other.ends, pair.ours pair.chunks ends other.place, pair.ours tail,
    pair.ours particle stop other.upos, pair.ours tag other.tag, pair.ours other.tail, pair.ours other.word,
    pair.ours word, pair.ours kakari other.kakari other.ends, pair.ours tail other.tail,
    pair.ours other.link other.stop ends, pair.ours upos particle other.upos other.particle,
    pair.ours other.class place, pair.distance tail stop, pair.distance tag tail other.tag, pair.distance word,
    pair.distance other.word ends, pair.distance tag other.tag other.ends pair.chunks,
    pair.distance upos other.upos other.upos-1 pair.chunks, pair.distance tag tag+1 pair.chunks other.ends,
    pair.distance word+1 ends pair.ours, pair.distance other.word+1 ends,
    pair.distance tag other.tag other.tag+1 pair.chunks, pair.distance tag-1 tag ends other.ends, tail other.tail,
    tail stop other.tail other.stop, tail other.lemma, lemma other.lemma, lemma tail other.upos,
    lemma particle other.lemma, particle other.tag other.link, particle stop other.upos other.form other.stop,
    upos form stop other.upos other.form other.stop, particle stop pair.commas other.stop,
    particle upos pair.verbs other.upos, particle pair.alike other.upos pair.verbs, particle pair.topics other.upos,
    tag tail other.tag other.ends, class other.class pair.chunks, meaning particle other.meaning,
    meaning particle other.lemma, word other.tag other.ends, tag other.word pair.chunks,
    stop opened other.stop other.opened, particle other.upos other.particle other.lemma+1,
    particle other.upos other.particle-1 pair.ours, particle other.link other.upos other.upos+1 other.ends,
    particle lemma+1 pair.chunks, lemma other.tail, kakari stop other.ends other.upos other.link pair.chunks""",
    _PAIR,
)
RELATION_TEMPLATES = Templates(
    _COLUMNS,
    """upos, tag, lemma, tail, tag tail, lemma tail, class tail, upos tail other.upos, tag other.tag ends,
    tail stop, upos particle other.upos other.link, particle other.lemma, lemma other.upos, tail other.tail,
    other.lemma upos, upos form kakari ends other.upos, upos link other.upos, upos ends pair.chunks other.upos stop,
    meaning particle, particle pair.alike pair.topics other.upos, particle pair.distance other.upos,
    particle other.tag, particle particle+1 pair.distance, particle other.particle-1 pair.distance, particle tag-1,
    tag tag+1 pair.distance, particle lemma-1, particle other.tail, particle upos-1 particle-1,
    class ends other.class, lemma other.lemma, particle pair.cases other.upos,
    upos particle other.upos other.particle other.kakari, tag lemma+1, tag stop other.upos,
    particle pair.cases other.link, particle meaning other.upos pair.cases""",
    _PAIR + " cases",
)

_NEAR, _NEAR_CHUNKS, _REACH = 4, 9, 60  # of the heads that are weighed, and of any arc
_UNWEIGHED, _DISOBEDIENT = 1 << 20, 1 << 30  # costs of an arc
_PUNCT, _VERB = key_of("PUNCT"), key_of("VERB")


@cython.no_gc
@cython.cclass
class ContentWord:
    """A content word, with the words that attach to it from the right."""

    index: int  # among the units
    unit: ShortUnit
    chunk: int
    target: int  # the chunk that ours depends on, among those that have a node
    ends: bool  # whether it is the last node of its chunk
    particle: int
    commas: int  # these count the nodes up to this one
    verbs: int
    topics: int


class Graph:
    def __init__(self, passage: Passage, units: list[ShortUnit]) -> None:
        self.passage = passage
        self.nodes: list[ContentWord] = []
        self._describe(units)

    def _describe(self, units: list[ShortUnit]) -> None:
        self._lasts = [-1] * len(self.passage.chunks)  # the last node of each chunk
        for index in range(len(units)):
            unit = units[index]
            if unit.attachment == CONTENT:
                node = ContentWord.__new__(ContentWord)
                node.index, node.unit, node.chunk = index, unit, unit.first.chunk
                self._lasts[node.chunk] = len(self.nodes)
                self.nodes.append(node)
        self._sheet = Sheet(RELATION_TEMPLATES, len(self.nodes))  # which has every column of the heads' templates
        for at in range(len(self.nodes)):
            node = self.nodes[at]
            node.ends, node.target = self._lasts[node.chunk] == at, self._target(node.chunk)
            self._put(units, at)

    def _target(self, own: int) -> int:
        """The chunk that one depends on. A chunk of function words, as in 本に|関する, is part of the one before."""
        chunk = self.passage.chunks[own]
        while chunk.head >= 0:
            found = chunk.head
            while found > max(own, chunk.head - _NEAR) and self._lasts[found] < 0:
                found -= 1
            if found > own and self._lasts[found] >= 0:
                return found
            chunk = self.passage.chunks[chunk.head]
        return -1

    def _put(self, units: list[ShortUnit], at: int) -> None:
        node = self.nodes[at]
        unit, before = node.unit, self.nodes[at - 1] if at else None
        tail = particle = link = stop = commas = topics = 0
        form = unit.last.form
        for index in range(node.index + 1, self.nodes[at + 1].index if at + 1 < len(self.nodes) else len(units)):
            other = units[index]
            if other.tag.universal != _PUNCT:
                tail, particle, form = mixed(tail, other.key), mixed(other.key, other.tag.key), other.last.form
                link, topics = link or mixed(other.first.word_class.fine, 1), other.first.word_class.is_topic
            elif other.attachment != OPENING:
                stop, commas = mixed(stop, other.first.word_class.fine), commas | other.first.word_class.is_comma
        node.particle, node.commas, node.topics, node.verbs = particle, commas, topics, unit.tag.universal == _VERB
        if before is not None:
            node.commas, node.topics = node.commas + before.commas, node.topics + before.topics
            node.verbs += before.verbs
        chunk, previous = self.passage.chunks[node.chunk], units[node.index - 1] if node.index else unit
        self._sheet.put(unit.key)
        self._sheet.put(unit.last.lemma if unit.start == unit.last.start and unit.end == unit.last.end else unit.key)
        self._sheet.put(unit.tag.key)
        self._sheet.put(unit.tag.universal)
        self._sheet.put(unit.last.word_class.fine)
        self._sheet.put(unit.last.meaning)
        self._sheet.put(tail)
        self._sheet.put(particle)
        self._sheet.put(link)
        self._sheet.put(stop)
        self._sheet.put(form)
        self._sheet.put(previous.attachment == OPENING)
        self._sheet.put(unit.place + 3 * unit.opens)
        self._sheet.put(mixed(key_of(chunk.kakari), key_of(chunk.relation)))
        self._sheet.put(node.ends + 2 * (tail != 0) + 4 * (at == len(self.nodes) - 1))

    def candidates(self, own: int) -> list[int]:
        """The nodes that are weighed as a node's head."""
        node, found, last = self.nodes[own], [], len(self.nodes) - 1
        for at in range(own + 1, min(last, own + _REACH + 1)):
            other = self.nodes[at]
            is_near = node.ends or at - own < _NEAR or other.chunk <= node.chunk + 1
            is_head = other.ends or other.unit.place == 1 or other.particle != 0
            is_likely = is_near and is_head and other.chunk - node.chunk <= _NEAR_CHUNKS
            if is_likely or at - own <= _NEAR or other.chunk in (node.target, node.chunk):
                found.append(at)
        found.append(last)
        return found

    def _put_pair(self, own: int, head: int) -> None:
        node, other, previous, alike = self.nodes[own], self.nodes[head], self.nodes[head - 1], 0
        for at in range(own + 1, min(head, own + _REACH)):
            between = self.nodes[at]
            alike |= between.particle == node.particle
        self._sheet.put_of_pair(bucket(head - own))
        self._sheet.put_of_pair(mixed(self._ours(node, other), other.ends + 2 * node.ends))
        self._sheet.put_of_pair(bucket(other.chunk - node.chunk))
        self._sheet.put_of_pair(min(previous.commas - node.commas, 2))
        self._sheet.put_of_pair(min(previous.verbs - node.verbs, 2))
        self._sheet.put_of_pair(alike)
        self._sheet.put_of_pair(min(previous.topics - node.topics, 1))

    def _ours(self, node: ContentWord, other: ContentWord) -> int:
        if other.chunk == node.chunk:
            return 0
        if other.chunk == node.target or node.target < 0:
            return 1 + (node.target < 0)
        if other.chunk < node.target:
            return 3 + (other.target == node.target)
        target = self.nodes[self._lasts[node.target]]
        return 5 + (other.chunk == target.target)

    def head_features(self, own: int, candidates: list[int]) -> Features:
        features = Features(HEAD_TEMPLATES, len(candidates))
        for head in candidates:
            self._put_pair(own, head)
            features.add(self._sheet, own, head)
        return features

    def relation_features(self, heads: list[int]) -> Features:
        """The features of the arc from each node but the last."""
        features, cases, later = Features(RELATION_TEMPLATES, len(heads)), [0] * len(heads), [0] * len(self.nodes)
        for own in range(len(heads) - 1, -1, -1):  # the case particles of the later dependents of its head, as bits
            node, cases[own] = self.nodes[own], later[heads[own]]
            later[heads[own]] |= (1 << node.particle % 29) * (node.particle != 0 and node.unit.tag.universal != _VERB)
        for own in range(len(heads)):
            self._put_pair(own, heads[own])
            self._sheet.put_of_pair(cases[own])
            features.add(self._sheet, own, heads[own])
        return features

    def heads(self, classifier: Classifier) -> list[int]:
        """The head of each node but the last, in the best projective tree that keeps the firm arcs."""
        size = len(self.nodes)
        decoder = Decoder(min(size, _REACH), True)
        decoder.start(size, 1)
        for head in range(size):
            for own in range(decoder.first_dependent(head), head):
                decoder.put(own, head, _UNWEIGHED + self._penalty(own, head))
        for own in range(size - 2):  # the last but one has no choice
            candidates = self.candidates(own)
            scores = classifier.scores(self.head_features(own, candidates))
            for at in range(len(candidates)):
                head = candidates[at]
                decoder.put(own, head, self._penalty(own, head) - scores.get(at, 0))
        decoder.decode()
        return decoder.heads(0)

    def _penalty(self, own: int, head: int) -> int:
        node, other = self.nodes[own], self.nodes[head]
        chunk = self.passage.chunks[node.chunk]
        return _DISOBEDIENT * (chunk.is_firm and other.chunk != (node.target if node.ends else node.chunk))
