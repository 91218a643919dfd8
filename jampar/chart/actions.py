"""What the grammar can do when a dot meets a morpheme or a nonterminal. Each answer is worked out once."""

import cython

from jampar.chart.structs import FLAG_BITS, NONE, SYMBOL_BITS
from jampar.grammar.tables import ChartTables
from jampar.support.memory import Memory

if not cython.compiled:
    from jampar.chart.structs import Action, ActionList, Edge, action_list_array, new_action, new_action_list
    from jampar.support.arena import Array, Ints, ints

_BUCKETS = 1 << 11


class Actions:
    state_prediction: Ints
    predictions: Ints
    prediction_words: int
    bunsetsu_prediction: int
    noun_prediction: int
    fallback_root: int
    _tables: ChartTables  # owns the arrays below
    _children: Ints
    _morpheme_children: Ints
    _parents: Ints
    _symbol_states: Ints
    _place_set: Ints
    _place_symbols: Ints
    _completions: Ints
    _state_lookahead: Ints
    _state_bit: Ints
    _rule_symbol: Ints
    _rule_cost: Ints
    _symbol_lookahead: Ints
    _symbol_flags: Ints
    _memory: Memory
    _known: Array[ActionList]
    _last: Action  # of the list being made

    def __init__(self, tables: ChartTables) -> None:
        self._tables, self._memory = tables, Memory()
        self.state_prediction, self.predictions = ints(tables.state_prediction), ints(tables.predictions)
        self.prediction_words, self.fallback_root = tables.prediction_words, tables.fallback_root
        self.bunsetsu_prediction, self.noun_prediction = tables.bunsetsu_prediction, tables.noun_prediction
        self._children, self._completions = ints(tables.children), ints(tables.completions)
        self._morpheme_children, self._parents = ints(tables.morpheme_children), ints(tables.parents)
        self._symbol_states = ints(tables.symbol_states)
        self._place_set, self._place_symbols = ints(tables.place_set), ints(tables.place_symbols)
        self._state_lookahead, self._state_bit = ints(tables.state_lookahead), ints(tables.state_bit)
        self._rule_symbol, self._rule_cost = ints(tables.rule_symbol), ints(tables.rule_cost)
        self._symbol_lookahead, self._symbol_flags = ints(tables.symbol_lookahead), ints(tables.symbol_flags)
        self._known = action_list_array(self._memory.arena, 2 * _BUCKETS)

    def of(self, dot: int, inactive: Edge) -> ActionList:
        read: int = 2 * inactive.last.category.index if inactive.symbol == NONE else 2 * inactive.symbol + 1
        # Most edges meet the root, whose lists have the first half of the buckets to themselves.
        key, bucket = (dot << 32) + read, (dot * 2531 + read & _BUCKETS - 1) + (_BUCKETS if dot != 0 else 0)
        last = known = self._known[bucket]
        while known and known.key != key:
            last, known = known, known.next
        if not known:
            known = self._worked_out(dot, inactive)
            known.key = key
            if last:  # at the end, since what is met first is met most
                last.next = known
            else:
                self._known[bucket] = known
        return known

    def _worked_out(self, dot: int, inactive: Edge) -> ActionList:
        actions = new_action_list(self._memory.arena)
        if inactive.symbol == NONE:
            states, sets = self._morpheme_children, inactive.last.category.sets
            for at in range(states[dot], states[dot + 1]):
                if sets[self._place_set[states[at]] >> 5] >> (self._place_set[states[at]] & 31) & 1:
                    self._add_state(actions, states[at])
        else:
            states = self._symbol_states
            for at in range(states[inactive.symbol], states[inactive.symbol + 1]):
                if self._parents[states[at]] == dot:
                    self._add_state(actions, states[at])
        return actions

    def _add_state(self, actions: ActionList, state: int) -> None:
        if self._children[state] < self._children[state + 1]:
            action = self._add(actions)
            action.state, action.lookahead, action.bit = state, self._state_lookahead[state], self._state_bit[state]
            for at in range(self._children[state], self._children[state + 1]):
                action.flags |= self._takes(self._children[at])
        for at in range(self._completions[state], self._completions[state + 1]):
            action, rule = self._add(actions), self._completions[at]
            action.rule, action.symbol, action.cost = rule, self._rule_symbol[rule], self._rule_cost[rule]
            action.flags, action.lookahead = self._symbol_flags[action.symbol], self._symbol_lookahead[action.symbol]
            action.bit = action.symbol

    def _takes(self, state: int) -> int:
        takes = 0
        for at in range(self._place_symbols[state], self._place_symbols[state + 1]):
            takes |= 1 << (self._place_symbols[at] & SYMBOL_BITS - 1)
        return takes << FLAG_BITS

    def _add(self, actions: ActionList) -> Action:
        action = new_action(self._memory.arena)
        action.state = action.symbol = action.rule = NONE
        if actions.first:  # in the order of memory, which the processor reads ahead
            self._last.next = action
        else:
            actions.first = action
        self._last = action
        return action
