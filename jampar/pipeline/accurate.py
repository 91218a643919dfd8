"""The engine of the accurate mode. The grammar finds the paths, and an encoder helps to choose."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

from jampar.dictionary.lexicon import Lexicon
from jampar.encoder.heads import InformedHeads
from jampar.encoder.source import PART, encoder_folder
from jampar.errors import TextError
from jampar.grammar.compiler import Grammar
from jampar.grammar.loading import load_grammar
from jampar.limits import MAX_CHARACTERS
from jampar.model.model import Model, default_model
from jampar.options import DEFAULT, Options
from jampar.pipeline.building import Builder
from jampar.pipeline.confidence import Path, Paths, Weighing
from jampar.pipeline.engine import Engine
from jampar.pipeline.reranking import RIVALS, best_parses, joined, reranked, rescored
from jampar.results.analysers import LazyAnalysers
from jampar.results.bunsetsu import Bunsetsu, Chances
from jampar.results.morpheme import candidate_of
from jampar.results.parse import Parse
from jampar.results.ruby import RubyText
from jampar.results.ruby_readings import with_ruby
from jampar.text.normalised import NormalisedText

if TYPE_CHECKING:
    from jampar.encoder.evidence import Evidence
    from jampar.encoder.semantics import Adviser


class AccurateEngine(Engine):
    """`folder` holds the encoder; without one it comes from the hub. `is_own` says that a user changed something."""

    def __init__(
        self, grammar: Grammar, model: Model, user: Sequence[Lexicon], prune: bool, folder: str | None, is_own: bool
    ) -> None:
        found = encoder_folder(folder)
        from jampar.encoder.encoder import Encoder

        super().__init__(grammar, model, user, prune)
        self._encoder = Encoder(found, model.part(PART))
        self.shipped = Engine(load_grammar(), default_model()) if is_own else None
        self._ready: dict[str, Evidence] = {}

    def prepare(self, texts: Iterable[str]) -> None:
        """Encode the texts together, and keep their evidence until the next call. `parse` encodes any other."""
        found = {}
        for text in map(str.__str__, texts):
            if len(text) <= MAX_CHARACTERS:
                with suppress(TextError):  # which is raised when the text's turn comes
                    found[text] = self._sentences(text)
        self._ready = dict(zip(found, self._encoder.read(list(found.values())), strict=True))

    def _sentences(self, text: str) -> tuple[NormalisedText, list[int]]:
        normalised = NormalisedText(text)
        places, spans = range(normalised.size), self.analysers.sentence_spans(text)
        return normalised, [bisect_left(places, start, key=normalised.offset) for start, _ in spans]

    def parse(self, text: str, options: Options = DEFAULT) -> list[Parse]:
        if options.is_probe or not text:
            return super().parse(text, options)
        source = str.__str__(text)
        evidence = self._ready.get(source) or self._encoder.read([self._sentences(source)])[0]
        analysers = InformedAnalysers(self, source, evidence)
        windows = analysers.ranked()
        if options.n > 1:
            listed = analysers.windows(Options(options.n, options.level, per_window=True))
            others = {_span(paths): paths for paths in listed}
            windows = [joined(paths, others.get(_span(paths), []), options.level) for paths in windows]
        parses = best_parses(source, windows, options)
        return with_ruby(parses, text, super().parse) if isinstance(text, RubyText) else parses


class InformedAnalysers:
    """An engine's analysers, with the encoder's evidence about one text. It keeps no path, as each points to it."""

    def __init__(self, engine: AccurateEngine, text: str, evidence: "Evidence") -> None:
        self._own, self._pool, self._shipped = engine.analysers, engine.pool, engine.shipped
        self._text, self.evidence = text, evidence
        self.has_own_heads = self.is_adapted = True  # so that tokens follow its heads, and a pickle keeps its layers
        self.own_layers = [*self._own.own_layers, "entities", "predicates"]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def windows(self, options: Options) -> list[Paths]:
        """Search the text, and add the encoder's costs to the paths of each window."""
        self._pool.answer([job := self._pool.job(self._text, options)])
        return [rescored(paths, self.evidence) for paths in Builder(job, cast(LazyAnalysers, self)).windows()]

    def ranked(self) -> list[Paths]:
        """The rivals of each window, best first. What a user's words, rules or model brought about is kept."""
        windows, held = self.windows(RIVALS), set()
        if self._shipped is not None:
            usual = set(self._shipped.parse(self._text)[0].bunsetsu)
            held = {own for paths in windows for own in paths[0][1] if own not in usual or _has_users_word(own)}
        return [reranked(paths, held) for paths in windows]

    @cached_property
    def dependencies(self) -> InformedHeads:
        usual = None if self._shipped is None else self._shipped.analysers.dependencies
        return InformedHeads(self.evidence, self._own.dependencies, usual)

    @cached_property
    def adviser(self) -> "Adviser":
        from jampar.encoder.semantics import Adviser

        return Adviser(self.evidence, self._own.own_layers)

    @cached_property
    def _weighing(self) -> Weighing:
        return Weighing(self._text, self.ranked())

    def chances(self, _: LazyAnalysers, text: str, cost: int, path: Path) -> list[Chances]:
        return self._weighing.chances(cost, path)


def _span(paths: Paths) -> tuple[int, int]:
    return paths[0][1][0].start, paths[0][1][-1].end


def _has_users_word(bunsetsu: Bunsetsu) -> bool:
    return any(word is not None and word.entry_class.from_user for word in map(candidate_of, bunsetsu.morphemes))
