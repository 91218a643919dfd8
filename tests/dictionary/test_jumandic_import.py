from jampar.dictionary.sources import jumandic


def test_a_word_with_no_sense_takes_that_of_the_longest_word_that_ends_its_broader_term(monkeypatch):
    notes = {
        "甘丸": "Wikipedia上位語:地方洋菓子",
        "辛丸": "カテゴリ:植物 Wikipedia上位語:洋菓子",
        "苦丸": "Wikipedia上位語:不詳",
        "菓子": "カテゴリ:人工物-食べ物",
        "子": "カテゴリ:人",
    }
    rows = [(1, f"名詞,普通名詞,*,*,{surface},あ,{note}") for surface, note in notes.items()]
    monkeypatch.setattr(jumandic, "read_dictionary", lambda path, forms: rows)
    senses = [word.mark("sem") for word in jumandic.importer().words(None)]
    assert senses == ["人工物-食べ物", "植物", "", "人工物-食べ物", "人"]
