from jampar.dictionary.kinds import COMMON, PLACE
from jampar.dictionary.listings import AFTER_NAME, FIRST, LAST, Listings
from jampar.dictionary.sources.affixes import add_affixes

WORDS = "箱:はこ 箱:そう 道具:どうぐ 弁当:べんとう 道具箱:どうぐばこ 弁当箱:べんとうばこ 箱弁当:はこべんとう"


def test_each_role_has_its_usual_reading_and_a_voiced_one_is_added():
    listings = Listings()
    for word in WORDS.split():
        listings.add(*word.split(":"), COMMON)
    listings.add("京都", "きょうと", PLACE)
    add_affixes(listings)
    steps = {
        role: {reading: listing[3] >> role & 7 for reading, listing in listings.by_spelling["箱"].items()}
        for role in (FIRST, LAST, AFTER_NAME)
    }
    assert steps[LAST]["ばこ"] > steps[LAST]["はこ"] == steps[LAST]["そう"] > 0
    assert steps[FIRST]["はこ"] > steps[FIRST]["そう"] == steps[FIRST]["ばこ"]
    assert set(steps[AFTER_NAME].values()) == {0}
