"""The errors that a user can cause."""

from typing import NamedTuple

from jampar.support.width import display_width


class JamparError(Exception):
    """The root of every error that bad input, a bad file or a bad argument can cause."""


class TextError(JamparError, ValueError):
    """A text or an argument that cannot be analysed."""


class MarkupError(TextError):
    """A fault at a line of a page, of Markdown or of subtitles."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(line, cause)
        self.line, self.cause = line, cause

    def __str__(self) -> str:
        return f"line {self.line}: {self.cause}"

    def in_file(self, name: str) -> TextError:
        return TextError(f"{name}:{self.line}: {self.cause}")


class FileError(JamparError):
    """A file that cannot be read, decoded or written."""


class ModelError(JamparError):
    """A binary file that is damaged, foreign or of another format version."""


class EncoderError(JamparError):
    """The accurate mode lacks its libraries or its pretrained encoder."""


class Location(NamedTuple):
    """A place in a source file. Lines and columns count from 1; column 0 is the whole line."""

    file: str
    line: int
    column: int = 0
    excerpt: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" + (f":{self.column}" if self.column else "")


class SourceError(JamparError):
    """A fault at a known place in a file that a person wrote."""

    def __init__(self, location: Location, cause: str) -> None:
        super().__init__(location, cause)
        self.location = location
        self.cause = cause

    def __str__(self) -> str:
        heading = f"{self.location}: {self.cause}"
        excerpt, column = self.location.excerpt.replace("\t", " "), self.location.column
        if not (excerpt and column):
            return heading
        start = max(0, column - 60)
        indent = " " * display_width(excerpt[start : column - 1])
        return f"{heading}\n  {excerpt[start : column + 60]}\n  {indent}^"


class RuleError(SourceError):
    """A fault in a rule file."""


class DictionaryError(SourceError):
    """A fault in a dictionary or another file of the lexicon."""


def suggestion(wrong: str, known: list[str], prefix: str = "") -> str:
    """A "did you mean" to put after a cause, or nothing."""
    from difflib import SequenceMatcher, get_close_matches

    close = get_close_matches(wrong, known, n=40)
    if not close:
        return ""

    def likeness(name: str) -> tuple[float, ...]:
        return len(name) == len(wrong), SequenceMatcher(None, wrong, name).ratio(), set(name) == set(wrong)

    return f" (did you mean {prefix}{max(close, key=likeness)}?)"
