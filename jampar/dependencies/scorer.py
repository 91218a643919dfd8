"""The costs of a sentence's arcs, and its cheapest tree."""

import cython

from jampar.dependencies import layout
from jampar.dependencies.attributes import BunsetsuFeatures, BunsetsuInput, Pair
from jampar.dependencies.linear import LinearScorer
from jampar.dependencies.network import Network, zeros
from jampar.dependencies.rules import Rules, Sides
from jampar.dependencies.stretches import Stretches
from jampar.grammar.syntax import LABELS
from jampar.support.projective import Decoder

if not cython.compiled:
    from jampar.dependencies.attributes import read_features
    from jampar.dependencies.network import clear, raise_to, vector

REACH = 30  # bunsetsu; only the end of a sentence takes dependents from further

_WORD, _CONTEXT, _STATE, _HIDDEN, _LIMIT = layout.WORD, layout.CONTEXT, layout.STATE, layout.HIDDEN, layout.LIMIT
_WEIGHT_BITS, _COST_SHIFT = layout.WEIGHT_BITS, layout.VALUE_BITS - layout.COST_BITS
_DEPENDENT, _HEAD, _BETWEEN, _ROLES = 0, _HIDDEN, 2 * _HIDDEN, 3 * _HIDDEN
_LABELS = LABELS

Arc = tuple[int, str]  # a head and a label


class DependencyScorer:
    """Scores the arcs of one sentence at a time, and keeps its arrays for the next."""

    def __init__(self, network: Network, linear: LinearScorer, rules: Rules) -> None:
        self.network, self.linear, self.rules = network, linear, rules
        self.decoder = Decoder(REACH, True)
        self.size = 0
        self._phrases: list[BunsetsuFeatures] = []
        self._sides: list[Sides] = []
        self._pair, self._stretches = Pair(), Stretches()
        self._states, self._roles = zeros(_STATE), zeros(_ROLES)
        self._passed, self._hidden = zeros(_HIDDEN), zeros(_HIDDEN)

    def read(self, sentence: list[BunsetsuInput]) -> None:
        """Give the decoder the cost of every arc of a sentence."""
        self.size = size = len(sentence)
        read_features(sentence, self._phrases)
        self.network.find_rows(self._phrases, size)
        self._sides = [self.rules.sides(self._phrases[at], sentence[at], at == 0, at == size - 1) for at in range(size)]
        self._stretches.read(self._phrases, size)
        if size * _STATE > len(self._states):
            self._states, self._roles = zeros(size * _STATE), zeros(size * _ROLES)
        self._encode()
        self.linear.read(self._phrases, size)
        self.decoder.start(size, 1)
        for head in range(1, size):
            for dependent in range(head - 1, self.decoder.first_dependent(head) - 1, -1):
                self._step(dependent, head)
                self.linear.find_weights(dependent, head, self._pair)
                self._join(dependent, head)
                score = (self.network.output(vector(self._hidden, 0), 0) >> _WEIGHT_BITS) + self.linear.score()
                self.decoder.put(dependent, head, self.written(dependent, head) - (score >> _COST_SHIFT))

    def _encode(self) -> None:
        """Run the recurrent layers. A state is [before, word, after], and each reads two neighbouring parts."""
        network, last = self.network, self.size - 1
        for at in range(self.size):
            network.embed(self._phrases[at], self._state(at, _CONTEXT))
        clear(self._state(0, 0), _CONTEXT)
        clear(self._state(last, _CONTEXT + _WORD), _CONTEXT)
        for at in range(last):
            back = last - at
            network.forward.apply(self._state(at, 0), self._state(at + 1, 0), 0, _CONTEXT, 0)
            network.backward.apply(self._state(back, _CONTEXT), self._state(back - 1, _CONTEXT + _WORD), 0, _CONTEXT, 0)
        for at in range(self.size):  # the first can only depend, and the last only be a head
            start, stop = _HEAD if at == last else _DEPENDENT, _HEAD if at == 0 else _BETWEEN if at == last else _ROLES
            network.roles.apply(self._state(at, 0), self._role(at, 0), start, stop, -_LIMIT)

    def _state(self, at: int, part: int) -> memoryview:
        return vector(self._states, at * _STATE + part)

    def _role(self, at: int, role: int) -> memoryview:
        return vector(self._roles, at * _ROLES + role)

    def _step(self, dependent: int, head: int) -> None:
        """Move on to the next arc to a head, from the nearest."""
        if dependent == head - 1:
            clear(vector(self._passed, 0), _HIDDEN)
        else:
            raise_to(vector(self._passed, 0), self._role(dependent + 1, _BETWEEN), _HIDDEN)
        self._pair.read(self._phrases, dependent, head)

    def _join(self, dependent: int, head: int) -> None:
        one, other = self._role(dependent, _DEPENDENT), self._role(head, _HEAD)
        self.network.join(one, other, vector(self._passed, 0), self._pair, vector(self._hidden, 0))

    def fitting(self, dependent: int, head: int) -> int:
        """The rules that fit an arc, as bits."""
        sides = self._sides[dependent]
        stretches = self._stretches.kinds(dependent, head) if self._stretches.found else 0
        if not (sides.may_depend or stretches):
            return 0
        return self.rules.fitting(sides, self._sides[head], head == dependent + 1, stretches)

    def written(self, dependent: int, head: int) -> int:
        """The part of an arc's cost that a rule gives."""
        fitting = self.fitting(dependent, head)
        rule = self.rules.costing(fitting) if fitting else None
        return 0 if rule is None else rule.cost or 0

    def arcs(self, offset: int) -> list[Arc | None]:
        """The cheapest tree, with `offset` added to each head."""
        self.decoder.decode()
        heads = self.decoder.heads(0)
        arcs: list[Arc | None] = [None] * self.size
        for head in range(1, self.size):
            stepped = head
            for dependent in range(head - 1, self.decoder.first_dependent(head) - 1, -1):
                chosen = heads[dependent]
                if chosen > head:  # an arc from further would cross this one's
                    break
                if chosen == head:
                    arcs[dependent], stepped = (offset + head, self.label(dependent, head, stepped)), dependent
        return arcs

    def label(self, dependent: int, head: int, stepped: int) -> str:
        """Choose an arc's label. `stepped` is the dependent last labelled with this head, or else the head."""
        for between in range(stepped - 1, dependent - 1, -1):
            self._step(between, head)
        fitting = self.fitting(dependent, head)
        rule = self.rules.naming(fitting) if fitting else None
        if rule is not None and rule.label is not None:
            return rule.label
        self._join(dependent, head)
        best, most = 0, self.network.output(vector(self._hidden, 0), 1)
        for label in range(1, len(_LABELS)):
            score = self.network.output(vector(self._hidden, 0), 1 + label)
            if score > most:
                best, most = label, score
        return _LABELS[best]
