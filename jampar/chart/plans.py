"""What the grammar can do with one inactive edge, worked out once for each kind of surroundings.

A plan is kept under a sum of tokens: those of the dot, of the edge's category or symbol, of what can
come after the edge, and for a rule that only starts here, of what is waiting before it.
"""

import cython

from jampar.chart.forest import Edge, Leaf
from jampar.grammar.automaton import Filter, Rule, State, Symbol
from jampar.limits import NEVER


@cython.no_gc
@cython.cclass
class Move:
    """Makes an active edge with `state`, or an inactive one with `symbol` by `rule`."""

    state: State | None
    symbol: Symbol | None
    rule: Rule | None
    cost: int  # NEVER in the one move of an empty plan
    next: "Move | None"
    key: int  # of the plan, in its first move


def new_plan(key: int, dot: State, stable: Edge, wishes: list[Filter] | None, selective: bool) -> Move:
    """The chain of the dot's moves over `stable`. With `wishes`, only of rules that one of them can use."""
    first, last = None, stable.last
    states = dot.after_morpheme(last.category) if stable.symbol is None else dot.after_symbol(stable.symbol)
    for state in reversed(states):
        if wishes is not None and not _is_wished(state, wishes):
            continue
        for completion in reversed(state.completions):
            symbol = completion.symbol
            if not selective or (last.closes and symbol.closes) or _may_precede(last, symbol.followers):
                first = _move(None, symbol, completion.rule, completion.cost, first)
        if state.continues and (not selective or _may_precede(last, state.next_tests)):
            first = _move(state, None, None, 0, first)
    if first is None:
        first = _move(None, None, None, NEVER, None)
    first.key = key
    return first


def _move(state: State | None, symbol: Symbol | None, rule: Rule | None, cost: int, following: Move | None) -> Move:
    move = Move.__new__(Move)
    move.state, move.symbol, move.rule, move.cost, move.next = state, symbol, rule, cost, following
    return move


def _is_wished(state: State, wishes: list[Filter]) -> bool:
    for wish in wishes:  # noqa: SIM110
        if wish.overlaps(state.index, state.heads):
            return True
    return False


def _may_precede(leaf: Leaf, tests: Filter) -> bool:
    follower = leaf.follower
    while follower is not None:
        if tests.overlaps(follower.category.index, follower.category.mask):
            return True
        follower = follower.next
    return False
