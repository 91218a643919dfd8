"""The layers above one parse: its tokens, entities and predicates. Each is worked out when it is first read."""

from functools import cached_property, partial
from typing import Any

from jampar.linear.passage import Passage
from jampar.results.analysers import LazyAnalysers
from jampar.results.bunsetsu import Bunsetsu, inputs_of
from jampar.results.links import arcs_of, shipped_analysers
from jampar.results.passages import passages_of
from jampar.results.semantics import Argument, Entity, Predicate
from jampar.results.token import Token

# Each is its class's `_make`, without a call into Python.
_token, _argument = partial(tuple.__new__, Token), partial(tuple.__new__, Argument)
_predicate = partial(tuple.__new__, Predicate)


class Layers:
    def __init__(self, text: str, path: tuple[Bunsetsu, ...], analysers: LazyAnalysers | None, users: set[int]) -> None:
        """`users` are the starts of the morphemes that came from a user's dictionary."""
        self._text, self._path, self._analysers = text, path, analysers or shipped_analysers()
        self.users = users

    @cached_property
    def has_own_heads(self) -> bool:
        return self._analysers.has_own_heads

    @cached_property
    def _passages(self) -> list[Passage]:
        return passages_of(self._text, self._path, self.users)

    @cached_property
    def tokens(self) -> tuple[Token, ...]:
        if self.has_own_heads:
            usual = arcs_of(self._text, inputs_of(self._path), None)
            passages = passages_of(self._text, self._path, self.users, usual)
        else:
            passages = self._passages
        rows: list[tuple[Any, ...]] = []
        for passage in passages:
            rows += self._analysers.tokens.tokens(passage, len(rows))
        return tuple(map(_token, rows))

    @cached_property
    def entities(self) -> tuple[Entity, ...]:
        finder, adviser = self._analysers.entities, self._analysers.adviser
        found = [row for passage in self._passages for row in finder.entities(passage, adviser)]
        return tuple([Entity(self._text[start:end], start, end, kind) for start, end, kind in found])

    @cached_property
    def predicates(self) -> tuple[Predicate, ...]:
        text, predicates, first = self._text, [], 0
        for passage in self._passages:
            for start, end, lemma, chunk, roles in self._analysers.roles.predicates(passage, self._analysers.adviser):
                arguments = tuple([_argument((case, text[whole:to], at, to, whole)) for case, whole, at, to in roles])
                bunsetsu = self._path[first + chunk]
                predicates.append(_predicate((text[start:end], start, end, lemma, arguments, bunsetsu)))
            first += len(passage.chunks)
        return tuple(predicates)

    def state(self) -> dict[str, Any]:
        """The attributes that a pickle needs, since it will have only the shipped analysers."""
        names = [
            "users",
            "has_own_heads",
            *self._analysers.own_layers,
            *[name for name in vars(self) if name[0] != "_"],
        ]
        return {name: getattr(self, name) for name in names}
