"""The entities of a parse, and its predicates with their arguments."""
