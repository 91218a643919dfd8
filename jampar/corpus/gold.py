"""Gold sentences, read from KNP files, from our own path lines or from partial labels."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from jampar.charset.files import read_text
from jampar.corpus import labels
from jampar.corpus.notation import Head, Piece, read_pieces
from jampar.errors import FileError, Location, SourceError
from jampar.morphology.pos import pos_tree
from jampar.support.files import StrPath, reporting

_PHRASE = re.compile(r"([*+])(?: (-?\d+)([DPIA])(?: |$)|$)")
# A path line may start with the morpheme #, or have a word with " #" in it.
_NOTE = re.compile(r"(?:^|\s+)[#＃](?:(?![^\s/|()]*\([$\w]+\)(?:[/|]|$)).*)", re.ASCII)
_KNP_FIELDS = 11


class GoldWord(NamedTuple):
    """A JUMAN word, or with a `symbol`, one of our own morphemes."""

    start: int
    end: int
    surface: str
    reading: str = ""
    lemma: str = ""
    pos: str = ""
    subpos: str = "*"
    conjugation: str = "*"
    form: str = "*"
    symbol: str = ""

    @property
    def tag(self) -> str:
        return self.pos if self.subpos == "*" else f"{self.pos}.{self.subpos}"


@dataclass
class GoldSentence:
    location: Location
    header: str = ""
    words: list[GoldWord] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)  # of the bunsetsu
    phrases: list[tuple[int, int]] = field(default_factory=list)  # each base phrase's start, and its head's index
    heads: list[Head | None] = field(default_factory=list)  # of the bunsetsu; None at the end, or where it is not said
    pieces: list[Piece] = field(default_factory=list)  # as they were written, unless it is in KNP's format
    spans: list[labels.Span] = field(default_factory=list)  # of partial gold, whose `words` only spell its text

    @property
    def is_loose(self) -> bool:
        """Whether it leaves some words or parts of speech open."""
        tags = [pos_tree()[word.symbol] for word in self.words if word.symbol in pos_tree()]
        return bool(self.pieces) and (not all(w.symbol for w in self.words) or any(t.stop > t.index + 1 for t in tags))

    @property
    def text(self) -> str:
        return "".join([word.surface for word in self.words])

    @property
    def name(self) -> str:
        return self.header.split(" ")[1].removeprefix("S-ID:") if self.header else str(self.location)

    @property
    def document(self) -> str:
        """What the sentences of one document share: the name up to its last number, or numbers."""
        return re.sub(r"(-\d{1,3})+$", "", self.name)

    def add(self, surface: str, *fields: str, symbol: str = "") -> None:
        start = self.words[-1].end if self.words else 0
        self.words.append(GoldWord(start, start + len(surface), surface, *fields)._replace(symbol=symbol))

    def __str__(self) -> str:
        marks = (("|" if w.start in self.starts else "/") + f"{w.surface}({w.symbol or w.pos})" for w in self.words)
        return "".join(marks)[1:]


def read_gold(path: StrPath, encoding: str | None = None) -> list[GoldSentence]:
    """The sentences of a file, which may be compressed, of the files below a folder, or of those that a list names."""
    sentences = [sentence for file in files_of(Path(path)) for sentence in _read_file(file, encoding)]
    if not sentences:
        raise FileError(f"{path}: no sentences in KNP format or as path lines")
    return sentences


def files_of(path: Path) -> list[Path]:
    with reporting(path):
        return _gold_files(path) if path.is_dir() else _listed_files(path) if path.suffix == ".id" else [path]


def _gold_files(folder: Path) -> list[Path]:
    return sorted({*folder.rglob("*.knp"), *folder.rglob("*.knp.gz"), *folder.rglob("*" + labels.SUFFIX)})


def _listed_files(path: Path) -> list[Path]:
    """The public corpora list each split's documents in a file below `id/`, and keep them in a folder apart."""
    documents = read_text(path).split("\n")
    folders = (parent / name for parent in path.resolve().parents for name in ("knp", "textual_annotations"))
    folder = next(filter(Path.is_dir, folders), None)
    if folder is None:
        raise FileError(f"{path}: a list of documents needs a folder `knp` beside it or above it")
    files = {file.name.partition(".")[0]: file for file in _gold_files(folder)}
    for number, document in enumerate(documents, 1):
        if document.strip() and document.strip() not in files:
            raise SourceError(Location(str(path), number), f"no file {document.strip()}.knp below {folder}")
    return [files[document.strip()] for document in documents if document.strip()]


def _read_file(path: Path, encoding: str | None) -> Iterator[GoldSentence]:
    lines = read_text(path, encoding).split("\n")
    if labels.SUFFIX in path.suffixes:
        return read_labels(lines, str(path))
    found = read_knp(lines, str(path)) if is_knp(lines) else _read_paths(lines, str(path))
    return (sentence for sentence in found if sentence.words)


def is_knp(lines: Iterable[str]) -> bool:
    return any(line.rstrip() == "EOS" or line.startswith("# S-ID:") for line in lines)


def read_knp(lines: Iterable[str], name: str) -> Iterator[GoldSentence]:
    sentence = None
    for number, line in enumerate(lines, 1):
        line = line.rstrip(" \t")
        if not line:
            continue
        sentence = sentence or GoldSentence(Location(name, number))
        offset = sentence.words[-1].end if sentence.words else 0
        cells = [cell.replace("\\␣", " ") if cell != "\\t" else "\t" for cell in line.split(" ")]
        is_word = len(cells) >= _KNP_FIELDS and cells[0] and all(cells[at].isdecimal() for at in (4, 6, 8, 10))
        if line == "EOS":
            yield sentence
            sentence = None
        elif is_word:
            sentence.add(*cells[:4], cells[5], cells[7], cells[9])
        elif phrase := _PHRASE.match(line):
            if phrase[1] == "*":
                sentence.starts.append(offset)
                sentence.heads.append(Head(int(phrase[2]), phrase[3]) if int(phrase[2] or -1) >= 0 else None)
            else:
                sentence.phrases.append((offset, int(phrase[2] or -1)))
        elif line.startswith("# S-ID:"):
            sentence.header = line
        elif not line.startswith(("#", "@ ")):
            raise SourceError(Location(name, number), f"not a line of KNP's format: {line[:60]!r}")
    if sentence is not None and sentence.words:
        raise SourceError(sentence.location, "this sentence has no EOS; is the file cut short?")


def _read_paths(lines: Iterable[str], name: str) -> Iterator[GoldSentence]:
    """Read path lines, as `jmp` prints them or more loosely. Trees, notes and Markdown's fences are skipped."""
    found = []
    for number, line in enumerate(lines, 1):
        is_tree = line.lstrip(" |").startswith(("-S", "-&", "-<")) or re.match(r"[ |]*\|-", line)
        if not is_tree and not re.fullmatch(r"\s*(```|~~~)\w*\s*", line) and (line := _NOTE.sub("", line).rstrip()):
            found.append(_sentence(read_pieces(line, name, number), Location(name, number)))
    if found and all(len(gold.words) == 1 and not (gold.words[0].symbol or gold.words[0].reading) for gold in found):
        raise SourceError(found[0].location, "this is plain text; gold has | between bunsetsu and / between words")
    return iter(found)


def read_labels(lines: Iterable[str], name: str) -> Iterator[GoldSentence]:
    for number, line in enumerate(map(str.rstrip, lines), 1):
        if not line.startswith("#") and (spans := list(labels.read_spans(line, name, number))):
            sentence = GoldSentence(Location(name, number), spans=spans)
            for span in spans:
                sentence.add(span.surface)
            yield sentence


def _sentence(pieces: list[Piece], location: Location) -> GoldSentence:
    sentence, opens = GoldSentence(location, pieces=pieces), True
    for piece in pieces:
        sentence.add(piece.surface, piece.reading, symbol=piece.pos)
        if opens:
            sentence.starts.append(sentence.words[-1].start)
        if opens := piece.closes:
            sentence.heads.append(piece.head)
    return sentence
