"""`jampar serve`, in headless Chromium."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import jampar
from jampar.corpus.gold import read_gold
from jampar.corpus.notation import Head

SERVE = "import sys; from jampar.cli.tools import main; sys.exit(main(['serve', '--port', '0']))"


@pytest.fixture(scope="module")
def address(chromium):
    folder = Path(jampar.__file__).parent.parent
    with subprocess.Popen([sys.executable, "-c", SERVE], cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(chromium, address):
    """The page, which must throw no error, open no dialog and ask nothing of any other address."""
    page, surprises = chromium.new_page(), []
    page.on("pageerror", lambda error: surprises.append(error))
    page.on("dialog", lambda dialog: (surprises.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url.startswith(address) or surprises.append(request.url))
    page.goto(address)
    enter(page)
    yield page
    page.close()
    assert surprises == []


def enter(page, **fields):
    for name, value in fields.items():
        page.fill(f"#{name}", value)
    page.wait_for_selector("main[aria-busy=false]", timeout=120_000)


def best_symbols(page):
    return page.locator("#paths .path").first.locator("small").all_inner_texts()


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


def test_pointing_at_a_symbol_or_a_node(page):
    enter(page, text="例文です。")
    page.locator("#derivation text", has_text="BE").hover()
    assert re.match(r"BE: The end of a sentence\nrules/\w+\.rules:\d+\n\(BE ", page.inner_text("#tip"))
    page.get_by_role("tab", name="Table").click()
    page.locator("#table td", has_text="例文").get_by_text("NNG").hover()
    assert page.inner_text("#tip") == "NNG 普通名詞"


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
def test_a_fault_is_shown_at_its_line_until_it_is_mended(page, box, faulty, cause):
    enter(page, **{box: faulty})
    message = page.inner_text(f"#{box}-error")
    assert message.startswith(f"{box}:2") and cause in message
    assert page.locator(".lines .wrong").all_inner_texts() == ["2"]
    enter(page, **{box: faulty.replace("NNX", "NNG")})
    assert page.locator(".error:visible, .wrong, .stale").count() == 0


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


def tab(page, name):
    page.get_by_role("tab", name=name).click()
    page.wait_for_selector("[role=tabpanel]:visible:not([aria-busy=true])", state="attached", timeout=120_000)


def downloaded(page, box):
    with page.expect_download() as waiting:
        page.click(f"#{box}-download")
    return waiting.value.suggested_filename, waiting.value.path()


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


def test_mending_a_head_moves_its_arc_and_goes_into_the_gold(page):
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


def test_the_boxes_survive_a_reload_and_can_be_downloaded(page):
    boxes = {"rules": "(BZ @NNPO @pP11 :cost -900)\n", "words": "ヌポポン,NNPO\n", "gold": "猫/が|鳴く。\n"}
    enter(page, text="ヌポポンが咲く", **boxes)
    page.reload()
    enter(page)
    assert page.locator("#derivation text", has_text="BZ").count() == 1
    for box, text in boxes.items():
        assert page.input_value(f"#{box}") == Path(downloaded(page, box)[1]).read_text(encoding="utf-8") == text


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


def test_the_grammar_explains_itself(page):
    tab(page, "Grammar")
    page.fill("#symbol", "_Te")
    assert page.locator("#glosses td").all_inner_texts() == ["_Te", "テ形", "A predicate in its て form", "読ん/で"]
