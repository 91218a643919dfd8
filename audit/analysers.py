"""The other analysers that are installed, each as a function from a line to its words."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib import import_module
from typing import Any, NamedTuple


class PeerWord(NamedTuple):
    surface: str
    pos: str
    subpos: str  # its finest subclass
    conjugation: str
    form: str
    lemma: str
    normal: str  # empty where its dictionary has none


Analyser = Callable[[str], Iterator[PeerWord]]


def _sudachi() -> Analyser:
    tokenizer = import_module("sudachipy").Dictionary(dict="core").tokenizer(mode="A")

    def word(found: Any) -> PeerWord:
        pos, subpos, *_, conjugation, form = found.part_of_speech()
        lemma, normal = found.dictionary_form(), found.normalized_form()
        return PeerWord(found.surface(), pos, subpos, conjugation, form, lemma, normal)

    return lambda line: map(word, tokenizer.tokenize(line))


def _mecab(package: str, lemma: int, normal: int | None) -> Analyser:
    """MeCab with a packaged dictionary, which has the lemma and the normal form in those fields."""
    folder = import_module(package).DICDIR
    tagger = import_module("fugashi").GenericTagger(f'-r "{folder}/mecabrc" -d "{folder}"')

    def word(node: Any) -> PeerWord:
        fields: dict[int | None, str] = dict(enumerate(node.feature))
        subpos = 1 if fields.get(2) == "*" else 2
        return PeerWord(node.surface, *[fields.get(at, "") for at in (0, subpos, 4, 5, lemma, normal)])

    return lambda line: map(word, tagger(line))


_LOADERS: dict[str, Callable[[], Analyser]] = {
    "sudachipy": _sudachi,
    "unidic-lite": lambda: _mecab("unidic_lite", 10, 7),
    "ipadic": lambda: _mecab("ipadic", 6, None),
}
NAMES = list(_LOADERS)


def installed() -> dict[str, Analyser]:
    found = {}
    for name, load in _LOADERS.items():
        with suppress(ImportError):
            found[name] = load()
    return found
