"""Tells the gold of tokens, entities and roles from other gold, and reads it."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from jampar.charset.files import read_text
from jampar.corpus.gold import files_of
from jampar.corpus.semantics import SemanticSentence, has_knp_tags, read_json_lines, read_knp_tags
from jampar.corpus.treebank import TreebankSentence, is_conllu, read_conllu
from jampar.errors import FileError
from jampar.support.files import StrPath
from jampar.text.json_lines import is_json_lines, refuse_one_value

_START = 5  # lines, which show whether a file is one JSON value


class LayeredGold(NamedTuple):
    treebank: list[TreebankSentence]
    semantics: list[list[SemanticSentence]]  # of each GOLD that has some
    others: list[StrPath]  # the GOLD that has words or readings. One in KNP's format may be in both
    files: list[str]  # all that were read


def read_layered_gold(paths: Iterable[StrPath], encoding: str | None) -> LayeredGold:
    gold = LayeredGold([], [], [], [])
    for path in paths:
        files = {str(file): read_text(file, encoding).split("\n") for file in files_of(Path(path))}
        gold.files.extend(files)
        lines = files.get(str(Path(path)), [])
        refuse_one_value("\n".join(lines[:_START]), str(path))
        if is_conllu(lines):
            if not (sentences := list(read_conllu(lines, str(path)))):
                raise FileError(f"{path}: this CoNLL-U has no sentence")
            gold.treebank.extend(sentences)
        elif is_json_lines(lines):
            gold.semantics.append(list(read_json_lines(lines, str(path))))
        else:
            gold.others.append(path)
            if any(map(has_knp_tags, files.values())):
                gold.semantics.append([found for name, own in files.items() for found in read_knp_tags(own, name)])
    return gold
