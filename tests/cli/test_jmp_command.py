"""`jmp` as a user runs it."""

import io
import json
import os
import signal
import subprocess
import sys
from itertools import count, islice
from pathlib import Path

import pytest

import jampar
from jampar.cli import progress
from jampar.cli.answering import Answerer
from jampar.cli.jmp import main
from jampar.cli.units import Unit
from jampar.cli.workers import answers_in_parallel
from jampar.formats import FORMATS, framing

TEXT = "梅の花が咲く。\n\n# 見出し\nEOS\n前\0後\x0c\n"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals or byte arguments")


@pytest.fixture
def jmp(capsys, monkeypatch):
    def run(*argv, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main(list(map(str, argv))), *capsys.readouterr()

    return run


def start(*argv, before="", environment=None, **options):
    program = f"import sys; {before}\nfrom jampar.cli.jmp import main; sys.exit(main())"
    env = {**os.environ, "PYTHONPATH": str(Path(jampar.__file__).parents[1]), **(environment or {})}
    env.pop("PYTHONUNBUFFERED", None)  # it would hide a missing flush
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([sys.executable, "-c", program, *argv], env=env, **streams | options)


def texts(printed):
    return [json.loads(line)["text"] for line in printed.split("\n")[:-1]]


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc_jp", "iso2022_jp"])
def test_arguments_files_and_standard_input_agree(jmp, tmp_path, codec):
    data, path = TEXT.replace("\n", "\r\n").encode(codec), tmp_path / "私の 文.txt"
    path.write_bytes(data)
    expected = jmp("-f", "jsonl", TEXT)
    assert texts(expected[1]) == TEXT.split("\n")[:-1]
    assert jmp("-f", "jsonl", "-i", path) == jmp("-f", "jsonl", stdin=data) == expected


def test_an_empty_argument_is_answered_and_empty_input_is_not(jmp):
    assert jmp("-f", "bunsetsu", "") == (0, "\n", "")
    assert jmp() == (0, "", "")


def test_units_are_numbered_through_all_the_input(jmp, tmp_path):
    (tmp_path / "a").write_bytes(b"a\nb")
    printed = jmp("-f", "knp", "-i", tmp_path / "a", "-i", "-", stdin=b"c")[1]
    assert [line.split()[1] for line in printed.splitlines() if "S-ID" in line] == ["S-ID:1", "S-ID:2", "S-ID:3"]


def test_split_gives_each_sentence_its_place(jmp):
    printed = jmp("--split", "-f", "jsonl", stdin="雨だ。「帰る。」と言う。\n\n猫".encode())[1]
    found = [(unit["text"], unit["line"], unit["start"], unit["end"]) for unit in map(json.loads, printed.splitlines())]
    assert found == [("雨だ。", 1, 0, 3), ("「帰る。」と言う。", 1, 3, 12), ("", 2, 0, 0), ("猫", 3, 0, 1)]


def test_encoding_settles_what_is_ambiguous(jmp):
    data = "ｶﾆ\n".encode("cp932")
    status, _, message = jmp(stdin=data)
    assert status == 1
    assert "--encoding" in message
    assert jmp("--encoding", "cp932", "-f", "bunsetsu", stdin=data) == (0, "ｶﾆ\n", "")


@pytest.mark.parametrize("option", ["-i", "-u", "-g", "--model"])
@pytest.mark.parametrize("name", ["missing", "", "binary"])
def test_a_bad_file_gets_one_line(jmp, tmp_path, option, name):
    (tmp_path / "binary").write_bytes(bytes(range(255, 0, -1)))
    status, printed, message = jmp(option, tmp_path / name)
    assert (status, printed, message.count("\n")) == (1, "", 1)
    assert message.startswith(f"jmp: {tmp_path / name}:")


@pytest.mark.parametrize("argv", [["-n", "1001"], ["-j", "0"], ["--encoding", "nonesuch"], ["-f", "nonesuch"]])
def test_a_wrong_call_has_status_2(jmp, argv):
    with pytest.raises(SystemExit, match="2"):
        jmp(*argv, "猫")


@pytest.mark.parametrize("name", FORMATS)
def test_workers_print_what_one_process_does(jmp, monkeypatch, name):
    monkeypatch.setattr("jampar.cli.workers.BATCH_CHARACTERS", 30)
    argv, data = ["-f", name, "--split", "-N"], "".join(f"{number}本の物価対策。花\n" for number in range(12)).encode()
    status, printed, message = jmp(*argv, stdin=data)
    assert jmp(*argv, "-j", 3, stdin=data) == (status, printed, message) == (0, printed, "")
    assert printed.startswith(framing(name)[0])
    assert printed.endswith(framing(name)[1])


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    ("options", "bad"),
    [([], b"\xff"), ([], b"a" * 1_000_001), (["--split"], b"a" * 1_000_001)],
    ids=["bytes", "line", "unit"],
)
def test_the_lines_before_a_bad_one_are_answered(jmp, jobs, options, bad):
    status, printed, message = jmp("-f", "bunsetsu", "-j", jobs, *options, stdin="猫\n犬\n".encode() + bad + b"\nx\n")
    assert (status, printed) == (1, "猫\n犬\n")
    assert message.startswith("jmp: standard input:3: ")


def test_workers_read_only_a_little_ahead():
    numbers = count(1)
    units = (Unit("", number, "endless", number, 0) for number in numbers)
    answers = answers_in_parallel(Answerer(jampar.Parser(), "path", 1, False, False), units, 2)
    answered = sum(size for _, size in islice(answers, 3))
    answers.close()
    assert 0 < answered < next(numbers) < answered + 10_000


def test_spawned_workers_have_the_users_words(tmp_path):
    (tmp_path / "words.csv").write_bytes("君の名は".encode())
    spawning = "import multiprocessing; multiprocessing.set_start_method('spawn')"
    process = start("-j", "2", "-f", "wakati", "-u", tmp_path / "words.csv", before=spawning)
    assert process.communicate("君の名はを\n".encode(), 120) == ("君の名は を\n".encode(), b"")


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_shown_only_on_a_terminal(jmp, tmp_path, monkeypatch, is_terminal):
    monkeypatch.setattr(progress, "monotonic", count(0, 5).__next__)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    (tmp_path / "a").write_bytes(b"a\nb\n")
    _, printed, shown = jmp("-f", "wakati", "-i", tmp_path / "a")
    assert printed == "a\nb\n"
    assert "2 answered, 100% read" in shown if is_terminal else shown == ""
    assert not shown.removesuffix("\r").rpartition("\r")[2].strip()


def test_it_works_as_a_co_process():
    with start("-f", "bunsetsu") as process:
        for line in ["a", "", "猫が", "犬"]:
            process.stdin.write(f"{line}\n".encode("cp932"))
            process.stdin.flush()
            assert process.stdout.readline() == f"{line}\n".encode()
    assert process.returncode == 0


@posix_only
def test_an_ascii_locale(tmp_path):
    (tmp_path / "辞書.csv").write_bytes("君の名は".encode())
    environment = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    arguments = ["君の名はを".encode(codec) for codec in ("utf-8", "euc_jp")]
    process = start("-f", "wakati", "-u", tmp_path / "辞書.csv", *arguments, environment=environment)
    assert process.communicate(timeout=120) == ("君の名は を\n".encode() * 2, b"")


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("ending", ["pipe", pytest.param("interrupt", marks=posix_only)])
def test_it_stops_cleanly(tmp_path, jobs, ending):
    (tmp_path / "long").write_bytes(b"\n" * 5_000_000)
    catching = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    with start("-j", jobs, "-i", tmp_path / "long", before=catching, start_new_session=True) as process:
        assert process.stdout.readline()
        if ending == "pipe":
            process.stdout.close()
        else:
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        assert process.stderr.read() == b""  # it ends only once no worker has it open
    assert process.returncode == (0 if ending == "pipe" else 130)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_full_disk_gets_one_line(jobs):
    with open("/dev/full", "wb") as full:
        process = start("-j", jobs, "猫", stdout=full)
        [message] = process.communicate(timeout=120)[1].splitlines()
    assert process.returncode == 1
    assert message.startswith(b"jmp: standard output: ")


def test_aozora_and_wrapped_input(jmp, tmp_path):
    path = tmp_path / "a.txt"
    path.write_bytes("男は呟《つぶや》いた。［＃「た」に傍点］\r\n\r\n底本：全集\r\n".encode("cp932"))
    assert jmp("-f", "words", "--input", "aozora", "--input", path) == (0, "男 は 呟いた 。\n", "")
    assert jmp("-f", "words", "--input=wrapped", stdin="導\n入\n\n花".encode()) == (0, "導入\n花\n", "")


def test_a_file_with_the_name_of_a_kind_is_still_read(jmp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("aozora").write_text("花《はな》", encoding="utf-8")
    Path("wrapped").mkdir()
    assert jmp("-f", "bunsetsu", "-i", "aozora") == jmp("-f", "bunsetsu", "花《はな》")
    _, printed, note = jmp("-f", "jsonl", "--input", "aozora")
    assert (texts(printed), "--input-format aozora" in note) == (["花《はな》"], True)
    assert jmp("-f", "words", "--input-format", "aozora", "-i", "aozora") == (0, "花\n", "")
    assert jmp("-f", "words", "--input", "wrapped", "導\n入") == (0, "導入\n", "")


def test_a_terminal_gets_escapes_and_a_pipe_gets_the_text(jmp, monkeypatch):
    assert jmp("-f", "words", "花\x1b\x9b")[1] == "花 \x1b \x9b\n"
    for stream in (sys.stdout, sys.stderr):
        monkeypatch.setattr(stream, "isatty", lambda: True)
    assert jmp("-f", "words", "花\x1b\x9b")[1] == "花 \\x1b \\x9b\n"
    for name in FORMATS:
        assert not {"\x1b", "\x9b", "\u202e"} & set(jmp("-f", name, "花\x1b[2J\x9b\u202e")[1]), name
    assert texts(jmp("-f", "jsonl", "\x1b\x7f\x9b\u202e")[1]) == ["\x1b\x7f\x9b\u202e"]
    assert jmp("-i", "\x1b[2J")[2].startswith("jmp: \\x1b[2J: ")


@posix_only
def test_workers_send_long_answers_in_parts(jmp):
    before = "from jampar.cli import workers; workers._MESSAGE_SIZE = 300; workers.BATCH_CHARACTERS = 90"
    data = (TEXT * 8).encode()
    printed, _ = start("-j", "2", "-n", "3", "-f", "jsonl", before=before).communicate(data, timeout=120)
    assert printed.decode() == jmp("-n", "3", "-f", "jsonl", stdin=data)[1]


@pytest.mark.parametrize("option", [{"distinct": "words"}, {"distinct": "bunsetsu"}, {"within": 0}])
def test_distinct_and_within_are_as_in_python(jmp, option):
    [(name, value)], text = option.items(), "くるまでまつ。"
    expected = "".join(f"{parse}\n" for parse in jampar.parse(text, 6, **option))
    assert jmp("-n", 6, f"--{name}", value, text)[1] == expected != jmp("-n", 6, text)[1]
