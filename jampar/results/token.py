"""A word of Universal Dependencies."""

from typing import Any, NamedTuple


class Token(NamedTuple):
    """One of UniDic's short units. `text[start:end] == surface` in the text that was parsed."""

    surface: str
    start: int
    end: int
    lemma: str  # UniDic's headword, as the treebanks have it: 為る for し
    upos: str
    xpos: str  # UniDic's part of speech, with the type of conjugation
    head: int | None  # an index in `Parse.tokens`; None for the root of a sentence
    deprel: str
    dictionary_form: str  # in its own spelling: する for し
    normal: str  # SudachiDict's normal form
    inflection: str  # the type and the form, such as サ行変格;連用形-一般

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `jmp -f jsonl --units short` prints it."""
        return self._asdict()
