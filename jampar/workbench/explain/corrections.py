"""Which of a linguist's corrections a model does not give, and why."""

from collections.abc import Iterator, Sequence

from jampar.corpus.expected import ExpectedParse
from jampar.corpus.gold import GoldSentence
from jampar.errors import TextError
from jampar.pipeline.engine import Engine
from jampar.text.escaping import visible
from jampar.workbench.columns import counted
from jampar.workbench.explain.explaining import explain_expected


def report(engine: Engine, written: Sequence[GoldSentence], most: int) -> Iterator[str]:
    """Each sentence that was written as a path line and that the engine does not give, with the cause."""
    failed = [gold for gold in written if not _holds(engine, gold)]
    holding = len(written) - len(failed)
    yield f"{holding:,} of {counted(len(written), 'correction')} {'holds' if len(written) == 1 else 'hold'}."
    for gold in failed[:most]:
        yield from ["", visible(f"{gold.location}: does not hold: {gold.text}")]
        yield from [f"  {line}" for line in _causes(engine, gold, written) if line]
    if len(failed) > most:
        yield from ["", f"And {len(failed) - most:,} more; --causes says how many to list."]


def _holds(engine: Engine, gold: GoldSentence) -> bool:
    try:
        expected, [parse] = ExpectedParse(gold.pieces), engine.parse(gold.text)
    except TextError:
        return False
    return expected.is_met_by(parse) and not any(expected.other_differences(parse))


def _causes(engine: Engine, gold: GoldSentence, others: Sequence[GoldSentence]) -> Iterator[str]:
    for other in others:
        if other.text == gold.text and _holds(engine, other):
            yield f"It disagrees with {other.location}, which holds."
            return
    try:
        yield from explain_expected(engine, gold.text, ExpectedParse(gold.pieces))
    except TextError as error:
        yield str(error)
