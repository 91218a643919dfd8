"""Searching a text or a file on the page."""

from pathlib import Path

import pytest
from browsing import DIARY, downloaded, enter, search_file, tab


def test_searching_pasted_text(page):
    tab(page, "Search")
    page.fill("#corpus", "<b>猫</b>だ。本を読んでしまった。\n忘れてしまう。")
    page.fill("#pattern", "_Tee")
    tab(page, "Search")
    assert "did you mean _Te?" in page.inner_text("#pattern-error")
    page.fill("#pattern", "_Te @vTG=しまう")
    tab(page, "Search")
    assert page.locator("#matches td").all_inner_texts() == [
        *("1", "<b>猫</b>だ。本を", "読んでしまっ", "た。"),
        *("2", "", "忘れてしまう", "。"),
    ]
    page.get_by_role("button", name="読んでしまっ").click()
    enter(page)
    assert page.input_value("#text") == "本を読んでしまった。" and "完了" in page.text_content("#derivation")


def test_a_concordance_is_sorted_and_saved_as_find_would(page, command, written):
    Path("diary.txt").write_bytes(DIARY.encode("euc-jp"))
    search_file(page, "diary.txt", "@V=読む")
    assert page.inner_text("#file-name") == "diary.txt, 4 lines" and "本 2" in page.inner_text("#counts")
    for by, lines in ("left", ["4", "1", "2"]), ("right", ["1", "4", "2"]), ("match", ["4", "2", "1"]):
        page.select_option("#sort", by)
        assert page.locator("#matches .source").all_inner_texts() == lines
        name, path = downloaded(page, "matches")
        printed = command("jampar", "find", "@V=読む", "diary.txt", "--sort", by, "-f", "csv", "--context", "30")
        assert (name, Path(path).read_text(encoding="utf-8")) == ("matches.csv", printed)


def test_a_file_of_twenty_megabytes_is_searched_with_progress_and_can_be_stopped(page, tmp_path):
    filler, path = "梅の花が咲きました。" * 99 + "\n", tmp_path / "large.txt"
    long_line = "梅の花が咲きました。" * 4000 + "猫が鳴く。\n"
    path.write_text(long_line + filler * 6900 + "猫だ。\n", encoding="utf-8")
    assert 19 << 20 < path.stat().st_size <= 20 << 20
    tab(page, "Search")
    page.fill("#pattern", "@N")
    page.set_input_files("#file", path)
    page.wait_for_selector("#progress[value]")
    assert 0 < float(page.get_attribute("#progress", "value")) < 1
    page.click("#stop")
    assert "stopped at" in page.inner_text("#summary") and page.locator("#matches tr").count() == 500
    page.fill("#pattern", "@N:猫")
    tab(page, "Search")
    rows = Path(downloaded(page, "matches")[1]).read_text(encoding="utf-8").splitlines()[1:]
    assert [row.split(",")[1:3] for row in rows] == [["1", "40000"], ["6902", "0"]]


@pytest.mark.parametrize(
    ("size", "cause"), [((20 << 20) + 1, "over 20 MB"), (100, "not Japanese text")], ids=["large", "binary"]
)
def test_a_file_that_cannot_be_searched(page, tmp_path, size, cause):
    (tmp_path / "bad.txt").write_bytes((b"\xff\x00\x81\x00\x00" * size)[:size])
    search_file(page, tmp_path / "bad.txt", "@N")
    assert cause in page.inner_text("#pattern-error") and page.is_visible("#corpus")
