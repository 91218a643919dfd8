"""The features of a phrase as an argument of a predicate, and as a conjunct of another argument."""

import cython

from jampar.grammar.syntax import LABELS
from jampar.linear.features import Features, Sheet, Templates
from jampar.linear.passage import Passage
from jampar.semantics.phrases import DOT, INNER, phrases_of
from jampar.semantics.table import clusters, semantic_table
from jampar.support.sparse import SparseTable

if not cython.compiled:
    from jampar.linear.passage import bucket
    from jampar.support.sparse import key_of, mixed

# `particle` is a phrase's particles, `tail` all its function words, and `voice` those that may change its cases.
# `given` is the cases whose particles its dependents have, and `link` is how it depends on its parent.
_COLUMNS = "lemma class meaning cluster topic particle tail voice kind link stop given above above_kind place script"
# `path` is the way from the argument to the predicate in the tree, and `route` has the particles and forms on it.
# `role` is the case that the phrase has for the predicate's parent, and `taken` any that it has for a later predicate.
_PAIR = "path route distance rivals role taken commas"
ROLE_TEMPLATES = Templates(
    _COLUMNS,
    """pair.path, pair.path particle, pair.path particle other.kind other.voice, pair.path particle other.given,
    pair.path particle other.given other.kind other.voice, pair.path particle other.lemma other.voice,
    pair.path particle lemma, pair.path particle class, pair.path particle meaning, pair.path particle topic,
    pair.path particle other.link, pair.path particle other.tail, pair.path particle pair.rivals,
    pair.path particle pair.distance, pair.path particle stop pair.commas, pair.path tail,
    pair.path link other.link, pair.route particle, pair.route other.given, pair.path other.lemma other.voice,
    pair.path other.lemma other.given, pair.path lemma, pair.path cluster, pair.path class other.kind,
    pair.path meaning other.kind other.voice, pair.path meaning other.given, pair.path topic other.given other.kind,
    pair.path other.cluster other.voice, pair.path particle other.topic other.voice, pair.path particle given,
    pair.path particle above_kind other.kind, pair.path particle above, pair.path particle place,
    pair.path pair.role other.link, pair.role other.given other.voice, pair.role particle other.kind other.place,
    pair.taken particle pair.path, pair.role other.lemma, lemma other.lemma, meaning other.lemma other.voice,
    topic other.lemma other.voice, topic other.topic other.voice, meaning other.topic,
    particle other.lemma other.voice, particle pair.distance pair.rivals other.given,
    particle pair.distance other.kind other.link, particle class pair.distance, lemma particle, cluster other.kind,
    particle other.given other.lemma, pair.path other.tail, pair.path other.class other.script other.given,
    particle+1 lemma+1 particle pair.path, pair.path kind link""",
    _PAIR,
)
CONJUNCT_TEMPLATES = Templates(
    _COLUMNS,
    """link, link tail stop, link tail stop pair.path, link tail pair.distance, tail stop class other.class,
    tail stop meaning other.meaning, link tail other.particle, link other.lemma, link lemma, tail stop pair.rivals,
    link pair.rivals pair.path, tail topic other.topic, link tail tail-1 stop-1, link tail tail+1 stop+1,
    link script other.script, link kind other.kind, tail other.tail pair.path""",
    _PAIR,
)

NONE = -1  # the candidate that stands for no argument
_BEFORE, _AFTER, _FAR = 10, 4, 40  # phrases from a predicate: to any argument, and to a topic or one in its own tree
_LONGEST_PATH, _PAIR_VALUES = 4, len(_PAIR.split())
_PLAIN = LABELS[0]


class Pairs:
    def __init__(self, passage: Passage) -> None:
        self.passage, self.phrases = passage, phrases_of(passage)
        self._roles: dict[int, dict[int, int]] = {}  # by predicate and argument: the number of a case, from 1
        self._describe()

    def _describe(self) -> None:
        size, learned = len(self.phrases), semantic_table().learned
        self._sheet, given, self._taken = Sheet(ROLE_TEMPLATES, size), [0] * size, [0] * size
        self._links, self._particles, self._commas = [0] * size, [0] * size, [0] * size
        for at in range(size):
            phrase = self.phrases[at]
            if phrase.parent >= 0 and phrase.case in learned:
                given[phrase.parent] |= 2 << learned.index(phrase.case)
            elif phrase.parent >= 0:
                given[phrase.parent] |= phrase.is_topic and not phrase.case
        table = clusters()
        for at in range(size):
            self._put(at, given[at], table)

    def _put(self, at: int, given: int, table: SparseTable) -> None:
        phrase, passage, sheet = self.phrases[at], self.passage, self._sheet
        head, chunk = passage.items[phrase.head], passage.chunks[phrase.chunk]
        particle = tail = voice = stop = last = commas = 0
        form = head.form
        for place in range(phrase.content + 1, phrase.stop):
            item = passage.items[place]
            if item.word_class.is_symbol:
                stop, commas = item.word_class.fine, commas | item.word_class.is_comma
                continue
            tail, last = mixed(tail, item.word_class.fine if item.form else item.key), item.key
            form = item.form
            if item.word_class.is_particle:
                particle = mixed(particle, item.key)
            elif item.word_class.is_voice:
                voice = mixed(voice, passage.code(item.start))
        link = mixed(mixed(key_of(chunk.kakari), key_of(phrase.relation)), form or last)
        self._links[at], self._particles[at] = link, particle
        self._commas[at] = commas + (self._commas[at - 1] if at else 0)
        parent = self.phrases[phrase.parent] if phrase.parent >= 0 else phrase
        above, cluster = passage.items[parent.head], table.first(head.lemma)
        sheet.put(head.lemma if not head.word_class.is_numeral else 1)
        sheet.put(head.word_class.fine)
        sheet.put(head.meaning)
        sheet.put(cluster + 1)
        sheet.put((cluster >> 8) + 1)
        sheet.put(particle)
        sheet.put(tail)
        sheet.put(voice)
        sheet.put(mixed(head.word_class.coarse, phrase.is_inflected))
        sheet.put(link)
        sheet.put(stop)
        sheet.put(given)
        sheet.put(above.lemma)
        sheet.put(mixed(above.word_class.coarse, parent.is_inflected + 2 * (parent.parent < 0)))
        sheet.put((at == 0) + 2 * (phrase.parent < 0))
        sheet.put(mixed(passage.script(head.start), passage.code(head.end - 1) if head.form == 0 else 0))

    def candidates(self, predicate: int) -> list[int]:
        """The phrases that are weighed as a predicate's arguments, after `NONE`."""
        found, own = [NONE], self.phrases[predicate]
        for at in range(max(0, predicate - _FAR), min(len(self.phrases), predicate + _FAR)):
            phrase = self.phrases[at]
            if at == predicate or phrase.relation == DOT:
                is_weighed = False
            elif phrase.relation == INNER:
                is_weighed = phrase.parent == predicate
            elif phrase.parent == predicate:
                is_weighed = phrase.is_nominal or len(phrase.case) > 0 or phrase.is_topic
            elif at == own.parent:  # what it modifies, and so on up the tree
                is_weighed, own = phrase.is_nominal, phrase
            else:
                is_near = predicate - _BEFORE <= at <= predicate + _AFTER
                is_weighed = phrase.is_nominal and (is_near or (phrase.is_topic and at < predicate))
            if is_weighed:
                found.append(at)
        return found

    def role_features(self, predicate: int, candidates: list[int]) -> Features:
        features, own = Features(ROLE_TEMPLATES, len(candidates)), self.phrases[predicate]
        above = self._roles.get(own.parent)
        for at in candidates:
            if at == NONE:
                for _ in range(_PAIR_VALUES):
                    self._sheet.put_of_pair(0)
                features.add(self._sheet, len(self.phrases) + 1, predicate)
            else:
                self._put_pair(at, predicate, 0 if above is None else 1 + above.get(at, 0))
                features.add(self._sheet, at, predicate)
        return features

    def _put_pair(self, at: int, predicate: int, role: int) -> None:
        one, other, path, route, steps = at, predicate, 1 + (at > predicate), 1, 0
        while one != other and steps < _LONGEST_PATH:
            lower = min(one, other)
            phrase = self.phrases[lower]
            step = (lower == one) + 2 * (len(phrase.relation) > 0 and phrase.relation != _PLAIN)
            path, steps = mixed(path, step), steps + 1
            route = mixed(route, step if lower == at else mixed(step, self._links[lower]))
            one, other = (phrase.parent, other) if lower == one else (one, phrase.parent)
        rivals, own = 0, self._particles[at]
        for between in range(max(min(at, predicate) + 1, predicate - _FAR), min(max(at, predicate), at + _FAR)):
            phrase = self.phrases[between]
            rivals |= (self._particles[between] == own) + 2 * phrase.is_topic + 4 * phrase.is_inflected
        self._sheet.put_of_pair(path if one == other else 3 + (at > predicate))
        self._sheet.put_of_pair(route if one == other else 3 + (at > predicate))
        self._sheet.put_of_pair(1 + bucket(abs(at - predicate)) + 8 * (at > predicate))
        self._sheet.put_of_pair(rivals)
        self._sheet.put_of_pair(role)
        self._sheet.put_of_pair(self._taken[at])
        self._sheet.put_of_pair(min(2, abs(self._commas[max(predicate - 1, 0)] - self._commas[at])))

    def settle(self, predicate: int, roles: dict[int, int]) -> None:
        """Record the case of each argument of a predicate, as a number from 1. Earlier predicates see them."""
        self._roles[predicate] = roles
        for at, case in roles.items():
            self._taken[at] = case

    def conjuncts(self, argument: int) -> list[int]:
        """The phrases that are weighed as an argument's conjuncts."""
        found = []
        for at in range(max(0, argument - _BEFORE), argument):
            phrase = self.phrases[at]
            may_join = phrase.parent == argument or phrase.relation != _PLAIN or not self._particles[at]
            is_noun = phrase.is_nominal and not (phrase.is_topic or phrase.is_inflected)
            if may_join and is_noun and phrase.relation != INNER:
                found.append(at)
        return found

    def conjunct_features(self, argument: int, conjuncts: list[int]) -> Features:
        features = Features(CONJUNCT_TEMPLATES, len(conjuncts))
        for at in conjuncts:
            self._put_pair(at, argument, 0)
            features.add(self._sheet, at, argument)
        return features
