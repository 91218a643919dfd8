"""What the best path costs, and why another parse lost."""

from collections.abc import Iterator

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.errors import TextError
from jampar.lookup.candidate import Candidate
from jampar.pipeline.engine import Engine
from jampar.results.morpheme import candidate_of
from jampar.results.parse import Parse
from jampar.text.escaping import visible
from jampar.text.normalised import normalise
from jampar.workbench.columns import aligned
from jampar.workbench.explain.account import Account, CostItem
from jampar.workbench.explain.causes import COSTLY, cheaper_use, without_kana_nouns
from jampar.workbench.explain.obstacles import dead_ends, guessed_words, missing_words, refuse_vague
from jampar.workbench.searching import best_paths, constrained_path
from jampar.workbench.words import tagged

_RANKS_COUNTED = 200


def explain_best(engine: Engine, text: str, every_rule: bool = False) -> Iterator[str]:
    account = Account(engine, text, best_paths(engine, text)[0])
    [parse] = engine.parse(text)
    yield visible(str(parse))
    yield ""
    rows = [(str(i.cost), i.kind, i.label, i.source) for i in account.items if every_rule or not i.minor]
    sums = ", ".join(f"{kind} {cost}" for kind, cost in account.subtotals().items())
    *lines, total = aligned([*rows, (str(account.total), "total")], right=[0])
    yield from [*lines, f"{total} = {sums}"]
    if note := split_note(account, parse):
        yield from ["", note]


def split_note(account: Account, parse: Parse) -> str:
    """A word of warning where the items are not those of the morphemes shown."""
    costed = [part for words in account.bunsetsu for word in words for part in _parts(word)]
    same_cuts = [end for end, _ in costed] == _ends(parse)
    if same_cuts and [symbol for _, symbol in costed] == [morpheme.pos for morpheme in parse.morphemes]:
        return ""
    return "A compound is costed at its cheapest split, as listed; its relations then chose the split shown."


def _parts(word: Candidate) -> list[tuple[int, str]]:
    """Where each of its morphemes ends, and what it is."""
    return [(word.split, word.tag.symbol), (word.end, word.last.symbol)][: 1 + (word.split < word.end)]


def _ends(parse: Parse) -> list[int]:
    words = dict.fromkeys(word for word in map(candidate_of, parse.morphemes) if word is not None)
    return [end for word in words for end in sorted({word.split, word.end})]


def explain_loss(engine: Engine, text: str, written: str) -> Iterator[str]:
    return explain_expected(engine, text, ExpectedParse(written, text))


def explain_expected(engine: Engine, text: str, expected: ExpectedParse) -> Iterator[str]:
    best = Account(engine, text, best_paths(engine, text)[0])
    if expected.normalised.text != normalise(text):
        raise TextError(f"the expected parse spells {expected.text!r}, and not {text!r}")
    [parse] = engine.parse(text)
    yield f"best      {visible(str(parse))}"
    if expected.is_met_by(parse):
        others = list(expected.other_differences(engine.parse(expected.text)[0]))
        verdict = "has the expected words and bunsetsu, but:" if others else "is the expected parse."
        yield from ["", f"The best path {verdict}", *others, *guessed_words(engine, expected)]
        if any(bunsetsu.fallback for bunsetsu in parse.bunsetsu):
            yield from ["But it needs a fallback.", *dead_ends(engine, ExpectedParse(str(parse)))]
        return
    refuse_vague(engine, expected)
    if _only_cuts_more(parse, expected):
        yield "          It has every expected cut, and more. What follows takes each piece for one word."
    yield from _causes(engine, text, expected, best)


def explain_causes(engine: Engine, text: str, expected: ExpectedParse) -> Iterator[str]:
    """Say why an expected parse is not the best, without showing the best."""
    return _causes(engine, text, expected, Account(engine, text, best_paths(engine, text)[0]))


def _causes(engine: Engine, text: str, expected: ExpectedParse, best: Account) -> Iterator[str]:
    if missing := list(missing_words(engine, expected)):
        yield from ["", *missing]
        return
    plain = without_kana_nouns(engine, expected)
    trace = constrained_path(engine, text, ExpectedConstraint(expected))
    if trace is None:
        yield from ["", *guessed_words(engine, expected), *dead_ends(engine, plain)]
        return
    missing = list(guessed_words(engine, expected))
    nouns = [tagged(word, expected.normalised) for word in trace.words[1:-1] if not plain.allows(word)]
    is_costly = trace.cost - best.trace.cost >= COSTLY
    if nouns and is_costly and not constrained_path(engine, text, ExpectedConstraint(plain)):
        missing += [*dead_ends(engine, plain), f"The rules allow it only with {' and '.join(nouns)}."]
    missing = missing or list(cheaper_use(engine, expected, best.trace, trace))
    yield from _outranked(engine, expected, best, Account(engine, text, trace), missing)


def _only_cuts_more(parse: Parse, expected: ExpectedParse) -> bool:
    if any(piece.pos for piece in expected.pieces) or len(parse.bunsetsu) != len(expected.bunsetsu):
        return False
    cuts = {piece.end for piece in expected.pieces} <= set(_ends(parse))
    return cuts and all(
        b.end == expected.normalised.offset(end) for b, (_, end) in zip(parse.bunsetsu, expected.bunsetsu, strict=True)
    )


def _outranked(
    engine: Engine, expected: ExpectedParse, best: Account, rival: Account, missing: list[str]
) -> Iterator[str]:
    excess = rival.total - best.total
    yield from [f"expected  {rival.line}", "", *missing]
    if excess >= 0 and _packed(rival) == _packed(best):
        yield "It is the best path but for the inside of a compound noun, whose splits share one rank."
        yield "`jampar compound -n 10` ranks the splits, with the costs of their relations."
    elif excess >= 0:
        yield f"It has {_rank(engine, expected.text, excess)}: it costs {rival.total}, which is {excess} more."
    elif mine := [word for words in rival.bunsetsu for word in words if word.entry_class.from_user]:
        yield f"It would cost {-excess} less if your word {tagged(mine[0], expected.normalised)} were favoured here."
        yield "A user's word is not favoured where it cuts across a known word; give it a cost of its own."
    else:
        yield f"It costs {-excess} less, but the search pruned it; --no-prune finds it."
    if rival.items != best.items:
        yield from ["", *_differences(best, rival)]


def _packed(account: Account) -> list[list[tuple[int, str]]]:
    """Where each morpheme ends and what it is, with a run of nouns and affixes as one."""
    phrases = []
    for words in account.bunsetsu:
        tags = [(end, "" if word.tag.compoundable else symbol) for word in words for end, symbol in _parts(word)]
        phrases.append([tag for tag, after in zip(tags, [*tags[1:], (0, "end")], strict=True) if tag[1] or after[1]])
    return phrases


def _rank(engine: Engine, text: str, excess: int) -> str:
    traces = best_paths(engine, text, _RANKS_COUNTED, excess)
    costs = [trace.cost - traces[0].cost for trace in traces]
    rank = len({cost for cost in costs if cost < excess}) + 1
    return f"rank {rank} or worse" if len(traces) == _RANKS_COUNTED and costs[-1] < excess else f"rank {rank}"


def _differences(best: Account, rival: Account) -> list[str]:
    def only(account: Account, other: Account) -> list[CostItem]:
        shared = set(other.items)
        return [item for item in account.items if item not in shared and not item.minor]

    rows = [(str(item.cost), "", item.kind, item.label, item.source) for item in only(best, rival)]
    rows += [("", str(item.cost), item.kind, item.label, item.source) for item in only(rival, best)]
    shared = str(best.total - sum(item.cost for item in only(best, rival)))
    sums = [(shared, shared, "the rest"), (str(best.total), str(rival.total), "total")]
    return aligned([("best", "expected"), *rows, *sums], right=[0, 1])
