"""What would let an expected parse. A cause is named only after a trial in which it was taken away."""

from collections.abc import Iterable, Iterator
from copy import copy
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse, ExpectedPiece
from jampar.dictionary.lexicon import compile_lexicon
from jampar.errors import Location
from jampar.grammar.compiler import Grammar
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.model.model import LEXICON_NAME
from jampar.morphology.entry import Entry
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.pipeline.engine import Engine
from jampar.probes.traces import Trace
from jampar.text.characters import is_hiragana
from jampar.text.escaping import visible
from jampar.workbench.columns import cited
from jampar.workbench.searching import constrained_path, written_connection
from jampar.workbench.words import is_guess, named

_TRIAL = "(trial)"
_LIFTED_COST = 500  # of a ban, so that a trial breaks as few as it can
COSTLY = 400  # a parse that loses by less needs no other cause
_MOST_TRIALS = 8


class _Use(NamedTuple):
    cost: int  # of the path that it allows
    surface: str
    symbol: str


def without_kana_nouns(engine: Engine, expected: ExpectedParse) -> ExpectedParse:
    """The expected parse as it was surely meant, in which no piece that can lean on the one before is a noun.

    Almost any kana can pass for a noun, so the bans on such nouns, and the paths through them, would hide the cause.
    """
    spans = [_span(expected, piece) for piece in _inner_kana(expected)]
    leaning = {span for span in spans if _leaning_uses(engine, expected, span)}
    nouns = [word for word in engine.words(expected.text) if (word.start, word.end) in leaning and _is_noun(word)]
    plain = copy(expected)
    plain.excluded = frozenset([(word.start, word.end, word.tag.symbol) for word in nouns])
    return plain


def _span(expected: ExpectedParse, piece: ExpectedPiece) -> tuple[int, int]:
    return expected.trimmed(piece.start, piece.end)


def _inner_kana(expected: ExpectedParse) -> list[ExpectedPiece]:
    inner = [piece for piece in expected.pieces if piece.start not in expected.boundaries and not piece.pos]
    return [piece for piece in inner if is_hiragana(expected.bare(piece.start, piece.end))]


def _leaning_uses(engine: Engine, expected: ExpectedParse, span: tuple[int, int]) -> list[Candidate]:
    """The dictionaries' words over a span that are function words, or that inflect as helping verbs do."""
    words = [word for word in engine.words(expected.text, span[:1]) if word.end == span[1] and not is_guess(word)]
    return [word for word in words if word.split < word.end or (word.pos.has("function") and word.pos.form != 0)]


def _is_noun(word: Candidate) -> bool:
    return word.tag.compoundable and word.pos.category == _noun_category()


@cache
def _noun_category() -> str:
    return next(pos.category for pos in pos_tree() if pos.has("common"))


def bans(grammar: Grammar, pairs: Iterable[tuple[Candidate, Candidate]], across: bool) -> list[str]:
    """A line for each declaration that forbids any of the pairs."""
    lines: dict[Location, str] = {}
    for left, right in pairs:
        written = written_connection(grammar, left, right, across)
        if written and written.cost >= NEVER:
            pair, place = f"{left.last.symbol} {'|' if across else '/'} {right.tag.symbol}", written.location
            lines.setdefault(place, f"  {cited(place)} forbids {pair}: {visible(place.excerpt.strip())}")
    return list(lines.values())


def bans_in_the_way(engine: Engine, expected: ExpectedParse, start: int, end: int) -> list[str]:
    """The bans inside a bunsetsu without which a rule would build it, unless it is then a row of nouns."""
    written = engine.grammar.written
    lifted = [ban._replace(cost=min(ban.cost, _LIFTED_COST)) if not ban.across else ban for ban in written.connections]
    grammar = Grammar(written._replace(connections=lifted), lambda _: None)
    trace = _trial(Engine(grammar, engine.model, engine.user_lexicons), expected)
    inside = [word for word in trace.words if start <= word.start < end and word.start < word.end] if trace else []
    return bans(engine.grammar, [pair for pair in pairwise(inside) if not _is_kana_row(expected, *pair)], across=False)


def _is_kana_row(expected: ExpectedParse, left: Candidate, right: Candidate) -> bool:
    """Whether two words are nouns in hiragana. Almost any kana can pass for those, so a ban on them is no cause."""
    text = expected.normalised.text[left.start : right.end]
    return left.tag.compoundable and right.tag.compoundable and is_hiragana(text)


def missing_use(engine: Engine, expected: ExpectedParse, start: int, stop: int, end: int) -> Iterator[str]:
    """The piece beside a dead end that the rules would take, if the dictionary had it as a function word.

    If it has one already, some other class would do only by chance, and what is missing is a rule.
    """
    pieces = [piece for piece in expected.pieces if start < piece.start < end and piece.start <= stop <= piece.end]
    pieces = [piece for piece in pieces if not _leaning_uses(engine, expected, _span(expected, piece))]
    guessed = expected.unfilled([word for word in engine.words(expected.text) if not is_guess(word)])
    pieces = [piece for piece in pieces if piece not in guessed]  # those are reported as missing already
    if use := min(_new_uses(engine, expected, pieces), default=None):
        yield f"The word {use.surface} is missing in this use, unless a rule is."
        yield f"It would parse as {named(use.symbol)}, and perhaps as other classes."


def cheaper_use(engine: Engine, expected: ExpectedParse, best: Trace, rival: Trace) -> Iterator[str]:
    """Name a missing function word that would make a costly parse much cheaper than its row of kana nouns."""
    excess = rival.cost - best.cost
    settled = {(word.start, word.end) for word in best.words if not word.tag.compoundable}
    pieces = [
        piece
        for piece in expected.pieces
        if piece.start not in expected.boundaries and expected.trimmed(piece.start, piece.end) not in settled
        if is_hiragana(expected.bare(piece.start, piece.end))
    ]
    use = min(_new_uses(engine, expected, pieces[:_MOST_TRIALS]), default=None) if excess >= COSTLY else None
    if use and use.cost < rival.cost - excess // 2:
        saved = f"as {named(use.symbol)}, it would make the parse {rival.cost - use.cost} cheaper"
        yield f"The word {use.surface} may be missing in this use: {saved}."


def _new_uses(engine: Engine, expected: ExpectedParse, pieces: list[ExpectedPiece]) -> Iterator[_Use]:
    """Try each piece as a new function word. It is added to the model's words, since a user's would be favoured."""
    for piece in [piece for piece in pieces if not piece.pos]:
        text = expected.normalised.text[slice(*expected.trimmed(piece.start, piece.end))]
        entries = [Entry(text, pos.symbol, "", text, origin=_TRIAL) for pos in pos_tree() if _is_function_word(pos)]
        model = engine.model._replace(words=compile_lexicon(LEXICON_NAME, [*engine.model.words.entries(), *entries]))
        trace = _trial(Engine(engine.grammar, model, engine.user_lexicons), expected)
        if trace and (used := [word for word in trace.words if _is_on_trial(word)]):
            yield _Use(trace.cost, expected.bare(piece.start, piece.end), used[0].pos.symbol)


def _trial(engine: Engine, expected: ExpectedParse) -> Trace | None:
    return constrained_path(engine, expected.text, ExpectedConstraint(expected))


def _is_on_trial(word: Candidate) -> bool:
    return (entry := word.entry()) is not None and entry.origin == _TRIAL


def _is_function_word(pos: PartOfSpeech) -> bool:
    """Whether one morpheme of just this class can be a word that leans on another."""
    is_leaf = pos.stop == pos.index + 1
    return is_leaf and not (pos.compoundable or pos.is_ending or pos.word_class.split or pos.has("symbol"))
