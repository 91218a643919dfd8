"""What the grammar can do with one inactive edge, worked out once for each kind of surroundings.

A list of actions is kept under a sum of tokens: those of the dot, of the edge's category or symbol, of what can
come after the edge, and for a rule that only starts here, of what is waiting before it.
"""

import cython

from jampar.chart.forest import Edge
from jampar.grammar.automaton import Rule, State, Symbol, SymbolSet
from jampar.lattice.leaves import Leaf
from jampar.limits import NEVER


@cython.no_gc
@cython.cclass
class Action:
    """Makes an active edge with `state`, or an inactive one with `symbol` by `rule`."""

    state: State | None
    symbol: Symbol | None
    rule: Rule | None
    cost: int  # NEVER in the one action of an empty list of actions
    next: "Action | None"
    key: int  # of the list of actions, in its first action


def new_actions(key: int, dot: State, inactive: Edge, predictions: list[SymbolSet] | None, selective: bool) -> Action:
    """The chain of the dot's actions over `inactive`. With `predictions`, only of rules that one of them can use."""
    first, last = None, inactive.last
    states = dot.after_morpheme(last.category) if inactive.symbol is None else dot.after_symbol(inactive.symbol)
    for state in reversed(states):
        if predictions is not None and not _is_predicted(state, predictions):
            continue
        for completion in reversed(state.completions):
            symbol = completion.symbol
            if not selective or (last.closes and symbol.closes) or _may_precede(last, symbol.followers):
                first = _action(None, symbol, completion.rule, completion.cost, first)
        if state.continues and (not selective or _may_precede(last, state.next_tests)):
            first = _action(state, None, None, 0, first)
    if first is None:
        first = _action(None, None, None, NEVER, None)
    first.key = key
    return first


def _action(
    state: State | None, symbol: Symbol | None, rule: Rule | None, cost: int, following: Action | None
) -> Action:
    action = Action.__new__(Action)
    action.state, action.symbol, action.rule, action.cost, action.next = state, symbol, rule, cost, following
    return action


def _is_predicted(state: State, predictions: list[SymbolSet]) -> bool:
    for prediction in predictions:  # noqa: SIM110
        if prediction.overlaps(state.index, state.heads):
            return True
    return False


def _may_precede(leaf: Leaf, tests: SymbolSet) -> bool:
    follower = leaf.follower
    while follower is not None:
        if tests.overlaps(follower.category.index, follower.category.mask):
            return True
        follower = follower.next
    return False
