"""The page's boxes for rules and words."""

from pathlib import Path

import pytest
from browsing import best_symbols, downloaded, enter


def test_a_rule_changes_the_parse(page):
    page.get_by_role("tab", name="Why not").click()
    enter(page, text="本を読まはる。", expect="本を|読ま/はる。")
    assert "No rule goes on after 読ま" in page.inner_text("#verdict")
    enter(page, rules="(_Godan= _Godan2 V5R%=はる :cost -500)")
    assert best_symbols(page)[2:5] == ["V5M0", "i5M2", "V5R0"]
    assert "is the expected parse" in page.inner_text("#verdict")
    assert page.locator("#before mark").count() > 0


def test_a_word_changes_the_parse(page):
    enter(page, text="ヌポポンが咲く", words="ヌポポン,NNPO,ぬぽ")
    assert best_symbols(page)[0] == "NNPO"


@pytest.mark.parametrize(
    "box, faulty, cause",
    [("rules", "# mine\n(NP NP @NNX)", "unknown part of speech @NNX"), ("words", "花,NNG,はな\n木,NNX,き", "NNX")],
)
def test_a_fault_is_shown_at_its_line_until_it_is_fixed(page, box, faulty, cause):
    enter(page, **{box: faulty})
    message = page.inner_text(f"#{box}-error")
    assert message.startswith(f"{box}:2") and cause in message
    assert page.locator(".lines .wrong").all_inner_texts() == ["2"]
    enter(page, **{box: faulty.replace("NNX", "NNG")})
    assert page.locator(".error:visible, .wrong, .stale").count() == 0


def test_the_boxes_survive_a_reload_and_can_be_downloaded(page):
    boxes = {"rules": "(BZ @NNPO @pP11 :cost -900)\n", "words": "ヌポポン,NNPO\n", "gold": "猫/が|鳴く。\n"}
    enter(page, text="ヌポポンが咲く", **boxes)
    page.reload()
    enter(page)
    assert page.locator("#derivation text", has_text="BZ").count() == 1
    for box, text in boxes.items():
        assert page.input_value(f"#{box}") == Path(downloaded(page, box)[1]).read_text(encoding="utf-8") == text
