"""How the page shows a parse."""

import re

import pytest
from browsing import downloaded, enter, gold_line, tab

import jampar
from jampar.corpus.gold import read_gold
from jampar.parser import default_parser, engine_of
from jampar.workbench.explain.doubts import doubts


def test_the_ranked_paths_and_their_differences(page):
    page.select_option("#n", "10")
    enter(page, text="くるまでまつ。")
    parses, paths = jampar.parse("くるまでまつ。", n=10), page.locator("#paths .path").all()
    assert page.locator("#paths .rank").all_inner_texts() == [str(parse.rank) for parse in parses]
    best = {(m.start, m.end, m.pos) for m in parses[0].morphemes}
    for parse, path in zip(parses, paths, strict=True):
        differing = [m.pos for m in parse.morphemes if (m.start, m.end, m.pos) not in best]
        assert path.locator("mark small").all_inner_texts() == differing


def test_picking_a_path_shows_its_tree_readings_and_costs(page):
    enter(page, text="梅の花が咲きました。")
    parse = jampar.parse("梅の花が咲きました。", n=5)[2]
    page.locator("#paths .path").nth(1).click()
    page.keyboard.press("ArrowDown")
    for picture in "#derivation", "#tree":
        surfaces = page.locator(f"{picture} text[font-size='20']").all_text_contents()
        assert surfaces == [m.surface for m in parse.morphemes]
    page.get_by_role("tab", name="Readings").click()
    assert page.locator("#readings td:nth-child(2)").all_inner_texts() == [m.reading for m in parse.morphemes]
    page.get_by_role("tab", name="Costs").click()
    *parts, total = map(int, page.locator("#costs .number").all_inner_texts())
    assert sum(parts) == total == parse.cost


def test_entities_and_roles(page):
    enter(page, text="田中さんは京都で本を読まない。")
    page.get_by_role("tab", name="Roles").click()
    assert page.locator("#roles mark").all_text_contents() == ["田中PERSON", "京都LOCATION"]
    assert page.locator("#roles .argument").all_text_contents() == ["ガ田中さん", "デ京都", "ヲ本"]
    assert page.locator("#roles td").all_inner_texts()[:3] == ["読まない", "読む", "negative"]


def test_pointing_at_a_symbol_or_a_node(page):
    enter(page, text="例文です。")
    page.locator("#derivation text", has_text="BE").hover()
    assert re.match(r"BE: The end of a sentence\nrules/\w+\.rules:\d+\n\(BE ", page.inner_text("#tip"))
    page.get_by_role("tab", name="Table").click()
    page.locator("#table td", has_text="例文").get_by_text("NNG").hover()
    assert page.inner_text("#tip") == "NNG 普通名詞"


@pytest.mark.parametrize("text", ["<script>alert(1)</script>", '"><img src=x onerror=alert(1)>'])
def test_markup_stays_text(page, text):
    enter(page, text=text, rules="(BZ<img> @any :cost -900) # </title><img src=x>")
    assert "".join(page.locator("#tree text[font-size='20']").all_text_contents()) == text.replace(" ", "␣")
    enter(page, rules=text)
    assert text in page.inner_text("#rules-error")
    assert page.locator("body script, body img").count() == 0


def test_a_long_sentence_fits_a_narrow_window(page):
    page.set_viewport_size({"width": 700, "height": 800})
    enter(page, text="梅の花が咲きました。" * 10)
    too_wide = "all => all.filter(e => e.scrollWidth > e.clientWidth).map(e => e.id)"
    assert page.eval_on_selector_all("html, #text, #paths, #derivation", too_wide) == []
    enter(page, text="")
    assert page.locator("#paths .path, #tree svg").count() == 0


def test_the_derivation_is_shown_first(page):
    enter(page, text="書き直させられたくなかったらしい。")
    labels = page.locator("[role=tabpanel]:visible text").all_text_contents()
    names = ["推定", "過去", "否定", "希望", "受身", "使役"]
    assert [label for label in labels if label in names] == names


def test_japanese_names_everywhere(page):
    page.check("#named")
    enter(page, text="花が咲く")
    for place in "#paths", "#derivation", "#tree", "#table":
        text = page.text_content(place)
        assert "普通名詞" in text and "NNG" not in text


LONG = (
    "太郎は花子が去年の夏に書いた本を図書館で借りて読んでしまったらしいが、その内容を友人に説明させられたくなかったので、"
    "しばらく誰にも会わないようにして、静かな海辺の町でひとり暮らしていたそうだ、と彼の母は私に話した。"
)

CLASHES = """svg => {
  const frame = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll("text")].map(text => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
  const outside = a => a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
  return boxes.filter(([, a], at) => outside(a) || boxes.slice(0, at).some(([, b]) => meet(a, b))).map(box => box[0]);
}"""


@pytest.mark.parametrize("named", [False, True])
def test_no_label_of_a_long_derivation_overlaps_or_is_cut_off(page, named):
    page.set_checked("#named", named)
    enter(page, text=LONG)
    assert page.eval_on_selector("#derivation svg", CLASHES) == []


def test_the_grammar_explains_itself(page):
    tab(page, "Grammar")
    page.fill("#symbol", "_Te")
    assert page.locator("#glosses td").all_inner_texts() == ["_Te", "テ形", "A predicate in its て form", "読ん/で"]


def test_each_path_has_its_probability_and_each_doubt_its_rivals(page):
    text = "昨日東京大学入試説明会に行った。"
    enter(page, text=text)
    assert page.locator("#paths .chance").first.inner_text() == f"{jampar.parse(text)[0].probability:.0%}"
    places = doubts(engine_of(default_parser()), text)
    assert [place.locator(".path").count() for place in page.locator(".place").all()] == list(map(len, places))
    page.locator("#doubts .path").nth(1).click()
    enter(page)
    assert places[0][1].line in gold_line(page) and read_gold(downloaded(page, "gold")[1])[0].text == text


def test_the_derivation_shows_features(page):
    enter(page, text="本を読まなかった。")
    assert page.locator("#derivation .feature").all_text_contents() == ["case: を", "polarity: negative", "tense: past"]
