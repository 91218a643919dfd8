# Inlined: the build writes its C declarations.
"""The feature templates of the reading model. A stored model depends on their numbers, so never change one.

An option's `name` is its spelling with its reading. Its `kinds` say where the reading comes from, and its `sort` is a
few of those. Its `place` says on which sides it has a noun, and its `uses` how listed compounds use it.
"""

IS_LEARNED = 0  # not a score: it marks the names that have weights

# An option out of context. A `lag` is how much more the dictionary charges for it than for its cheapest rival
NAME, NAME_POS, KINDS_LENGTH, SORT_LENGTH_POS, LAG_LENGTH, LAG_SORT_POS, NAME_LAG_POS = range(1, 8)
COST_LENGTH_SORT, NAME_COST_LENGTH_SORT, PARSED_SORT_FLAGS, KIND, KIND_LENGTH_POS, USES_SORT = range(8, 14)

# Its kinds, with the words on either side
KINDS_PLACE, SORT_POS_PLACE, SORT_LEFT_SHAPE, SORT_LEFT_POS, SORT_LEFT_WORD = range(20, 25)
SORT_RIGHT_SHAPE, SORT_RIGHT_POS, SORT_RIGHT_WORD = range(25, 28)
SPAN_POS, SPAN_LAST_WORD, SPAN_FIRST_WORD, SPAN_SHAPES, SPAN_NAME_FIRST_WORD = range(28, 33)  # over several words
UNLISTED_NEXT_CHAR, FINAL_USE_LEFT_LENGTH, FINAL_USE_SORT, USE_AFTER_NAME, INITIAL_USE_RIGHT_LENGTH = range(33, 38)

# Its name, with the characters and words on either side
NAME_PLACE, CHAR_BEFORE, CHAR_AFTER, TWO_BEFORE, TWO_AFTER, THREE_BEFORE, THREE_AFTER, CHARS_AROUND = range(40, 48)
CHAR_CLASS_BEFORE, LEFT_WORD, LEFT_POS, LEFT_SHAPE, RIGHT_WORD, RIGHT_POS = range(48, 54)
CHAR_CLASS_AFTER, CLASS_BEFORE, CLASS_AFTER = range(54, 57)

# Its name, with the kanji and katakana further away
TOPIC, NEAREST_TOPIC = range(60, 62)

# Only training has these. They take up what is peculiar to a style of gold, and are then thrown away
STYLE_NAME, STYLE_KINDS, STYLE_SORT = range(200, 203)
