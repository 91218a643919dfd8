"""`jmp --column`, several files, compressed files, and the fields of words."""

import bz2
import csv
import gzip
import io
import json
import lzma
import sys
from contextlib import redirect_stdout
from pathlib import Path
from random import Random

import pytest

from jampar.cli.jmp import main
from jampar.text.tables import table_rows

ROWS = [["id", "本文", "星"], ["1", '猫が,"走る"\r\n犬も', "5"], ["2", "", "3"], ["3", "=1+猫", "=A1"]]
ANSWERS = ["本文_words", '猫 が , " 走る "\n犬 も', "", "'= 1 + 猫"]


def written(rows, delimiter=",", **options):
    csv.writer(text := io.StringIO(), delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


@pytest.fixture
def answered(command):
    def run(data, *options, name="a.csv", status=0):
        Path(name).write_bytes(data if isinstance(data, bytes) else data.encode())
        return command("jmp", "-f", "words", "--column", "本文", "-i", name, *options, status=status)

    return run


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_every_row_and_cell_comes_back(answered, codec, delimiter):
    above = [["本文", "", ""], [], ["2024年, 春"]]
    printed = answered(written(above + ROWS, delimiter).encode(codec))
    assert printed.startswith("\ufeff") == (codec != "utf-8")
    found = list(csv.reader(io.StringIO(printed.removeprefix("\ufeff"), newline=""), delimiter=delimiter))
    assert found == above + [[*row, answer] for row, answer in zip(ROWS, ANSWERS, strict=True)]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ('"id","本文"\n"01","猫が"', '"id","本文",本文_words\n"01","猫が",猫 が\n'),
        ("id,本文,星\n1,猫が\n\n,,\n", "id,本文,星,本文_words\n1,猫が,,猫 が\n\n,,,\n"),
        ("id,本文\n1,猫が,注\n", "id,本文,本文_words\n1,猫が,猫 が,注\n"),
        ("本文\n猫が\n", "本文,本文_words\n猫が,猫 が\n"),
        (",本文\n0,本文\n", None),
        (" 本文 ,本文_words\n猫が,x\n", " 本文 ,本文_words,本文_words_2\n猫が,x,猫 が\n"),
        ('id\t本文\n1\t"猫\n2\t"犬"が\n', 'id\t本文\t本文_words\n1\t"猫\t""" 猫"\n2\t"犬"が\t""" 犬 "" が"\n'),
    ],
)
def test_odd_tables(answered, table, expected):
    assert answered(table) == (expected or ",本文,本文_words\n0,本文,本文\n")


def test_json_lines(answered):
    rows = '{"id": 1}\n{"n": 1.50, "本文": "猫が\\n=犬"}\n\n{"本文": null}\n{"本文": 7}'
    expected = rows.replace('犬"}', '犬", "本文_words": "猫 が\\n= 犬"}').replace("7}", '7, "本文_words": "7"}\n')
    assert answered(rows) == expected


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("題\nid,感想,星\n1,猫,5\n", "there is no column 本文; the columns are id, 感想, 星"),
        ("本文\nid,感想\n1,猫\n2,犬\n", "the columns are id, 感想"),
        ('{"id": 1}\n{"text": "猫"}\n', "the columns are id, text"),
        ("本文,本文\n猫,犬\n", "a.csv:1: 2 columns are called 本文"),
        ('[{"本文": "猫"}]', "one object a line"),
        ('{"本文": ["猫"]}', "a.csv:1: 本文 must be a string"),
        ('{"a": ' + "[" * 100_000, "nested too deeply"),
        (b"PK\x03\x04\x14\0\0\0", "Save As and CSV"),
        (gzip.compress("本文\n猫".encode())[:-9], "damaged or cut short"),
        ("", "empty"),
    ],
    ids=range(10),
)
def test_a_bad_table_gets_its_cause(answered, data, cause):
    assert cause in answered(data, status=1)


def test_an_open_quotation_mark_stops_at_its_line(tmp_path, capsys):
    (tmp_path / "a").write_text('id,本文\n1,猫\n2,"犬\n3,鳥\n', encoding="utf-8", newline="")
    assert main(["-f", "words", "--column", "本文", "-i", str(tmp_path / "a")]) == 1
    printed, message = capsys.readouterr()
    assert (printed, ":3: a quoted cell" in message) == ("id,本文,本文_words\n1,猫,猫\n", True)


def test_workers_and_several_tables(answered, monkeypatch):
    monkeypatch.setattr("jampar.cli.workers.BATCH_CHARACTERS", 30)
    Path("b.csv").write_bytes(written(ROWS).encode())
    assert answered(written(ROWS + ROWS[1:] * 9), "b.csv", "-j", "2") == answered(written(ROWS + ROWS[1:] * 10))


def test_a_table_streams(monkeypatch):
    source = io.BytesIO("id,本文\n".encode() + f"{'x' * 999},猫\n".encode() * 500)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(source))
    places = []

    class Output(io.StringIO):
        def write(self, text):
            places.append(source.tell())

    with redirect_stdout(Output()):
        assert main(["-f", "words", "--column", "本文"]) == 0
    assert places[5] < places[-1] / 3


def test_rows_are_read_as_the_csv_module_writes_them():
    random = Random(0)
    for _ in range(300):
        rows = [["".join(random.choices('a,"\t \r\n', k=random.randrange(4))) for _ in range(3)] for _ in range(3)]
        text = written(rows, delimiter := random.choice(",\t"))
        found = list(table_rows(io.StringIO(text, newline=""), delimiter, "a"))
        assert [row.cells for row in found] == rows
        assert "".join(delimiter.join(row.written) + row.end for row in found) == text


@pytest.mark.parametrize(
    ("name", "options", "hint"),
    [
        ("a.csv", [], "--column NAME\n"),
        ("a.b.HTML", [], "--input-format html\n"),
        ("a.srt.gz", [], "--input-format subtitles\n"),
        ("a.md", ["--input-format", "markdown"], ""),
        ("a.txt", [], ""),
    ],
)
def test_a_table_or_markup_that_is_read_as_text_gets_a_hint(tmp_path, capsys, name, options, hint):
    (tmp_path / name).write_text("1,猫\n", encoding="utf-8")
    assert main(["-f", "words", "-i", str(tmp_path / name), *options]) == 0
    assert capsys.readouterr().err.rpartition(", add ")[2] == hint


def test_spaces_around_a_cell_are_no_words_but_offsets_count_them(answered):
    table = "id, 本文\n1, 猫が \n2, \n"
    assert answered(table) == "id, 本文,本文_words\n1, 猫が ,猫 が\n2, ,\n"
    assert '""text"": "" 猫が ""' in answered(table, "-f", "jsonl")


def test_cells_of_html(answered):
    assert answered("本文\n<p>猫が</p><p>犬</p>\n", "--input", "html").endswith(',"猫 が\n犬"\n')


@pytest.mark.parametrize(
    "options", [["--column", "a", "猫"], ["--column", "a", "-f", "csv"], ["-f", "knp", "--content"], ["--source"]]
)
def test_options_that_do_not_go_together(command, options):
    assert "error:" in command("jmp", *options, status=2)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["--field", "lemma"], "子ども は 東京 へ 走る 。"),
        (["--field", "reading"], "こども は とうきょう へ はしった 。"),
        (["--field", "pronunciation"], "コドモ ワ トーキョー エ ハシッタ 。"),
        (["--content"], "子ども 東京 走った"),
        (["-f", "words", "--content", "--field", "normal"], "子供 東京 走る"),
    ],
)
def test_fields_and_content(command, options, expected):
    assert command("jmp", *options, "子どもは東京へ走った。") == f"{expected}\n"


def test_every_file_is_read_in_order_and_each_row_is_traced(command):
    packers = {"a.txt": bytes, "b.gz": gzip.compress, "c.xz": lzma.compress, "d,.bz2": bz2.compress}
    for name, pack in packers.items():
        Path(name).write_bytes(pack("\n猫が走る\n".encode("cp932")))
    rows = list(csv.DictReader(io.StringIO(command("jmp", "-f", "csv", "-i", "a.txt", "b.gz", "-i", "c.xz", "d,.bz2"))))
    assert [(row["file"], row["line"]) for row in rows if row["surface"] == "猫"] == [(name, "2") for name in packers]
    assert command("jmp", "-f", "csv", "--source", "-i", "a.txt").endswith(",a.txt,2\n")
    assert "a.txt" not in command("jmp", "-f", "csv", "-i", "a.txt")
    assert "missing.txt" in command("jmp", "-i", "a.txt", "b.gz", "missing.txt", status=1)


def test_jsonl_in_a_cell_is_json(answered):
    [_, [_, cell]] = csv.reader(io.StringIO(answered("本文\n猫が\n", "-f", "jsonl")))
    assert json.loads(cell)["text"] == "猫が"
