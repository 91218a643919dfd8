"""One sentence of a text."""

from typing import NamedTuple


class Sentence(NamedTuple):
    """`text[start:end]` of the text that was cut."""

    text: str
    start: int
    end: int

    def to_dict(self) -> dict[str, str | int]:
        return self._asdict()
