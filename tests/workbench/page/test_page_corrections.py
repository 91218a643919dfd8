"""Correcting a parse on the page, and saving it as gold."""

import re
from pathlib import Path

import pytest
from browsing import downloaded, enter, gold_line, open_editor, tab

import jampar
from jampar.cli.tools import main
from jampar.corpus.gold import read_gold
from jampar.corpus.notation import Head


def test_correcting_a_head_moves_its_arc_and_goes_into_the_gold(page):
    enter(page, text="太郎は花子が書いた本を読んだ。")
    tab(page, "Heads")
    heads = [bunsetsu.head for bunsetsu in jampar.parse("太郎は花子が書いた本を読んだ。")[0].bunsetsu]
    assert [int(box.input_value()) for box in page.get_by_label("Head of").all()] == heads[:-1]
    before = page.locator("#heads .arc").evaluate_all("all => all.map(arc => arc.getAttribute('d'))")
    page.click("#collect")
    page.get_by_label("Head of 花子が").select_option("3")
    page.get_by_label("Relation of 花子が").select_option("P")
    assert len(before) == 4 and page.get_attribute("#heads .arc.mended", "d") not in before
    page.check("#named")
    enter(page)
    page.click("#collect")
    [gold] = read_gold(downloaded(page, "gold")[1])
    assert gold.heads == [None, Head(3, "P"), None, None, None]


def test_chosen_paths_and_readings_are_downloaded_as_gold(page):
    enter(page, text="くるまでまつ。")
    page.locator("#paths .path").nth(2).click()
    page.click("#collect")
    tab(page, "Why not")
    enter(page, text="まだ読んでる。", expect="まだ|読ん/で/る/。")
    page.click("#collect-expected")
    name, path = downloaded(page, "gold")
    chosen = str(jampar.parse("くるまでまつ。", 5)[2]).partition(":")[2]
    assert (name, Path(path).read_text(encoding="utf-8")) == ("gold.txt", f"{chosen}\nまだ|読ん/で/る/。\n")


def apply(page):
    page.click("#apply")
    enter(page)


def test_correcting_a_cut(page):
    enter(page, text="😀東京大学に行く。")
    open_editor(page, "東京")
    page.get_by_label("Cut after 東").click()
    page.get_by_label("Cut after 京").click()
    apply(page)
    assert re.search(r"東\(\w+\)/京\(\w+\)\|大学\(", gold_line(page))
    assert "京" in page.locator("#derivation text").all_text_contents() and page.is_hidden("#editor")
    page.click("#discard")
    enter(page)
    assert page.is_hidden("#correction") and "東京(NNPL)/大学" in gold_line(page)


def test_corrections_of_a_symbol_and_of_a_reading_add_up_and_can_be_trained_on(page, tmp_path):
    enter(page, text="今日学校にいった。")
    page.locator("#paths .path").first.locator(".morpheme", has_text="い").click()
    page.get_by_label("Part of speech").select_option("V5R0")
    apply(page)
    tab(page, "Readings")
    page.locator("#readings").get_by_role("button", name="今日").click()
    page.fill("#editor-reading", "コンニチ")
    page.keyboard.press("Enter")
    enter(page)
    assert re.match(r"今日\(\w+,こんにち\).*い\(V5R0\)/っ\(i5R4\)", gold_line(page))
    assert "こんにち" in page.inner_text("#readings")
    gold, model = tmp_path / "gold.txt", tmp_path / "my.model"
    gold.write_text(gold_line(page), encoding="utf-8")
    assert main(["train", str(gold), "--from", "default", "-o", str(model)]) == 0
    [parse] = jampar.Parser(model=model).parse("今日学校にいった。")
    assert "い(V5R0)" in str(parse) and parse.morphemes[0].reading == "こんにち"


def test_joining_words_makes_a_new_one(page):
    enter(page, text="猫山犬")
    open_editor(page, jampar.parse("猫山犬")[0].morphemes[0].surface)
    while (cut := page.locator("#cuts .gap", has_text=re.compile("[/|]"))).count():
        cut.first.click()
    page.get_by_label("Part of speech").select_option("NNPO")
    apply(page)
    assert gold_line(page) == "猫山犬(NNPO)"


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [("select_option", "pE1", "ん"), ("fill", "abc", "the reading must be in kana")],
)
def test_a_correction_that_cannot_be_says_why_and_leaves_the_editor_open(page, field, value, cause):
    enter(page, text="本を読んだ。")
    open_editor(page, "ん")
    getattr(page, field)("#editor-reading" if field == "fill" else "#editor-symbol", value)
    apply(page)
    assert cause in page.inner_text("#refusal") and page.is_visible("#editor") and page.is_hidden("#correction")
    enter(page, text="花が咲く。")
    assert page.is_hidden("#refusal") and page.is_hidden("#editor")
