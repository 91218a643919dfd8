"""The feature templates of the model.

A feature's key is a hash of its template's number and of what it reads, so both are part of the
model format: never change either, and give a new template a new number.
"""

READS: dict[int, str] = {}


def _template(number: int, reads: str) -> int:
    assert number not in READS
    READS[number] = reads
    return number


# Where two words meet, with the characters `a b c | d e f` around the place
CHAR_B = _template(1, "b")
CHAR_C = _template(2, "c")
CHAR_D = _template(3, "d")
CHAR_E = _template(4, "e")
CHARS_AB = _template(5, "a, b")
CHARS_BC = _template(6, "b, c")
CHARS_CD = _template(7, "c, d")
CHARS_DE = _template(8, "d, e")
CHARS_EF = _template(9, "e, f")
CHARS_ABC = _template(10, "a, b, c")
CHARS_BCD = _template(11, "b, c, d")
CHARS_CDE = _template(12, "c, d, e")
CHARS_DEF = _template(13, "d, e, f")
CLASSES_CD = _template(14, "the classes of c and d")
CLASSES_BCDE = _template(15, "the classes of b, c, d and e")
CHAR_C_CLASSES = _template(16, "c, the classes of c and d")
CHAR_D_CLASSES = _template(17, "d, the classes of c and d")

# Not costs, but kept in the same table
DOMAIN_BIGRAM = _template(18, "two characters in a row; sums to the text's domain")
DOCUMENT_COUNT = _template(19, "a surface, or two in a row; counts the gold's documents")

# One word. Its shape is its length, its first and last character class, and whether it is known
FLAGS_SHAPE = _template(21, "usage flags, shape")
POS_FLAGS = _template(22, "POS with form, usage flags")
LEXEME = _template(23, "lexeme")
POS_SOURCE_COST = _template(24, "POS, source cost")
SOURCE_COST_SHAPE = _template(25, "source cost, shape")
UNKNOWN_FORM = _template(26, "unknown word's form id, how much of its run it covers")
UNKNOWN_FIRST = _template(27, "unknown word's POS, first character")
UNKNOWN_LAST = _template(28, "unknown word's POS, last character")
UNKNOWN_FIRST_TWO = _template(29, "unknown word's POS, first two characters")
UNKNOWN_LAST_TWO = _template(30, "unknown word's POS, last two characters")
POS_FLAGS_SHAPE = _template(31, "POS with form, usage flags, shape")
POS_SHAPE = _template(32, "known word's POS, shape")
FIRST_SHAPE = _template(33, "first character, shape")
LAST_SHAPE = _template(34, "last character, shape")
SOURCE_COST_FLAGS = _template(35, "source cost, usage flags")
COUNT_SHAPE = _template(36, "noun's document count, shape")
COUNT_POS = _template(37, "noun's document count, POS")
FLAGS_SEMANTIC_SHAPE = _template(38, "noun's usage flags, semantic class, shape")

# The connection before a word
ENTER_FORM = _template(40, "form id")
ENTER_LEXEME_CHAR = _template(41, "lexeme, character before")
ENTER_POS_CHAR = _template(42, "POS, character before")
ENTER_POS_CHARS = _template(43, "POS, two characters before")
ENTER_POS_CLASSES = _template(44, "POS, usage flags, character classes at its start")
ENTER_SEMANTIC_NEXT = _template(45, "semantic class, character after")

# The connection after a word
LEAVE_FORM = _template(50, "form id")
LEAVE_FORM_CHAR = _template(51, "form id, character after")
LEAVE_POS_CHAR = _template(52, "POS, character after")
LEAVE_POS_CHARS = _template(53, "POS, two characters after")
LEAVE_POS_CLASSES = _template(54, "POS, usage flags, character classes at its end")
LEAVE_FORM_CHARS = _template(55, "form id, two characters after")
LEAVE_SEMANTIC_PREVIOUS = _template(56, "semantic class, character before")

# Two words in a row: what is read of the left, and after a bar, of the right
NOUNS_POS_DOMAIN = _template(57, "POS | POS, domain")
NOUNS_SEMANTIC_DOMAIN = _template(58, "semantic class | POS, domain")
NOUNS_LEFT_DOMAIN = _template(59, "lexeme | POS, domain")
POS_POS = _template(60, "POS | POS")
GROUP_GROUP = _template(61, "POS group | POS group")
ROOT_POS = _template(62, "form or POS root | POS")
POS_ROOT = _template(63, "POS | POS root")
ROOT_ROOT = _template(64, "form or POS root | POS root")
POS_SHAPES = _template(65, "POS, shape | POS, shape")
SHAPES = _template(66, "shape | shape")
BEFORE_POS_LEXEME = _template(67, "character before, POS | lexeme")
FORM_POS_AFTER = _template(68, "form id | POS, character after")
BEFORE_POS_POS = _template(69, "character before, POS | POS with form")
FORM_POS = _template(70, "form id | POS")
POS_LEXEME = _template(71, "POS | lexeme")
FORM_LEXEME = _template(72, "form id | lexeme")
SEMANTIC_SEMANTIC = _template(73, "semantic class | semantic class")
SEMANTIC_LEXEME = _template(74, "semantic class | lexeme")
FORM_SEMANTIC = _template(75, "form id | semantic class")
POS_POS_AFTER = _template(76, "POS | POS, character after")
PAIR_COUNT = _template(77, "the pair's document counts")
PAIR_SEEN_SHAPES = _template(78, "whether the gold has the pair, both shapes")
NOUNS_RIGHT_DOMAIN = _template(79, "| lexeme, domain")
NOUNS_SPELL_WORD = _template(138, "noun's POS | POS, if the two together spell an established noun")

# An arc in a compound, from base phrase a to b. Its place says whether b is next, and whether it is last
ARC_RELATION = _template(80, "relation, distance")
ARC_DISTANCE = _template(81, "distance, whether b is last, a's closing symbol")
ARC_SYMBOLS = _template(82, "both closing symbols, place")
ARC_A_LEXEME = _template(83, "a's lexeme, place")
ARC_B_LEXEME = _template(84, "b's lexeme, place")
ARC_LEXEMES = _template(85, "both lexemes")
ARC_CONTENTS = _template(86, "both content words")
ARC_POS = _template(87, "both POS, place")
ARC_SEMANTICS = _template(88, "both semantic classes, whether b is next")
ARC_POS_LEXEME = _template(89, "a's POS, b's lexeme, whether b is next")
ARC_LEXEME_POS = _template(90, "a's lexeme, b's POS, whether b is next")
ARC_SEMANTIC_LEXEME = _template(91, "a's semantic class, b's lexeme")
ARC_SIZES = _template(92, "both sizes, place")
ARC_POS_SYMBOLS = _template(93, "both POS and closing symbols")
ARC_B_CONTENT = _template(94, "b's content word, place")
ARC_A_SEMANTIC = _template(95, "a's semantic class, place")
ARC_B_SEMANTIC = _template(96, "b's semantic class and closing symbol, place")
ARC_SYMBOLS_BETWEEN = _template(97, "symbols between, both closing symbols")
ARC_NEXT_LEXEME = _template(98, "lexeme of a+1, place")
ARC_NEXT_SEMANTIC = _template(99, "semantic classes of a and a+1, place")
ARC_THIRD_LEXEME = _template(100, "lexeme of a+2, whether b is next")
ARC_NEXT_THIRD = _template(101, "lexemes of a+1 and a+2, whether b is next")
ARC_THIRD_SEMANTIC = _template(102, "POS of a and a+1, semantic class of a+2, whether b is next")
ARC_NEXT_POS_THIRD = _template(103, "POS of a+1, lexeme of a+2, whether b is next")
ARC_THIRD_SIZE = _template(104, "sizes of a, b and a+2, whether b is next")
ARC_PREVIOUS_SEMANTIC = _template(105, "semantic classes of a-1 and a, place")
ARC_SKIPPED_LEXEME = _template(106, "lexemes of b-1 and b")
ARC_SKIPPED_SEMANTIC = _template(107, "semantic classes of b-1 and b, a's POS")
ARC_LIKENESS = _template(108, "what a and b share, a's closing symbol, place")
ARC_SHAPES = _template(109, "both shapes, place")
ARC_COUNT = _template(124, "document count of a b, place")
ARC_START = _template(125, "a's index and POS, place")
ARC_NEXT_COUNTS = _template(126, "document counts of a a+1 and a+1 a+2, whether b is next")
ARC_THREE_SHAPES = _template(127, "shapes of a, a+1 and a+2, whether b is next")
ARC_NEXT_SEMANTICS = _template(128, "semantic classes of a+1 and a+2, whether b is next")
ARC_SEMANTIC_THIRD = _template(129, "a's semantic class, lexeme of a+2, whether b is next")
ARC_SKIPPED_COUNT = _template(130, "document count of b-1 b")
ARC_PASSED_COUNT = _template(131, "document count of a a+1, whether b is last")
ARC_PREVIOUS_COUNT = _template(132, "document count of a-1 a, whether b is next")

# Whether a base phrase starts between the words a and b of a compound
PHRASE_POS = _template(110, "both POS")
PHRASE_LEXEME_POS = _template(111, "a's lexeme, b's POS")
PHRASE_POS_LEXEME = _template(112, "a's POS, b's lexeme")
PHRASE_LEXEMES = _template(113, "both lexemes")
PHRASE_B_PLACE = _template(114, "b's lexeme, whether a is first and b last")
PHRASE_A_PLACE = _template(115, "a's lexeme, whether a is first and b last")
PHRASE_FOUR_POS = _template(116, "POS of a-1, a, b and b+1")
PHRASE_B_SIZE = _template(117, "b's lexeme, the compound's size")
PHRASE_A_SIZE = _template(118, "a's lexeme, the compound's size")
PHRASE_SEMANTIC_LEXEME = _template(119, "a's semantic class, b's lexeme")
PHRASE_POS_DOMAIN = _template(133, "both POS, domain")
PHRASE_B_DOMAIN = _template(134, "a's POS, b's lexeme, domain")
PHRASE_A_DOMAIN = _template(135, "a's lexeme, b's POS, domain")
PHRASE_SEMANTICS_DOMAIN = _template(136, "both semantic classes, domain")
PHRASE_SHAPES_DOMAIN = _template(137, "both POS and shapes, domain")

# One split of a compound
SPLIT_RELATION = _template(120, "each arc's relation")
SPLIT_LOOSE_WORD = _template(121, "once for each word that no relation holds")
SPLIT_FLAGS = _template(122, "each word's usage flags")
SPLIT_SOURCE_COST = _template(123, "each word's source cost")
