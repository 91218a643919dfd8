"""A parser's files, as a saved pipeline carries them."""

import base64
import json
from collections.abc import Sequence
from typing import NamedTuple

from jampar.errors import FileError
from jampar.parser import Parser
from jampar.support.files import Snapshot, snapshot

FORMAT_VERSION = 1


class Files(NamedTuple):
    user_dicts: list[Snapshot]
    grammars: list[Snapshot]
    models: list[Snapshot]  # one or none

    def parser(self, without: Sequence[str]) -> Parser:
        return Parser(self.user_dicts, self.grammars, next(iter(self.models), None), without=without)

    def to_bytes(self) -> bytes:
        groups = [[(name, base64.b64encode(data).decode()) for name, data in files] for files in self]
        return json.dumps({"version": FORMAT_VERSION, "files": groups}).encode()


def read_files(user_dicts: Sequence[str], grammars: Sequence[str], model: str | None) -> Files:
    groups = [[paths] if isinstance(paths, str) else paths or () for paths in (user_dicts, grammars, model)]
    return Files(*[[snapshot(path) for path in paths] for paths in groups])


def files_from_bytes(data: bytes) -> Files:
    try:
        saved = json.loads(data)
        if saved["version"] > FORMAT_VERSION:
            raise FileError(f"the saved tokenizer has format {saved['version']}; this jampar reads {FORMAT_VERSION}")
        return Files(*[[Snapshot(name, base64.b64decode(text)) for name, text in files] for files in saved["files"]])
    except (ValueError, KeyError, TypeError):
        raise FileError("the saved tokenizer is damaged, or is not of jampar.Tokenizer.v2") from None
