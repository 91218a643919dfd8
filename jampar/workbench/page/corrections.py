"""The path that a correction on the page asks for."""

from collections.abc import Sequence
from typing import NamedTuple

from jampar.corpus.expected import ExpectedParse
from jampar.corpus.gold import GoldWord
from jampar.corpus.notation import Piece
from jampar.errors import TextError
from jampar.morphology.pos import pos_tree
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.morpheme import give_reading
from jampar.results.parse import Parse
from jampar.text.characters import own_reading
from jampar.text.normalised import NormalisedText
from jampar.training.corrections.completion import Preference, is_regular, morpheme_readings, with_missing_words
from jampar.workbench.explain.account import Account
from jampar.workbench.explain.explaining import explain_causes
from jampar.workbench.words import is_guess, morphemes


class Edit(NamedTuple):
    """One word of the sentence as the user wants it. It starts where the one before it ends."""

    end: int
    closes: bool = False  # its bunsetsu
    pos: str = ""
    reading: str = ""
    fixed: bool = False  # whether the user chose the part of speech; any other is kept only if it can be


class Corrected(NamedTuple):
    parse: Parse
    account: Account
    fixed: set[int]  # the starts of the morphemes whose part of speech the user chose
    readings: dict[int, str]  # that the user gave, by the start of their morpheme


def corrected(engine: Engine, text: str, edits: Sequence[Edit]) -> Corrected:
    """The cheapest path that has these words. If there is none, the error says why."""
    words = _checked(text, edits)
    for keeps_all in True, False:
        pieces = [
            Piece(word.surface, edit.pos if keeps_all or edit.fixed else "", "", edit.closes or edit is edits[-1], None)
            for word, edit in zip(words, edits, strict=True)
        ]
        expected = ExpectedParse(pieces, whole_words=True)
        widened, options = with_missing_words(engine, expected), Options(constraint=Preference(expected))
        [parse] = widened.parse(text, options)
        if is_regular(parse, expected):
            fixed = {word.start for word, edit in zip(words, edits, strict=True) if edit.fixed}
            account = Account(widened, text, widened.traces(text, options)[0])
            return Corrected(parse, account, fixed, _given_readings(parse, words))
    raise TextError("\n".join(filter(None, explain_causes(widened, text, expected))))


def _checked(text: str, edits: Sequence[Edit]) -> list[GoldWord]:
    ends, words = [edit.end for edit in edits], []
    if ends != sorted(set(ends)) or ends[0] < 1 or ends[-1] != len(text):
        raise TextError("the pieces of a correction must cover the text, in order")
    for start, edit in zip([0, *ends], edits, strict=False):
        if edit.pos and edit.pos not in pos_tree():
            raise TextError(f"unknown part of speech {edit.pos}")
        if edit.reading and not own_reading(edit.reading):
            raise TextError(f"the reading must be in kana, not {edit.reading!r}")
        words.append(GoldWord(start, edit.end, text[start : edit.end], own_reading(edit.reading)))
    return words


def _given_readings(parse: Parse, words: list[GoldWord]) -> dict[int, str]:
    readings: dict[int, str] = {}
    for word in words:
        found = dict(morpheme_readings(word, parse.morphemes))
        if word.reading and not found:
            raise TextError(f"the reading {word.reading} must end in {word.surface[-1]}, as {word.surface} does")
        readings |= found
    for morpheme in parse.morphemes:
        if morpheme.start in readings:
            give_reading(morpheme, readings[morpheme.start])
    return readings


def choices(engine: Engine, text: str) -> list[tuple[int, int, str]]:
    """The parts of speech that the dictionaries have for each span. A whole verb counts under that of its stem."""
    normalised, found = NormalisedText(text), []
    for word in engine.words(text):
        parts = [] if is_guess(word) else morphemes(word, normalised)
        found += [(part.start, part.end, part.pos) for part in parts]
        found += [(parts[0].start, parts[-1].end, word.pos.word_class.symbol)] if len(parts) > 1 else []
    return list(dict.fromkeys(found))


def word_classes() -> list[str]:
    """The parts of speech that a new word may have."""
    classes = [pos for pos in pos_tree() if pos.form is None and not pos.has("suffixes")]
    return [pos.symbol for pos in classes if pos.inflects or pos.stop == pos.index + 1 or pos.compoundable]
