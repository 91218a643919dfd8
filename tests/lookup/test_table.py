from toy import Toy


def known(toy, text):
    words = [word for word in toy.table(text) if word.index >= 0]
    return {(text[word.start : word.split], text[word.split : word.end], word.last.symbol) for word in words}


def unknown(toy, text):
    return {text[word.start : word.end] for word in toy.table(text) if word.index < 0}


def test_every_entry_is_found_at_every_position():
    toy = Toy("東/NNG 東京/NNPL 京都/NNPL 都/NNG 大阪/NNPL")
    assert {surface for surface, _, _ in known(toy, "東京都")} == {"東", "東京", "京都", "都"}


def test_a_stem_is_found_with_each_ending_that_the_text_has():
    toy = Toy("書/V5K0")
    assert known(toy, "書く") == {("書", "く", "i5K6"), ("書", "く", "i5K7")}
    assert known(toy, "書き") == {("書", "き", "i5K3"), ("書き", "", "NVR")}
    assert known(toy, "書む") == set()


def test_a_lengthening_mark_is_passed_over():
    assert ("すごー", "い", "iAU6") in known(Toy("すご/AU0"), "すごーい")


def test_no_unknown_word_ends_inside_a_known_noun():
    assert "情" in unknown(Toy("猫/NNG"), "情報処")
    assert not {"情", "情報"} & unknown(Toy("情報処/NNG"), "情報処")


def test_nothing_cuts_the_match_of_a_pattern():
    toy = Toy("B/NNG", '(B1 @any) (:pattern @NNP "A[A-Z]-\\d")')
    assert [(word.start, word.end, word.tag.symbol) for word in toy.table("AB-1")] == [(0, 4, "NNP")]


def test_words_are_found_across_the_columns_that_are_looked_up_together():
    text = "東京都" * 40
    found = {(word.start, word.end) for word in Toy("東京/NNPL 京都東/NNPL").table(text) if word.index >= 0}
    assert found == {(at, at + 2) for at in range(0, 120, 3)} | {(at, at + 3) for at in range(1, 118, 3)}
