"""Keeps the user's text from acting as commands to a terminal."""

from collections.abc import Iterable
from typing import Any, TextIO, cast


class _Terminal:
    """A stream that shows control characters as escapes."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream

    def write(self, text: str) -> int:
        from jampar.text.escaping import visible_lines

        return self.stream.write(visible_lines(text))

    def writelines(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)


def guarded(stream: TextIO | None) -> TextIO | None:
    """Wrap a stream if it is a terminal. A file or a pipe gets the text as it is."""
    return cast(TextIO, _Terminal(stream)) if stream is not None and stream.isatty() else stream


def unguarded(stream: TextIO) -> TextIO:
    """The stream inside `guarded`, for our own control characters."""
    return cast(_Terminal, stream).stream if isinstance(cast(object, stream), _Terminal) else stream
