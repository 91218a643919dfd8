"""The kinds of a reading, as bits: who lists it and as what, and then how it was made."""

JUMANDIC, COMMON, PREFIX, SUFFIX, COUNTER, LETTER, NAME, PERSON, SURNAME, PLACE = (1 << bit for bit in range(10))
SINO = 1 << 10  # Chinese, and not native
CHARACTER = 1 << 11  # a kanji's, as other words read it
TAUGHT, SEEN = 1 << 12, 1 << 13  # met in training: in gold of the style that the model is for, or only in another

# These are never stored.
PARSED = 1 << 14  # the reading of the entry that the parse chose
VOICED = 1 << 15
LYMAN = 1 << 16  # voiced, though it has a voiced sound already
GUESS = 1 << 17
RULE = 1 << 18  # what lexicon/numerals.txt says of a number
NUMBER = 1 << 19
NATIVE = 1 << 20  # of a number
SPAN = 1 << 21  # of several words

PEOPLE = PERSON | SURNAME
NAMES = NAME | PEOPLE | PLACE
WORDS = JUMANDIC | COMMON | PREFIX | SUFFIX | COUNTER | TAUGHT | PARSED
KNOWN = WORDS | NAMES | LETTER | SEEN | NUMBER
