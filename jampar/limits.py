"""The stated limits, and the costs that the engine itself gives a meaning."""

MAX_CHARACTERS = 1_000_000
MAX_COMPOUND_CHARACTERS = 2_000
MAX_PARSES = 1_000
MAX_NESTING = 100
MAX_COST = 1_000_000

NEVER = 1 << 28  # forbids a word or a connection
FALLBACK_COST = 2_000  # of a word that makes a bunsetsu by no rule
UNREACHED = 1 << 60  # the cost of a path that does not exist
RIVALS, RIVAL_MARGIN = 3, 40  # how many splits of a compound, and how much costlier, the relations choose from
MATRIX_SIDE = 1_232  # categories whose connections are kept; not a power of two, or rows would share cache sets
BOUNDLESS = 1 << 50  # a beam or a count that leaves nothing out
ENCODER_BATCH = 8_000  # characters; among so many, most sentences find others of their length to be encoded with
WINDOW = 400  # characters that are searched at once; no bunsetsu is longer, unless one pattern's match is
NARROWEST = 64  # of a window that shrinks, unless it holds a run of one character
