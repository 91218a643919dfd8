"""Gold of entities as JSON lines, in the forms that people and data frames save."""

import json

import pytest

import jampar
from jampar.corpus.layers import read_layered_gold

LINE = '{"text": "太郎は走る。", "entities": [{"start": 0, "end": 2, "type": "PERSON"}]}'


def read(folder, text):
    (folder / "gold.jsonl").write_text(text, encoding="utf-8")
    return read_layered_gold([folder / "gold.jsonl"], None)


@pytest.mark.parametrize(
    "text",
    [
        f"```json\n{LINE}\n```\n",
        f"# names\n{LINE}\n// the end\n",
        LINE.replace('{"', '{ "'),
        LINE.replace('"end": 2', '"end": 2.0'),
        LINE.replace("PERSON", " Person"),
        LINE.replace("PERSON", "ＰＥＲＳＯＮ"),
    ],
    ids=["fence", "comments", "spaces", "float", "case", "full-width"],
)
def test_each_form_gives_the_same_entity(tmp_path, text):
    [[sentence]] = read(tmp_path, text).semantics
    assert (sentence.text, sentence.entities) == ("太郎は走る。", [(0, 2, "PERSON")])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"[{LINE}]", "one JSON value"),
        (json.dumps([json.loads(LINE)], indent=2), "one JSON value"),
        (LINE.replace('"end": 2', '"end": 1.5'), "0 to 1.5 is no span"),
    ],
    ids=["array", "indented", "fraction"],
)
def test_what_is_refused_is_named(tmp_path, text, cause):
    with pytest.raises(jampar.JamparError, match=cause):
        read(tmp_path, text)
