"""The stated limits, and the costs that the engine itself gives a meaning."""

MAX_CHARACTERS = 1_000_000
MAX_COMPOUND_CHARACTERS = 2_000
MAX_PARSES = 1_000
MAX_NESTING = 100
MAX_COST = 1_000_000

NEVER = 1 << 28  # forbids a word or a connection
FALLBACK_COST = 2_000  # of a word that makes a bunsetsu by no rule
UNSET = -(1 << 30)  # in a table of costs that is filled on demand
UNREACHED = 1 << 60  # the cost of a path that does not exist
RIVALS, RIVAL_MARGIN = 3, 40  # how many splits of a compound, and how much dearer, the relations choose from
