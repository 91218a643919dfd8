"""Tells JSON lines from other text, with the comments and Markdown's fences that people leave in them."""

import re
from collections.abc import Iterable

from jampar.errors import FileError

_REMARK = re.compile(r"\s*(?:#|//|```|$)")
_OBJECT = re.compile(r'\s*\{\s*["}]')
_ONE_VALUE = re.compile(r'\s*(?:\[\s*\{\s*"|\{[ \r]*\n)')


def is_remark(line: str) -> bool:
    return bool(_REMARK.match(line))


def is_json_lines(lines: Iterable[str]) -> bool:
    return bool(_OBJECT.match(next((line for line in lines if not is_remark(line)), "")))


def refuse_one_value(start: str, name: str) -> None:
    """Refuse a file that starts as an array of objects does, or as an object laid out over several lines."""
    if _ONE_VALUE.match(start):
        raise FileError(f"{name}: this is one JSON value; write one object a line, as `jq -c '.[]'` does")
