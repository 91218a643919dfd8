"""Turns Markdown into just enough HTML for its running text to be read. HTML inside it is passed on."""

import re
from collections.abc import Iterator
from html import escape

from jampar.errors import MarkupError
from jampar.limits import MAX_NESTING
from jampar.text.html import NOT_TEXT

_BREAK = "<br>"
_HIDING = NOT_TEXT | {"textarea", "title"}  # left open, these take in the rest of the document
_CONTAINER = re.compile(r" *+(?:> ?|(?P<item>[-+*]|\d{1,9}[.)]|\[\^[^\]]{1,99}\]:)(?: +(?:\[[ xX]\] +)?|$))")
_FENCE = re.compile(r" *+(`{3,}+(?!.*`)|~{3,}|\$\$(?= *$))")
_NO_TEXT = re.compile(
    r" *+(?:([-*_])(?: *+\1){2,}+|=++|--?|:::.*|\[![A-Z]+\]|\[[^\]^]++\]: *+[!-~]++(?: ++[\"'(].*)?)? *+"
)
_TABLE_RULE = re.compile(r"(?=.*\|)(?=.*-)[-:| ]++")
_HEADING = re.compile(r" *+#{1,6}(?: ++|$)")
_FRONT_MATTER = re.compile(r"(---|\+\+\+) *\n(?=[\w-]+ *[:=])(?:.*\n)*?(?:\1|\.\.\.) *(?:\n|$)")
_RAW_HTML = re.compile(r" *+<(?:(?P<tag>pre|script|style)\b|!--)", re.IGNORECASE)
_INLINE = re.compile(
    r"\\(?P<escaped>[!-/:-@\[-`{-~])"
    r"|(?<!`)(?P<ticks>`{1,9}+)(?P<code>.{1,999}?)(?<!`)(?P=ticks)(?!`)"
    r"|(?P<nothing><[\w+.-]++[:@][^\s<>]*+>|\[\^[^\[\]\s]++\]|https?://[-\w.~:/?#@!$&+,;=%]*[-\w/#=&%])"
    r"|(?P<tag><(?:/|(?=(?P<name>\w++)))[A-Za-z][A-Za-z\d-]*+(?:\s[^<>]*+|/)?>|<!--(?:(?!<!--).)*?-->)"
    r"|(?P<opening>!?\[)"
    r"|(?P<closing>\](?P<target>\((?:[^()]++|\([^()]*+\))*+\)|\[[^\[\]]*+\])?)"
    r"|(?P<emphasis>\*++|_++|~~)|<",
    re.ASCII | re.DOTALL,
)


def as_html(lines: list[str]) -> str:
    """Markdown as HTML, with each line in its own place so that a fault is reported at the right one."""
    front = _FRONT_MATTER.match("\n".join(lines))
    skipped = len(front[0].rstrip("\n").split("\n")) if front else 0
    html: list[str] = []
    paragraph: list[str] = []
    for number, (text, opens, is_raw) in enumerate(_lines([""] * skipped + lines[skipped:] + [""])):
        if opens and paragraph:
            html.append(_inline("\n".join(paragraph), number - len(paragraph) + 1) + _BREAK)
            paragraph = []
        (html if is_raw else paragraph).append(text)
    return "\n".join(html)


def _lines(lines: list[str]) -> Iterator[tuple[str, bool, bool]]:
    """Each line without the marks of its blocks, whether it starts a block, and whether it is HTML to pass on."""
    fence = raw_end = ""
    in_paragraph = in_table = False
    indent = depth = 0  # of the text of the list item in hand; of the quotation
    for number, line in enumerate(lines, 1):
        line = line.expandtabs(4)
        if fence:
            rest = line.strip(" >")
            fence = "" if rest.startswith(fence) and not rest.strip(fence[0]) else fence
            yield "", True, True
            continue
        margin = len(line) - len(line.lstrip(" "))
        if not raw_end and not in_paragraph and margin >= indent + 4:
            yield "", True, True
            continue
        text, quotes, is_item = _without_containers(line, number)
        if is_item or (text.strip() and margin < indent and not in_paragraph):
            indent = len(line) - len(text) if is_item else margin
        if not raw_end and (raw := _RAW_HTML.match(text)):
            raw_end = f"</{raw['tag'].lower()}" if raw["tag"] else "-->"
        following = lines[number].lstrip(" >") if number < len(lines) else ""
        in_table = "|" in text and (in_table or bool(_TABLE_RULE.fullmatch(following)))
        opens, in_paragraph, depth = not in_paragraph or is_item or quotes > depth, False, quotes
        if raw_end:
            raw_end = "" if raw_end in line.lower() else raw_end
            yield line, True, True
        elif opening := _FENCE.match(text):
            fence = opening[1]
            yield "", True, True
        elif _NO_TEXT.fullmatch(text) or _TABLE_RULE.fullmatch(text):
            yield "", True, True
        elif heading := _HEADING.match(text):
            yield _inline(re.sub(r" #++ *+$| \{#[-\w]++\} *+$", "", text[heading.end() :]), number) + _BREAK, True, True
        elif in_table:
            yield "".join([_inline(cell, number) + _BREAK for cell in re.split(r"(?<!\\)\|", text)]), True, True
        else:
            in_paragraph = True
            yield text.removesuffix("\\") + _BREAK * text.endswith(("  ", "\\")), opens, False


def _without_containers(line: str, number: int) -> tuple[str, int, bool]:
    """A line without the marks of quotations and lists, how many quotations it is in, and whether it starts an item."""
    at = quotes = items = 0
    while mark := _CONTAINER.match(line, at):
        at, quotes, items = mark.end(), quotes + (not mark["item"]), items + bool(mark["item"])
        if quotes + items > MAX_NESTING:
            raise MarkupError(number, f"quotations and lists are nested more than {MAX_NESTING} deep")
    return line[at:], quotes, items > 0


def _inline(text: str, number: int) -> str:
    """A paragraph without its images, the targets of its links, and the marks of emphasis that have a partner."""
    pieces: list[str] = []
    brackets: list[int] = []  # those that are open, by their places in `pieces`
    emphases: dict[str, list[int]] = {}
    reached = depth = last_link = 0
    only_named = _HIDING - set(re.findall(r"</(\w+)", text.lower()))  # as in: the <script> tag is not safe
    for token in _INLINE.finditer(text):
        pieces.append(text[reached : token.start()])
        piece, reached = token[0], token.end()
        if token["opening"]:
            brackets.append(len(pieces))
        elif token["closing"] and brackets:
            opening = brackets.pop()
            if token["target"]:
                stop = len(pieces) if pieces[opening] == "![" else opening + 1
                pieces[opening:stop], piece = [""] * (stop - opening), ""
                depth = depth + 1 if opening < last_link else 1
                last_link = opening
                if depth > MAX_NESTING:
                    raise MarkupError(number, f"links are nested more than {MAX_NESTING} deep")
        elif token["emphasis"]:
            piece = _emphasis(token, pieces, emphases.setdefault(piece[0], []))
        elif token.start() and (token["name"] or "").lower() in only_named:
            piece = escape(piece)
        elif not (token["tag"] or token["closing"]):
            piece = "" if token["nothing"] else escape(token["escaped"] or token["code"] or piece)
        pieces.append(piece)
    return "".join([*pieces, text[reached:]])


def _emphasis(token: re.Match[str], pieces: list[str], opened: list[int]) -> str:
    """What is left of a run of marks that has closed what it can. Unlike CommonMark, it pairs in **「雨」**だ."""
    run, before, after = (
        token[0],
        token.string[token.start() - 1 : token.start()],
        token.string[token.end() : token.end() + 1],
    )
    if (run[0] == "_" and before.isalnum() and after.isalnum()) or (before.isdigit() and after.isdigit()):
        return run
    while run and opened and before.strip():
        shared = min(len(run), len(pieces[opened[-1]]))
        run, pieces[opened[-1]] = run[shared:], pieces[opened[-1]][shared:]
        if not pieces[opened[-1]]:
            opened.pop()
    if run and after.strip():
        opened.append(len(pieces))
    return run
