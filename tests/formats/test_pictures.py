"""SVG, DOT and HTML, bracketed trees and the forest's graph."""

import re
from itertools import combinations
from xml.etree import ElementTree

import networkx
import nltk
import pytest

import jampar
from jampar.workbench import forest_graph

SHORT = "梅の花が咲きました。"
LONG = (
    "東京都は二十一日、物価安定対策の一環として、都内の中小企業およそ1万2000社に対し、電気料金の値上がり分を"
    "補助する新しい制度を来年四月から始めると発表したが、「手続きが難しすぎる」という声も少なくない。"
)
AWKWARD = '<script>alert("&amp;")</script>]]> (\\) \x00\x1b\uffff😀WWW'


def words_in(svg):
    return [text.text for text in ElementTree.fromstring(svg).findall(".//{*}text[@font-size='20']")]


def test_svg_is_one_document_a_unit(command):
    short, empty, awkward = command("jmp", "-f", "svg", SHORT, "", AWKWARD).splitlines()
    assert words_in(short) == [morpheme.surface for morpheme in jampar.parse(SHORT)[0].morphemes]
    assert words_in(empty) == []
    assert "".join(words_in(awkward)) == '<script>alert("&amp;")</script>]]>␣(\\)␣\\x00\\x1b\\uffff😀WWW'
    assert "普通名詞" in short and "rules/nouns.rules:" in short


def test_a_parse_draws_itself_in_a_notebook():
    assert "".join(words_in(jampar.parse(SHORT)[0]._repr_svg_())) == SHORT


@pytest.mark.parametrize("text", [SHORT, LONG, AWKWARD, "国立国会図書館関西館" * 6])
def test_no_text_overlaps_or_is_cut_off(command, chromium, text):
    page = chromium.new_page()
    page.set_content(command("jmp", "-f", "svg", "-n", "2", text))
    frame, *boxes = page.eval_on_selector_all("svg, text", "all => all.map(e => e.getBoundingClientRect().toJSON())")
    page.close()
    assert len(boxes) > 20
    for box in boxes:
        assert frame["left"] <= box["left"] < box["right"] <= frame["right"]
        assert frame["top"] <= box["top"] < box["bottom"] <= frame["bottom"]
    for a, b in combinations(boxes, 2):
        assert a["right"] <= b["left"] or b["right"] <= a["left"] or a["bottom"] <= b["top"] or b["bottom"] <= a["top"]


def test_html_is_one_page_that_loads_nothing(command):
    page = command("jmp", "-f", "html", "-n", "3", "くるまでまつ。", "", AWKWARD)
    assert page.startswith("<!DOCTYPE html>") and page.endswith("</html>\n")
    assert (page.count("<html"), page.count("<section"), page.count("<svg")) == (1, 3, 6)
    assert not re.search(r'<script|<link|src=|url\(|href="[^#]|[\0\x1b]', page)
    assert "<mark" in page and "&lt;script&gt;" in page


def test_dot_keeps_text_inside_its_strings(command):
    found = command("jmp", "-f", "dot", "-n", "2", SHORT, AWKWARD)
    bare = re.sub(r'"(?:[^"\\\n]|\\.)*"', "", found)
    assert re.fullmatch(r"[\w\s{}\[\]=,;>-]+", bare, re.ASCII)
    assert (bare.count("digraph"), bare.count("subgraph")) == (2, 4)
    nodes = sum(len(list(parse.tree.walk())) for text in (SHORT, AWKWARD) for parse in jampar.parse(text, 2))
    assert bare.count("arrowhead=none") == nodes - 4
    assert r'"NNG\n梅\nうめ"' in found


def test_pictures_of_a_compound(command):
    [compound] = jampar.compound("物価安定対策")
    dot = command("jampar", "compound", "-f", "dot", compound.text)
    arcs = re.findall(r'c0_(\d) -> c0_(\d) \[label="(.*)"', dot)
    assert [(int(dependent), int(head), name.split()[0]) for dependent, head, name in arcs] == list(compound.arcs)
    assert arcs[0][2] == "サ変格 ガ"
    assert words_in(command("jampar", "compound", "-f", "svg", compound.text)) == [w.surface for w in compound.words]
    assert words_in(command("jampar", "compound", "-f", "svg", "花")) == ["花"]


@pytest.mark.parametrize("text", [SHORT, AWKWARD, "花\u3000\\", ""])
def test_nltk_reads_a_bracketed_tree(text):
    [parse] = jampar.parse(text)
    tree = nltk.Tree.fromstring(parse.tree.bracketed())
    assert [child.label() for child in tree] == [bunsetsu.symbol for bunsetsu in parse.bunsetsu]
    assert [pos for _, pos in tree.pos()] == [morpheme.pos for morpheme in parse.morphemes]
    spelt = "".join(tree.leaves()).replace("-LRB-", "(").replace("-RRB-", ")")
    assert re.sub(r"\\u(....)", lambda match: chr(int(match[1], 16)), spelt) == text


def derivations(graph, node):
    """The cost and the morphemes of everything that a node stands for."""
    fields = graph.nodes[node]
    if fields["kind"] == "morpheme":
        return {(fields["cost"], ((fields["surface"], fields["label"]),))}
    if fields["kind"] != "way":
        return {found for way in graph[node] for found in derivations(graph, way)}
    found = {(fields["cost"], ())}
    for part in graph[node]:
        found = {(a + b, left + right) for a, left in found for b, right in derivations(graph, part)}
    return found


def test_the_forest_holds_the_best_parses_at_their_costs():
    graph, parses = forest_graph("花が咲いた。", n=4), jampar.parse("花が咲いた。", n=4)
    found = derivations(graph, 0)
    assert networkx.is_directed_acyclic_graph(graph)
    assert min(found)[0] == parses[0].cost
    assert {parse.cost for parse in parses} <= {cost for cost, _ in found}
    assert (parses[0].cost, tuple((m.surface, m.pos) for m in parses[0].morphemes)) in found


@pytest.mark.parametrize("text, n", [("", 1), (None, 1), ("花", 0), ("花" * 401, 1)])
def test_the_forest_refuses_bad_input(text, n):
    with pytest.raises(jampar.TextError):
        forest_graph(text, n)
