"""The page in English and in Japanese."""

import re
from pathlib import Path

from browsing import DIARY, enter, open_editor, search_file, tab

ENGLISH = """() => {
  const said = [...document.querySelectorAll("*")].flatMap(e => [e.dataset.tip, e.ariaLabel, e.placeholder, e.label]);
  const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) said.push(walker.currentNode.data);
  return said.filter(Boolean).flatMap(text => text.split("\\n"));
}"""

NAMES = {"jampar", "train", "jumandic", "sudachi", "sudachidict", "model", "English", "Markdown"}


def english(page):
    """The English words on the page, but for names of files and symbols, and the text of rules."""
    lines = [line for line in page.evaluate(ENGLISH) if not re.match(r"\s*\(|\s*:\w+ ", line)]
    prose = [re.sub(r"\S*[/_.@]\S*|\w+:\d+|^[\w ~]+: |\(.*", " ", line, flags=re.ASCII) for line in lines]
    return {word for line in prose for word in re.findall(r"\b[A-Za-z][a-z]{2,}\b", line, re.ASCII)} - NAMES


def test_the_whole_page_switches_to_japanese_and_back(page, written):
    Path("diary.txt").write_text(DIARY, encoding="utf-8")
    search_file(page, "diary.txt", "@V=読む")
    tab(page, "Why not")
    enter(page, text="昨日東京で本を読まなかった。", expect="昨日/東京/で|本を|読ま/なかっ/た/。", words="ヌポ,NNP")
    page.select_option("#language", "ja")
    enter(page)
    tab(page, "導出")
    open_editor(page, "本")
    tab(page, "検索")
    tab(page, "文法")
    symbols = set(page.locator("#glosses .symbol").all_inner_texts())
    assert english(page) - symbols == set() and "時制: 過去" in page.text_content("#derivation")
    page.reload()
    tab(page, "原因を調べる")
    enter(page, text="本を読まます。", expect="本を|読ま/ます。")
    assert "をつなぐ規則がありません。" in page.inner_text("#verdict") and english(page) - symbols == set()
    enter(page, rules="(NP @NNX)")
    assert re.match(
        r"rules:1:\d+: @NNX という品詞はありません（@NN\w ではありませんか）", page.inner_text("#rules-error")
    )
    page.select_option("#language", "en")
    enter(page)
    assert "unknown part of speech" in page.inner_text("#rules-error") and page.inner_text("#tabs").startswith("Deriv")


def test_a_japanese_browser_gets_japanese(chromium, address):
    page = chromium.new_page(locale="ja-JP")
    page.goto(address)
    enter(page)
    assert page.title() == "jampar ワークベンチ"
    page.close()
