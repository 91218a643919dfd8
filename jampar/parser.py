"""The public face of the engine."""

import operator
import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import starmap
from typing import Literal, NamedTuple, TypeVar

from jampar.charset.files import read_text
from jampar.errors import TextError
from jampar.grammar.loading import compiled_grammar
from jampar.grammar.sexp import Source
from jampar.limits import BOUNDLESS, MAX_CHARACTERS, MAX_COMPOUND_CHARACTERS, MAX_COST, MAX_PARSES
from jampar.model.model import TAUGHT, default_model, load_model
from jampar.options import BUNSETSU, DEFAULT, PATHS, WORDS, Options
from jampar.pipeline.engine import Engine
from jampar.pipeline.word_building import best_words
from jampar.results.compound import Compound
from jampar.results.parse import Parse
from jampar.results.word import Word
from jampar.support.files import Snapshot, StrPath, snapshot

T = TypeVar("T")
Level = Literal["path", "words", "bunsetsu"]

LEVELS = {"path": PATHS, "words": WORDS, "bunsetsu": BUNSETSU}
_SPARE_PARSES = 3
_MAX_THREADS = 256


class _Recipe(NamedTuple):
    """All that a parser is made from, with no need of the files."""

    dictionaries: tuple[tuple[str, str], ...]  # each a name and a text
    grammars: tuple[tuple[str, str], ...]
    model: Snapshot | None
    without: tuple[str, ...]
    prune: bool
    accurate: bool | str = False  # a string names the encoder's folder


class Parser:
    """An analyser. It is immutable, thread-safe and picklable.

    `user_dicts` and `grammars` are files of words and of rules to add, and `model` is a file of
    other costs. `without` names shipped rule files to leave out, or is "all". With `prune=False`
    the search is exhaustive, and much slower. `encoding` is for files whose own cannot be told.
    With `accurate`, a pretrained encoder helps to choose: True takes it from the model hub, and a path from a folder.
    """

    __slots__ = ("_engine", "_recipe")

    def __init__(
        self,
        user_dicts: Iterable[StrPath] = (),
        grammars: Iterable[StrPath] = (),
        model: StrPath | None = None,
        *,
        without: Iterable[str] = (),
        prune: bool = True,
        encoding: str | None = None,
        accurate: bool | StrPath = False,
    ) -> None:
        self._recipe = _Recipe(
            _texts(user_dicts, encoding),
            _texts(grammars, encoding),
            None if model is None else snapshot(model),
            tuple(map(str, _listed(without))),
            bool(prune),
            _checked_accuracy(accurate),
        )
        self._engine = _engine(self._recipe)

    def __getstate__(self) -> _Recipe:
        return self._recipe

    def __setstate__(self, recipe: _Recipe) -> None:
        self._recipe, self._engine = recipe, _restored_engine(recipe)

    def parse(self, text: str, n: int = 1, *, distinct: Level = "path", within: int | None = None) -> list[Parse]:
        """The n best parses of a text, best first. There is always at least one.

        With `distinct`, any two differ in their "words" or in their "bunsetsu". With `within`, none
        costs more than that over the best.
        """
        if (
            type(text) is str
            and type(n) is int
            and n == 1
            and len(text) <= MAX_CHARACTERS
            and distinct == "path"
            and within is None
        ):
            return self._engine.parse(text)
        text, options = _checked_text(text, MAX_CHARACTERS), _options(n, distinct, within)
        return _chosen(self._engine.parse(text, options), options)

    def words(self, text: str) -> tuple[Word, ...]:
        """The whole words of the best parse. They join to the text."""
        if type(text) is str and len(text) <= MAX_CHARACTERS and type(self._engine) is Engine:
            return self._engine.best_words(text)
        return self.parse(text)[0].words

    def parse_many(
        self, texts: Iterable[str], n: int = 1, *, threads: int = 1, distinct: Level = "path", within: int | None = None
    ) -> Iterator[list[Parse]]:
        """What `parse` returns for each text, in order. The threads search without the GIL."""
        if isinstance(texts, str | bytes) or not isinstance(texts, Iterable):
            raise TextError(f"the texts must be a list or another iterable of str, not {type(texts).__name__}")
        options = _options(n, distinct, within)
        if _whole_number("threads", threads, 1, _MAX_THREADS) == 1 and not self._recipe.accurate:
            return (self.parse(text, n, distinct=distinct, within=within) for text in texts)
        from jampar.pipeline.batches import parse_in_threads, prepared

        checked = (_checked_text(text, MAX_CHARACTERS) for text in texts)
        if self._recipe.accurate:  # the encoder has threads of its own
            return (self.parse(text, n, distinct=distinct, within=within) for text in prepared(self._engine, checked))
        return (_chosen(parses, options) for parses in parse_in_threads(self._engine, checked, options, threads))

    def compound(self, text: str, n: int = 1) -> list[Compound]:
        """The n best analyses of a text as one compound noun, best first."""
        from jampar.pipeline.lone_compound import analyse_compound

        text = str.__str__(_checked_text(text, MAX_COMPOUND_CHARACTERS))
        found = analyse_compound(self._engine, text, _checked_count(n))
        if not found:
            raise TextError(f"the grammar cannot take {text[:40]!r} for a noun")
        return found


def parse_together(
    parser: Parser, texts: Sequence[str], n: int, distinct: Level, within: int | None
) -> Iterator[list[Parse]]:
    """What `parser.parse` returns for each of a few thousand characters' worth of texts. It is quicker together."""
    engine, options = parser._engine, _options(n, distinct, within)
    checked = (_checked_text(text, MAX_CHARACTERS) for text in texts)
    if parser._recipe.accurate:
        engine.prepare(texts)
        return (_chosen(engine.parse(text, options), options) for text in checked)
    return (_chosen(parses, options) for parses in starmap(engine.parses, engine.answered(checked, options)))


def words_together(parser: Parser, texts: Sequence[str]) -> Iterator[tuple[Word, ...]]:
    """What `parser.words` returns for each of such texts."""
    engine = parser._engine
    if parser._recipe.accurate or any(type(text) is not str for text in texts):
        return (best.words for [best] in parse_together(parser, texts, 1, "path", None))
    checked = (_checked_text(text, MAX_CHARACTERS) for text in texts)
    return (best_words(job, engine.analysers) for _, job in engine.answered(checked, DEFAULT, words_only=True))


def engine_of(parser: Parser) -> Engine:
    """The engine of a parser, for the tools that look at its stages."""
    return parser._engine


def _engine(recipe: _Recipe) -> Engine:
    model = default_model() if recipe.model is None else load_model(recipe.model)
    grammar = compiled_grammar([Source(*source) for source in recipe.grammars], recipe.without, model.parts.get(TAUGHT))
    lexicons = []
    if recipe.dictionaries:
        from jampar.dictionary.user.reader import read_user_words

        lexicons = [read_user_words(*source) for source in recipe.dictionaries]
    if not recipe.accurate:
        return Engine(grammar, model, lexicons, recipe.prune)
    from jampar.pipeline.accurate import AccurateEngine

    is_own = any((recipe.dictionaries, recipe.grammars, recipe.model, recipe.without))
    folder = recipe.accurate if isinstance(recipe.accurate, str) else None
    return AccurateEngine(grammar, model, lexicons, recipe.prune, folder, is_own)


# A pool of processes unpickles the same parser with every task.
_restored_engine = lru_cache(maxsize=2)(_engine)


def _texts(paths: Iterable[StrPath], encoding: str | None) -> tuple[tuple[str, str], ...]:
    return tuple([(file.name, read_text(file, encoding)) for file in map(snapshot, _listed(paths))])


def _listed(values: Iterable[T]) -> list[T]:
    """Make a list of an argument. One name or path is a list of one, and not of its characters."""
    if isinstance(values, str | bytes | os.PathLike) or not isinstance(values, Iterable | None):
        return [values]  # type: ignore[list-item]
    return list(values or ())


def checked_str(text: str) -> str:
    if not isinstance(text, str):
        raise TextError(f"the text must be a str, not {type(text).__name__}")
    return text


def _checked_text(text: str, limit: int) -> str:
    if len(checked_str(text)) > limit:
        raise TextError(f"the text has {len(text):,} characters, and the limit is {limit:,}; split it first")
    return text


def _checked_accuracy(accurate: bool | StrPath) -> bool | str:
    if isinstance(accurate, bool):
        return accurate
    if not (isinstance(accurate, str | os.PathLike) and os.fspath(accurate)):
        raise TextError(f"accurate must be True, False or the path of a folder, not {accurate!r}")
    return os.path.abspath(os.fsdecode(accurate))


def _checked_count(n: int) -> int:
    return _whole_number("n", n, 1, MAX_PARSES)


def _whole_number(name: str, value: int, least: int, most: int) -> int:
    if not (hasattr(value, "__index__") and least <= operator.index(value) <= most):
        raise TextError(f"{name} must be a whole number from {least} to {most:,}, not {value!r}")
    return operator.index(value)


def _checked_level(distinct: Level) -> int:
    if not isinstance(distinct, str) or distinct not in LEVELS:
        raise TextError(f"distinct must be one of {', '.join(map(repr, LEVELS))}, not {distinct!r}")
    return LEVELS[distinct]


def _options(n: int, distinct: Level, within: int | None) -> Options:
    n, level = _checked_count(n), _checked_level(distinct)
    excess = BOUNDLESS if within is None else _whole_number("within", within, 0, MAX_COST)
    return Options(n + _SPARE_PARSES * (level == WORDS and n > 1), level, excess)


def _chosen(parses: list[Parse], options: Options) -> list[Parse]:
    """The parses that were asked for, without the spare ones that `_options` added."""
    if options.level != WORDS or options.n == 1:
        return parses
    return _distinct_in_words(parses)[: options.n - _SPARE_PARSES]


def _distinct_in_words(parses: list[Parse]) -> list[Parse]:
    """Drop the parses whose words another has, as can happen once relations have chosen a split."""
    kept: dict[tuple[int, ...], Parse] = {}
    for parse in parses:
        kept.setdefault(tuple([word.end for word in parse.words]), parse)
    if len(kept) == len(parses):
        return parses
    costs = sorted({parse.cost for parse in kept.values()})
    return [Parse(p.text, costs.index(p.cost) + 1, p.cost, [p.bunsetsu], None) for p in kept.values()]


@cache
def default_parser() -> Parser:
    return Parser()


def parser_or_default(parser: Parser | None) -> Parser:
    """Check an argument `parser`."""
    if not isinstance(parser, Parser | None):
        raise TextError(f"parser must be a jampar.Parser or None, not {type(parser).__name__}")
    return parser or default_parser()


def parse(text: str, n: int = 1, *, distinct: Level = "path", within: int | None = None) -> list[Parse]:
    """The n best parses of a text, by the default parser."""
    return default_parser().parse(text, n, distinct=distinct, within=within)


def compound(text: str, n: int = 1) -> list[Compound]:
    """The n best analyses of a compound noun, by the default parser."""
    return default_parser().compound(text, n)
