"""Model-labelled tables, whose rows are a kind of fault, a check, and the arguments of the check."""

import re
from pathlib import Path

import pytest

import jampar

CASES = Path(__file__).parents[1] / "cases"
MISSES = {
    "たまには[休め]よ。": "休めよ is also the command of 休める",
    "入国にはビザが[いる]。": "The いる of being follows に and が too",
    "行かんでええ": "で is taken for the case particle",
    "会員情報と[ひも付ける]。": "と is joined to the kana of ひも",
    "意味が[ワカラナイ]。": "An ending in katakana is not looked up",
    "鳥が[舞上]った。": "The compound verb loses to a noun",
    "戸が[ガタリ]と鳴った。": "It is taken for a noun",
    "寝不足[で]、頭が痛い。": "Before a comma, で is more often the copula",
    "ノイズ[キャンセリング]ヘッドホンを買う。": "It is joined to ノイズ as one unknown word",
    "農産物": "It is one word of the dictionary",
}


def rows(name):
    return [line.split("\t") for line in (CASES / name).read_text(encoding="utf-8").splitlines()]


def marked_span(marked):
    """The bunsetsu in which the span ends, and the span's first morpheme."""
    before, span, after = re.split(r"[\[\]]", marked)
    [parse] = jampar.parse(before + span + after)
    first = next((morpheme for morpheme in parse.morphemes if morpheme.start == len(before)), None)
    assert first is not None, str(parse)
    return next(bunsetsu for bunsetsu in parse.bunsetsu if bunsetsu.end >= len(before + span)), first


def pos(marked, value):
    assert marked_span(marked)[1].pos.startswith(value.removeprefix("!")) != value.startswith("!")


def lemma(marked, value):
    assert marked_span(marked)[1].lemma in value.split("|")


def feature(marked, name, value):
    found = marked_span(marked)[0].features.get(name, "").split("-")
    assert (value.removeprefix("!") in found) != value.startswith("!")


def form(text, value):
    [whole] = jampar.parse(text + "。")[0].bunsetsu
    assert (whole.fallback, whole.morphemes[0].lemma) == (False, value)


def bunsetsu(cut):
    assert "|".join(found.text for found in jampar.parse(cut.replace("|", ""))[0].bunsetsu) == cut


def heads(written):
    found = jampar.parse(re.sub(r">\d+\|", "", written))[0].bunsetsu
    assert "".join(f"{b.text}>{b.head}|" for b in found[:-1]) + found[-1].text == written


def word(marked):
    assert f"[{marked_span(marked)[1].surface}]" in marked


def brackets(text, value):
    assert str(jampar.compound(text)[0]) == value


def relation(text, value):
    names = [arc.relation for arc in jampar.compound(text)[0].arcs]
    assert (value.removeprefix("!") in names) != value.startswith("!")


def case(text, value):
    assert (jampar.compound(text)[0].arcs[-1].case or "-") == value


@pytest.mark.parametrize(
    "row",
    [
        pytest.param(row, marks=[pytest.mark.xfail(reason=MISSES[row[2]], strict=True)] if row[2] in MISSES else [])
        for row in rows("everyday.tsv") + rows("compounds-by-kind.tsv")
    ],
    ids=lambda row: row[0],
)
def test_everyday_words(row):
    _, check, *arguments = row
    globals()[check](*arguments)
