"""What a user does on the workbench's page."""


def enter(page, **fields):
    for name, value in fields.items():
        page.fill(f"#{name}", value)
    page.wait_for_selector("main[aria-busy=false]", timeout=120_000)


def best_symbols(page):
    return page.locator("#paths .path").first.locator("small").all_inner_texts()


def tab(page, name):
    page.get_by_role("tab", name=name).click()
    page.wait_for_selector("[role=tabpanel]:visible:not([aria-busy=true])", state="attached", timeout=120_000)


def downloaded(page, box):
    with page.expect_download() as waiting:
        page.click(f"#{box}-download")
    return waiting.value.suggested_filename, waiting.value.path()


def open_editor(page, surface):
    page.locator("#derivation .word", has=page.get_by_text(surface, exact=True)).first.click()


DIARY = "私は本を読んだ。\n=1+1も,新聞を読む人。\n\n弟が本を読みます。\n"


def search_file(page, path, pattern):
    tab(page, "Search")
    page.fill("#pattern", pattern)
    page.set_input_files("#file", path)
    page.wait_for_selector("#search[aria-busy=false]", timeout=120_000)


def gold_line(page):
    page.click("#collect")
    return page.input_value("#gold").strip()
