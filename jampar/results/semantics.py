"""What a text names, and who did what to whom."""

from typing import Any, NamedTuple

from jampar.results.bunsetsu import Bunsetsu


class Entity(NamedTuple):
    """A name, a date or an amount. `text[start:end]` of the text that was parsed is its own `text`."""

    text: str
    start: int
    end: int
    type: str  # PERSON, LOCATION, ORGANIZATION, ARTIFACT, DATE, TIME, MONEY or PERCENT

    def to_dict(self) -> dict[str, Any]:
        return self._asdict()


class Argument(NamedTuple):
    """A phrase in one case of a predicate."""

    case: str  # ガ, ヲ, ニ, デ and so on
    text: str  # the whole name or compound, without its particles: 山本健太容疑者
    start: int  # `start` and `end` span its head word, with any affixes: 容疑者
    end: int
    text_start: int  # where `text` starts; it ends at `end`

    def to_dict(self) -> dict[str, Any]:
        return self._asdict()


class Predicate(NamedTuple):
    """A verb, an adjective or a noun that says something of its arguments, with its auxiliaries."""

    text: str
    start: int
    end: int
    lemma: str  # 読む for 読まれた, and 逮捕する for 逮捕した
    arguments: tuple[Argument, ...]  # in the order of the text
    bunsetsu: Bunsetsu  # that it lies in, whose `features` give its voice and polarity

    @property
    def notes(self) -> tuple[str, ...]:
        """Its voice and its polarity, where its bunsetsu marks them: `("passive", "negative")`."""
        features = self.bunsetsu.features
        return tuple([features[name] for name in ("voice", "polarity") if name in features])

    def to_dict(self) -> dict[str, Any]:
        """Plain data, in which `features` are those of its bunsetsu."""
        found = {name: getattr(self, name) for name in ("text", "start", "end", "lemma")}
        return found | {"arguments": [a.to_dict() for a in self.arguments], "features": dict(self.bunsetsu.features)}
