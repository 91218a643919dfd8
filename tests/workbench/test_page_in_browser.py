"""`jampar serve`, in headless Chromium."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import jampar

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
    assert page.locator("#tree text[font-size='20']").all_text_contents() == [m.surface for m in parse.morphemes]
    page.get_by_role("tab", name="Readings").click()
    assert page.locator("#readings td:nth-child(2)").all_inner_texts() == [m.reading for m in parse.morphemes]
    page.get_by_role("tab", name="Costs").click()
    *parts, total = map(int, page.locator("#costs .number").all_inner_texts())
    assert sum(parts) == total == parse.cost


def test_pointing_at_a_symbol_or_a_node(page):
    enter(page, text="例文です。")
    page.locator("#tree text", has_text="BE").hover()
    assert re.match(r"rules/\w+\.rules:\d+\n\(BE ", page.inner_text("#tip"))
    page.get_by_role("tab", name="Table").click()
    page.locator("#table td", has_text="例文").get_by_text("NNG").hover()
    assert page.inner_text("#tip") == "NNG 普通名詞"


def test_a_rule_changes_the_parse(page):
    page.get_by_role("tab", name="Why not").click()
    enter(page, text="本を読まはる。", expect="本を|読ま/はる。")
    assert "No rule goes on after 読ま" in page.inner_text("#verdict")
    enter(page, rules="(_Godan= _Godan2 V5R%=はる :cost -500)")
    assert best_symbols(page)[2:5] == ["V5M0", "i5M2", "V5R0"]
    assert "is the expected reading" in page.inner_text("#verdict")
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
    assert page.eval_on_selector_all("html, #text, #paths, #tree", too_wide) == []
    enter(page, text="")
    assert page.locator("#paths .path, #tree svg").count() == 0
