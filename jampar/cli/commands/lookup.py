"""Show the entries for each WORD, and where each came from. A word may be inflected, or a bare stem."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from jampar.cli.options import add_parser_options, parser_from
from jampar.formats.notes import pos_name
from jampar.morphology.entry import Entry
from jampar.parser import engine_of
from jampar.pipeline.engine import Engine
from jampar.text.escaping import visible_word
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import aligned
from jampar.workbench.words import entries_spelt, is_guess, morphemes, origin, symbols, words_spelt

_HEADINGS = "word", "POS", "name", "reading", "lemma", "from", "marks"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("word", nargs="+", metavar="WORD")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    engine = engine_of(parser_from(args))
    print("\n\n".join("\n".join(_answer(engine, text)) for text in args.word))


def _answer(engine: Engine, text: str) -> list[str]:
    if rows := list(dict.fromkeys(_rows(engine, text))):
        return aligned([_HEADINGS, *rows])
    guesses = ", ".join(dict.fromkeys(map(symbols, words_spelt(engine, text))))
    return [
        f"No dictionary has {visible_word(text) or 'an empty word'}"
        + (f"; it is guessed as {guesses}." if guesses else ".")
    ]


def _rows(engine: Engine, text: str) -> Iterator[tuple[str, ...]]:
    normalised = NormalisedText(text)
    words = [word for word in words_spelt(engine, text) if not is_guess(word)]
    for word in words:
        parts = morphemes(word, normalised)
        surface = "/".join(visible_word(part.surface) for part in parts)
        reading = "".join(part.reading for part in parts) if parts[0].reading else ""
        name = parts[-1].pos_name
        yield surface, symbols(word), name, reading, parts[0].lemma, origin(word), _marks(parts[0].marks, word.entry())
    seen = {word.entry() for word in words}
    for stem in entries_spelt(engine, normalised.text):
        if stem not in seen:
            surface = visible_word(text) + "/"
            yield surface, stem.pos, pos_name(stem.pos), stem.reading, stem.lemma, stem.origin, _marks(stem.marks, stem)


def _marks(marks: tuple[str, ...], entry: Entry | None) -> str:
    return " ".join([*marks, f"cost:{entry.cost}"] if entry and entry.cost else marks)
