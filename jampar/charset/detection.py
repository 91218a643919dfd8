"""Which encoding bytes are in: by the BOM, ISO-2022 escapes, UTF-8, and then by what reads as Japanese."""

import codecs
import re

from jampar.errors import TextError

UTF8, CP932, EUC_JP, ISO_2022_JP = "utf-8", "cp932", "euc_jis_2004", "iso2022_jp_ext"
_NAMES = {EUC_JP: "EUC-JP", ISO_2022_JP: "ISO-2022-JP"}
# Files that are said to be in the standard hold its common extensions (①, half-width kana) too.
_SUPERSETS = {"shift_jis": CP932, "euc_jp": EUC_JP, "iso2022_jp": ISO_2022_JP, "utf-8-sig": UTF8}

# UTF-32's little-endian mark starts as UTF-16's does, so it comes first.
BOMS = {"\ufeff".encode(codec): codec for codec in (UTF8, "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")}
NOT_ASCII = re.compile(rb"[\x80-\xff]|\x1b(?:\$[@B(]|\([IJ])")
LINE_END = re.compile(rb"[\r\n]")
_FIRST_JAPANESE = "\u3000"
_ARCHIVES = {b"PK\x03\x04": "a zip archive or a workbook", b"\xd0\xcf\x11\xe0": "a workbook"}


class Undecided(Exception):
    """No one encoding fits. The argument says why."""


def codec_named(name: str) -> str:
    """The codec for a name that the user gave."""
    try:
        codec = CP932 if name.lower() == "windows-31j" else codecs.lookup(name).name
        "a".encode(codec)  # refuses codecs, such as base64, that are not for text
    except (LookupError, ValueError, AttributeError):
        raise TextError(f"unknown encoding {name!r}; try utf-8, utf-16, cp932, euc-jp or iso-2022-jp") from None
    return _SUPERSETS.get(codec, codec)


def label(codec: str) -> str:
    return _NAMES.get(codec, codec.upper())


def archive_kind(start: bytes) -> str:
    """What a file is that users take for text, or nothing."""
    return next((kind for magic, kind in _ARCHIVES.items() if start.startswith(magic)), "")


def readable(data: bytes, codec: str, errors: str = "strict") -> str | None:
    """The text of bytes that may stop in the middle of a character, or None if they have none."""
    try:
        return codecs.getincrementaldecoder(codec)(errors).decode(data)
    except UnicodeError:
        return None


def unmarked_utf16(start: bytes) -> str | None:
    """The codec of a file that is UTF-16 with no BOM. A NUL alone does not make it so."""
    if b"\0" not in start:
        return None
    as_utf8 = readable(start, UTF8)
    if as_utf8 and max(as_utf8) >= _FIRST_JAPANESE:
        return None
    from jampar.charset.plausibility import everyday_share, is_plausible

    decodings = {codec: text for codec in ("utf-16-le", "utf-16-be") if (text := readable(start, codec))}
    for codec, text in sorted(decodings.items(), key=lambda decoding: -everyday_share(decoding[1])):
        # Most pairs of bytes are some kanji, so kanji alone prove nothing.
        has_lines = "\n" in text or "\r" in text
        if as_utf8 is not None:
            if has_lines and len(text.strip()) > 1 and everyday_share(text) > 0.7:
                return codec
        elif (has_lines or everyday_share(text) > 0.3) and is_plausible(text):
            return codec
    return None


def detect(sample: bytes, is_whole: bool) -> str:
    """The codec of bytes whose first line is not ASCII. A few bad bytes do not change the answer."""
    first = LINE_END.split(sample, maxsplit=1)[0]
    if first.isascii():
        return "iso2022_jp_2004" if b"\x1b$(Q" in sample else "iso2022_jp_3" if b"\x1b$(O" in sample else ISO_2022_JP
    text = readable(sample + b"\n" * is_whole, UTF8)
    # Two bytes of EUC-JP are UTF-8 by chance often enough, but a line of longer sequences is not.
    if text is not None or max(readable(first + b"\n", UTF8) or " ") >= _FIRST_JAPANESE:
        return UTF8
    from jampar.charset.plausibility import likeliest

    found = likeliest(
        {codec: readable(sample + b"\n" * is_whole, codec, "replace") or "" for codec in (UTF8, CP932, EUC_JP)}
    )
    if len(found) > 1:
        raise Undecided(f"the encoding is ambiguous between {' and '.join(map(label, found))}")
    if not found:
        raise Undecided("this is not Japanese text in UTF-8, UTF-16, CP932, EUC-JP or ISO-2022-JP")
    return found[0]
