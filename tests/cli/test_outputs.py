"""No command writes over its input, or harms what its output names."""

import os
import signal
import stat
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from jampar.support.files import check_writable, replacing

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and signals")
GOLD = "猫(NNG)/が(pP11)|走(V5R0)/る(i5R6)\n"
KNP = "# S-ID:1\n* -1D\n+ -1D\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"


@pytest.mark.parametrize("output", ["gold.txt", "./gold.txt", "soft", "hard", "my.rules", "folder/a.knp"])
def test_training_never_writes_over_an_input(command, output):
    os.mkdir("folder")
    for name, text in {"gold.txt": GOLD, "my.rules": "# none\n", "folder/a.knp": KNP}.items():
        Path(name).write_text(text, encoding="utf-8")
    os.symlink("gold.txt", "soft")
    os.link("gold.txt", "hard")
    before = Path(output).read_bytes()
    assert "is an input" in command("jampar", "train", "gold.txt", "folder", "-g", "my.rules", "-o", output, status=1)
    assert Path(output).read_bytes() == before


def test_output_is_not_appended_to_the_input(command):
    Path("a").write_text("猫\n", encoding="utf-8")
    with open("a", "a", encoding="utf-8") as file, redirect_stdout(file):
        assert "is an input" in command("jmp", "-i", "a", status=1)


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "real").touch(0o600)
    (tmp_path / "link").symlink_to("real")
    with replacing(tmp_path / "link") as file:
        file.write(b"new")
    assert (tmp_path / "link").is_symlink()
    assert ((tmp_path / "real").read_bytes(), stat.S_IMODE((tmp_path / "real").stat().st_mode)) == (b"new", 0o600)


def test_a_pipe_is_written_to(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    check_writable(path)
    with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        with replacing(path) as file:
            file.write(b"new")
        assert (reader.read(), path.is_fifo()) == (b"new", True)


def train_from_script(folder, script):
    """Run a main script in a group of its own, beside some gold. Each training worker imports it as it starts."""
    (folder / "gold.txt").write_text(GOLD, encoding="utf-8")
    (folder / "main.py").write_text(script)
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
    options = {"cwd": folder, "env": environment, "start_new_session": True, "capture_output": True, "timeout": 300}
    return subprocess.run([sys.executable, "main.py"], **options)


def test_a_training_worker_is_deaf_to_ctrl_c_from_its_start(tmp_path):
    done = train_from_script(
        tmp_path,
        "import os, signal, sys\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "if __name__ != '__main__':\n"
        "    os.killpg(0, signal.SIGINT) if not os.path.exists('sent') and open('sent', 'w') else None\n"
        "else:\n"
        "    from jampar.cli.tools import main\n"
        "    sys.exit(main(['train', 'gold.txt', '-o', 'a.model', '-j', '2', '--runs', '1']))\n",
    )
    assert (done.returncode, b"Traceback" in done.stderr) == (128 + signal.SIGINT, False)


def test_training_ends_with_an_error_if_a_worker_is_killed(tmp_path):
    done = train_from_script(
        tmp_path,
        "import os, sys, time\n"
        "if __name__ != '__main__':\n"
        "    time.sleep(1)\n"
        "    os._exit(9)\n"
        "from jampar.cli.tools import main\n"
        "sys.exit(main(['train', 'gold.txt', '-o', 'a.model', '--runs', '1']))\n",
    )
    assert (done.returncode, b"lack of memory" in done.stderr, (tmp_path / "a.model").exists()) == (1, True, False)
