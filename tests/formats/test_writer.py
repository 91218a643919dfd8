"""The buffer that the compiled formats write their UTF-8 into."""

import io
from contextlib import redirect_stdout

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jampar.cli.jmp import main
from jampar.formats.writer import Writer

TEXTS = st.text(st.characters() | st.sampled_from("あ猫a1。\u07ff\u0800\u2027\u2028\u206f\ud7ff\ue000\uffff"))
ITEMS = st.lists(TEXTS | st.binary() | st.integers(-(2**62), 2**62))


@settings(derandomize=True, deadline=None, database=None)
@given(ITEMS, st.integers(0, 20))
def test_it_holds_what_was_written_whatever_room_it_began_with(items, room):
    out = Writer(room)
    for item in items:
        {str: lambda text: out.text(text, str), bytes: out.raw, int: out.number}[type(item)](item)
    wanted = [item if type(item) is bytes else str(item).encode(errors="backslashreplace") for item in items]
    assert (out.taken(), out.taken()) == (b"".join(wanted), b"")


@pytest.mark.parametrize("character", [*' ,"\\\t\n\x00\x7f\x9f\u2028\u202e\u2066\u2069'])
def test_each_character_that_a_format_escapes_is_asked_about(character):
    out = Writer(0)
    out.text(f"猫{character}", lambda text: "escaped")
    assert out.taken() == b"escaped"


@pytest.mark.parametrize("name", ["words", "mecab", "knp", "jsonl"])
def test_a_stream_of_text_gets_what_a_file_gets(name):
    text, file = io.StringIO(), io.TextIOWrapper(io.BytesIO(), "utf-8")
    for stream in (text, file):
        with redirect_stdout(stream):
            print("before")
            assert main(["-f", name, '猫が"é"と鳴く😀']) == 0
    assert text.getvalue().encode() == file.buffer.getvalue().replace(b"\r", b"")
