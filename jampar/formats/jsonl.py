"""One JSON object a unit, with the names of the Python API."""

import json
from collections.abc import Iterator, Sequence

from jampar.results.parse import Parse

_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A))}


def jsonl(parses: Sequence[Parse], number: int, **place: int) -> Iterator[str]:
    """`place` says where in the input a sentence was cut from."""
    yield json_line({"text": parses[0].text, **place})[:-2] + ', "parses": ['
    for at, parse in enumerate(parses):
        yield ", " * bool(at) + json_line(parse.to_dict())[:-1]
    yield "]}\n"


def json_line(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS) + "\n"
