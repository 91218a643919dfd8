import random
from pathlib import Path

import pytest

import jampar
from jampar.dictionary import system
from jampar.dictionary.first_source import without_supplement
from jampar.dictionary.lexicon import compile_lexicon
from jampar.dictionary.sources.sudachi import SudachiRow
from jampar.dictionary.sources.supplement import SOURCE_MARK, WHOLE_MARK, supplement
from jampar.dictionary.spellings import Spellings, compile_spellings, keyed
from jampar.model.model import blank_model, load_model, save_model
from jampar.morphology.entry import Entry

KNOWN = [
    Entry("電話", "NNG", "でんわ", "電話"),
    Entry("口", "NNG", "くち", "口"),
    Entry("皿", "TNC", "さら", "皿"),
    Entry("書", "V5K0", "か", "書く"),
]


def added(*words):
    rows = [SudachiRow(surface, pos, (), reading, surface, cost, True) for surface, pos, reading, cost in words]
    return {entry.lemma for entry in supplement(rows, KNOWN)}


def test_a_word_that_jumandic_lacks_is_added():
    words = added(
        ("既読", "NNG", "きどく", 9000), ("翔平", "NNPH", "しょうへい", 9000), ("嗤う", "V5W", "わらう", 9000)
    )
    assert words == {"既読", "翔平", "嗤う", "嗤える"}


@pytest.mark.parametrize(
    "word",
    [
        ("電話", "NVS", "でんわ", 1),
        ("電話口", "NNG", "でんわぐち", 1),
        ("一皿", "NNG", "ひとさら", 1),
        ("書き", "NNG", "かき", 1),
        ("書かせる", "V1A", "かかせる", 1),
        ("あく", "NNG", "あく", 1),
        ("競子", "NNPH", "きょうこ", 10000),
    ],
)
def test_what_the_rules_make_or_what_is_short_or_rare_is_not(word):
    assert added(word) == set()


def test_each_choice_of_sources_has_its_own_words():
    first, merged = (system.shipped_lexicons(sources)[1] for sources in (system.FIRST_SOURCES, system.ALL_SOURCES))
    assert first.find("學校") == [] and [entry.origin for entry in merged.find("學校")] == ["sudachi"]
    assert first.find("猫") == merged.find("猫") != []
    assert [entry for entry in merged.find("く") if entry.reading not in ("く", "")] == []


def test_a_model_keeps_its_sources_and_unknown_ones_are_refused(tmp_path: Path):
    save_model(tmp_path / "new.model", blank_model())
    assert load_model(tmp_path / "new.model").sources == system.ALL_SOURCES
    save_model(tmp_path / "other.model", blank_model()._replace(sources=("unidic",)))
    with pytest.raises(jampar.ModelError, match="lacks: unidic"):
        load_model(tmp_path / "other.model")


def test_edited_word_lists_are_compiled_on_load(monkeypatch):
    marker = object()
    monkeypatch.setattr(system, "compile_listed", lambda: marker)
    monkeypatch.setattr(system, "listed_checksum", lambda: system.built_file(system.LISTED_FILE).header["checksum"])
    assert system._listed_lexicon.__wrapped__().find("が")
    monkeypatch.setattr(system, "listed_checksum", lambda: -1)
    assert system._listed_lexicon.__wrapped__() is marker


def test_a_table_of_spellings_gives_back_its_texts_and_no_others():
    chooser = random.Random(3)
    words = sorted({"".join(chooser.choices("学校子供𠀋あア", k=chooser.randint(1, 9))) for _ in range(9000)})
    texts = {word: word[::-1] for word in words[::2]}
    table = Spellings(compile_spellings(keyed(texts)))
    assert [table.find(word) for word in words] == [texts.get(word, "") for word in words]
    assert table.is_sound() and table.texts() == keyed(texts)
    assert Spellings(compile_spellings(keyed({"学校": "が"}))).find("學校") == "が"


def test_the_first_source_is_cut_out_of_the_merged_lexicon_as_if_compiled_alone():
    first = [Entry(word, "N", "", word, ("from:wikipedia",)) for word in ("学", "学校", "大学院", "𠮷田")]
    marked = [first[0]._replace(marks=(*first[0].marks, WHOLE_MARK)), *first[1:]]
    others = [Entry(word, "N", "", word, (SOURCE_MARK,)) for word in ("学校", "学校祭", "大学", "學校", "𠮷")]
    found = without_supplement(compile_lexicon("jumandic", marked + others))
    wanted = compile_lexicon("jumandic", first)
    assert found.entries() == wanted.entries() and found.is_sound()
    assert all(bytes(found.arrays[name]) == bytes(values) for name, values in wanted.arrays.items())
