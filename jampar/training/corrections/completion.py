"""Gold that a linguist wrote, with what it leaves open filled in."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.corpus.gold import GoldSentence, GoldWord
from jampar.dictionary.lexicon import Lexicon, compile_lexicon
from jampar.dictionary.user.forms import stored_entries
from jampar.dictionary.user.pos_names import pos_names
from jampar.errors import TextError
from jampar.grammar.syntax import ANY
from jampar.lookup.candidate import Candidate
from jampar.morphology.entry import Entry
from jampar.morphology.pos import pos_tree
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.text.characters import is_hiragana, own_reading

_FAULT_COST = 3000  # more than any path gains by a cut or a tag, and less than a ban


class Preference(ExpectedConstraint):
    """A ban could leave no path, and a search that finds none prunes nothing."""

    def word_cost(self, word: Candidate) -> int:
        return min(super().word_cost(word), _FAULT_COST)

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return min(super().connection_cost(left, right, across), _FAULT_COST)


def completed(engine: Engine, gold: GoldSentence) -> GoldSentence | None:
    """The gold, with what it leaves open as in the cheapest path that agrees with it. None if no path does."""
    if not gold.is_loose:
        return gold
    try:
        parse = _agreeing(engine, ExpectedParse(gold.pieces))
    except TextError as error:
        raise TextError(f"{gold.location}: {error}") from None
    if parse is None:
        return gold if all(word.symbol for word in gold.words) else None
    readings = {start: reading for word in gold.words for start, reading in morpheme_readings(word, parse.morphemes)}
    words = [GoldWord(m.start, m.end, m.surface, readings.get(m.start, ""), symbol=m.pos) for m in parse.morphemes]
    return replace(gold, words=words)


def with_open_tags(gold: GoldSentence) -> GoldSentence:
    """Gold that no path agrees with can still be measured against, by its cuts."""
    return replace(gold, words=[word._replace(symbol=word.symbol or ANY) for word in gold.words])


def _agreeing(engine: Engine, expected: ExpectedParse) -> Parse | None:
    [parse] = engine.parse(expected.text)
    if not is_regular(parse, expected):
        [parse] = with_missing_words(engine, expected).parse(expected.text, Options(constraint=Preference(expected)))
    return parse if is_regular(parse, expected) else None


def with_missing_words(engine: Engine, expected: ExpectedParse) -> Engine:
    new = _new_words(engine, expected)
    return Engine(engine.grammar, engine.model, [*engine.user_lexicons, new]) if new else engine


def is_regular(parse: Parse, expected: ExpectedParse) -> bool:
    """Whether a parse is the expected one, and needs no fallback."""
    return expected.is_met_by(parse) and not any(bunsetsu.fallback for bunsetsu in parse.bunsetsu)


def _new_words(engine: Engine, expected: ExpectedParse) -> Lexicon | None:
    """The pieces that look-up lacks. One with no tag is taken for a name, unless it is all hiragana."""
    entries = []
    for piece in expected.unfilled(engine.words(expected.text)):
        text = expected.normalised.text[slice(*expected.trimmed(piece.start, piece.end))]
        symbol = piece.pos or ("" if is_hiragana(text) else pos_names().classes((), "", False)[0])
        if symbol in pos_tree() and not pos_tree()[symbol].is_ending:
            try:
                word = Entry(text, symbol, own_reading(text), text)
                for narrow in pos_names().narrowed(symbol, text, word.reading):
                    entries += stored_entries(word._replace(pos=narrow), lenient=True)
            except ValueError:
                continue
    return compile_lexicon("(gold)", entries) if entries else None


def morpheme_readings(word: GoldWord, morphemes: Sequence[Morpheme]) -> Iterator[tuple[int, str]]:
    """A piece's reading goes to the one morpheme that is left when those that it agrees with are taken off its ends."""
    inside = [morpheme for morpheme in morphemes if word.start <= morpheme.start < word.end] if word.reading else []
    reading = word.reading
    while len(inside) > 1:
        if reading.endswith(last := inside[-1].reading) and reading != last:
            reading = reading.removesuffix(last)
            inside.pop()
        elif reading.startswith(first := inside[0].reading):
            reading = reading.removeprefix(first)
            inside.pop(0)
        else:
            return
    yield from [(morpheme.start, reading) for morpheme in inside]
