"""The heads that each bunsetsu could have had, and how much more they would cost."""

from typing import NamedTuple

from jampar.dependencies.scorer import DependencyScorer
from jampar.errors import Location
from jampar.grammar.loading import is_shipped
from jampar.limits import NEVER
from jampar.pipeline.engine import Engine
from jampar.results.bunsetsu import inputs_of
from jampar.results.links import sentence_ranges
from jampar.results.parse import Parse
from jampar.workbench.columns import aligned, cited
from jampar.workbench.explain.arc_costs import excesses

_SHOWN = 3  # heads of a bunsetsu


class RivalHead(NamedTuple):
    head: int
    relation: str
    excess: int  # what the cheapest tree with this arc costs beyond the best
    written: int  # the part of the arc's cost that a rule gives
    rules: tuple[Location, ...]  # that give its cost and its name


def rivals(engine: Engine, parse: Parse) -> list[list[RivalHead]]:
    """For each bunsetsu its possible heads, its own first and then the cheapest. The last of a sentence has none."""
    path, scorer = inputs_of(parse.bunsetsu), engine.analysers.dependencies.scorer()
    found: list[list[RivalHead]] = [[] for _ in path]
    for start, stop in sentence_ranges(parse.text, path, engine.analysers):
        if stop - start > 1:
            scorer.read(path[start:stop])
            for (dependent, head), excess in sorted(excesses(scorer.decoder).items()):
                found[start + dependent].append(_rival(scorer, dependent, head, excess)._replace(head=start + head))
    for bunsetsu, own in zip(parse.bunsetsu, found, strict=True):
        own.sort(key=lambda rival: (rival.head != bunsetsu.head, rival.excess))
    return found


def _rival(scorer: DependencyScorer, dependent: int, head: int, excess: int) -> RivalHead:
    fitting = scorer.fitting(dependent, head)
    costing, naming = scorer.rules.costing(fitting), scorer.rules.naming(fitting)
    rules = tuple(dict.fromkeys(rule.location for rule in (costing, naming) if rule is not None))
    return RivalHead(head, scorer.label(dependent, head, head), excess, (costing and costing.cost) or 0, rules)


def explain_heads(engine: Engine, parse: Parse, every_head: bool = False) -> list[str]:
    """A table of each bunsetsu's head and its nearest rivals. Any arc that a user's rule fits is listed too."""
    rows = []
    for at, found in enumerate(rivals(engine, parse)):
        for rank, rival in enumerate(found):
            if every_head or rank < _SHOWN or not all(map(is_shipped, rival.rules)):
                dependent = "" if rank else f"{at} {parse.bunsetsu[at].text}"
                head = f"{rival.head} {parse.bunsetsu[rival.head].text}"
                rows.append((dependent, head, rival.relation, _signed(rival.excess) if rank else "", _sources(rival)))
    return aligned([("bunsetsu", "head", "", "extra cost"), *rows], right=[3]) if rows else []


def _signed(cost: int) -> str:
    return "never" if cost > NEVER // 2 else f"{cost:+}"


def _sources(rival: RivalHead) -> str:
    cost = f" ({_signed(rival.written)})" if rival.written else ""
    return ", ".join(cited(rule) + cost * (at == 0) for at, rule in enumerate(rival.rules))
