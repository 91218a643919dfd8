"""Decodes a stream as it arrives, so that a file of any size takes little memory."""

import codecs
import re
from collections.abc import Callable, Iterator

from jampar.charset import detection
from jampar.charset.compressed import unpacking
from jampar.charset.detection import BOMS, CP932, LINE_END, NOT_ASCII, UTF8, Undecided
from jampar.errors import FileError, TextError

CHUNK_BYTES = 1 << 16
_LINE_END = re.compile(r"\r\n?|\n")
_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
_NOT_CP932 = re.compile("[\x80\uf8f0-\uf8f3]")  # what Python makes of the five bytes that CP932 leaves out


class Lines:
    """The lines of a stream, without their ends. It can be iterated once, and may be compressed.

    `read(size)` gives the bytes that are ready, and none at the end. A `live` stream is never
    waited on beyond the line that is wanted. `encoding` replaces detection, though not a BOM, and
    `fallback` is used only where detection fails. A line over `longest` is refused unread.
    """

    def __init__(
        self,
        read: Callable[[int], bytes],
        name: str,
        *,
        encoding: str | None = None,
        fallback: str | None = None,
        live: bool = False,
        longest: int | None = None,
    ) -> None:
        self._read, self._name, self._live, self._longest = read, name, live, longest
        self._codec, self._fallback = (
            None if codec is None else detection.codec_named(codec) for codec in (encoding, fallback)
        )
        self._pending = b""  # read, but not yet decoded
        self._ended = False
        self._line = 1
        self.may_wait = live  # whether the next line may have yet to arrive
        self.needs_mark = False  # whether a copy in UTF-8 needs a BOM: it had one, or is in another encoding

    def __iter__(self) -> Iterator[str]:
        parts: list[str] = []
        size, after_return = 0, False
        for text in filter(None, self._texts()):
            *whole, rest = _LINE_END.split(text.removeprefix("\n") if after_return else text)
            after_return = text.endswith("\r")
            for number, end in enumerate(whole, 1):
                self._check_length(size + len(end))
                self.may_wait = self._live and number == len(whole)
                yield "".join([*parts, end]) if parts else end
                parts, size = [], 0
                self._line += 1
            if rest:
                parts.append(rest)
                size += len(rest)
                self._check_length(size)
        if parts:
            yield "".join(parts)

    def with_ends(self) -> Iterator[str]:
        """The lines with their ends as they are written, and of any length."""
        parts: list[str] = []
        held = ""  # a CR, whose LF may be in the next text
        for text in self._texts():
            text = held + text
            held = "\r" * text.endswith("\r")
            found = _LINE.findall(text.removesuffix(held))
            for number, part in enumerate(found, 2):
                parts.append(part)
                if part[-1] in "\r\n":
                    self.may_wait = self._live and number >= len(found)
                    yield "".join(parts)
                    parts = []
                    self._line += 1
        if parts or held:
            yield "".join(parts) + held

    def _check_length(self, size: int) -> None:
        if self._longest is not None and size > self._longest:
            cause = f"the line is over the limit of {self._longest:,} characters; --split cuts it into sentences"
            raise TextError(f"{self._name}:{self._line}: {cause}")

    def _more(self) -> bool:
        data = b"" if self._ended else self._read(CHUNK_BYTES)
        self._pending += data
        self._ended = not data
        return not self._ended

    def _fill(self) -> None:
        """Have a fair sample pending, or from a live stream, a line."""
        while len(self._pending) < CHUNK_BYTES and not (self._live and LINE_END.search(self._pending)):
            if not self._more():
                return

    def _texts(self) -> Iterator[str]:
        self._fill()
        if read := unpacking(self._pending, (lambda size: b"") if self._ended else self._read, self._name):
            self._read, self._pending, self._ended = read, b"", False
            self._fill()
        codec = self._opening_codec()
        if codec is None:
            yield from self._ascii_lines()
            self._fill()
            codec = self._detected() if NOT_ASCII.search(self._pending) else "ascii"
        self.needs_mark |= codec not in (UTF8, "ascii")
        decoder = codecs.getincrementaldecoder(codec)()
        while self._pending or self._more():
            data, self._pending = self._pending, b""
            yield from self._decoded(decoder, codec, data)
        yield from self._decoded(decoder, codec, b"")

    def _opening_codec(self) -> str | None:
        for mark, codec in BOMS.items():
            if self._pending.startswith(mark):
                self._pending, self.needs_mark = self._pending.removeprefix(mark), True
                return codec
        if self._codec in ("utf-16", "utf-32"):
            return detection.unmarked_utf16(self._pending) or f"{self._codec}-le"
        if self._codec is None and (kind := detection.archive_kind(self._pending)):
            raise FileError(f"{self._name}: this is {kind}, not text; in a spreadsheet, choose Save As and CSV UTF-8")
        return self._codec or detection.unmarked_utf16(self._pending)

    def _ascii_lines(self) -> Iterator[str]:
        """Pass on what every encoding reads alike, up to the line that tells them apart."""
        while True:
            found = NOT_ASCII.search(self._pending)
            stop = found.start() if found else len(self._pending)
            cut = max(self._pending.rfind(b"\n", 0, stop), self._pending.rfind(b"\r", 0, stop)) + 1
            if stop - cut > CHUNK_BYTES // 2:
                cut = stop - 2  # which may be the start of an escape
            text, self._pending = self._pending[:cut].decode("ascii"), self._pending[cut:]
            yield text
            if found or not self._more():
                return

    def _detected(self) -> str:
        try:
            return detection.detect(self._pending, self._ended)
        except Undecided as cause:
            if self._fallback is None:
                raise FileError(f"{self._name}:{self._line}: {cause}; name it with --encoding") from None
            return self._fallback

    def _decoded(self, decoder: codecs.IncrementalDecoder, codec: str, data: bytes) -> Iterator[str]:
        """Decode a chunk, or end the text if it is empty. What precedes a fault is passed on, so its line is known."""
        state = decoder.getstate()
        try:
            text = decoder.decode(data, not data)
            if codec == CP932 and (stray := _NOT_CP932.search(text)):
                raise UnicodeDecodeError(codec, stray[0].encode(codec), 0, 1, "")
        except UnicodeError as error:
            if len(data) <= 1:
                raise self._undecodable(codec, error) from None
            decoder.setstate(state)
            for half in (data[: len(data) // 2], data[len(data) // 2 :]):
                yield from self._decoded(decoder, codec, half)
        else:
            yield text

    def _undecodable(self, codec: str, error: UnicodeError) -> FileError:
        found = error.object[error.start : error.end].hex(" ").upper() if isinstance(error, UnicodeDecodeError) else ""
        cause = f"{f'the bytes {found}' if found else 'some bytes'} are not {detection.label(codec)}"
        return FileError(f"{self._name}:{self._line}: {cause}; fix them, or name another encoding with --encoding")
