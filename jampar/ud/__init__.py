"""Universal Dependencies: the short units of a parse, with their tags, lemmas, heads and relations."""
