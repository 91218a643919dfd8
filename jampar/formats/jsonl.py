"""One JSON object a unit, with the names of the Python API."""

import json
from collections.abc import Sequence

from jampar.results.parse import Parse

# JSON allows these raw, but many readers of lines break at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def jsonl(parses: Sequence[Parse], number: int, **place: int) -> str:
    """`place` says where in the input a sentence was cut from."""
    return json_line({"text": parses[0].text, **place, "parses": [parse.to_dict() for parse in parses]})


def json_line(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS) + "\n"
