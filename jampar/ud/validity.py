# cython: boundscheck=True, wraparound=True
"""What the guidelines of Universal Dependencies ask of a tree in any language, as `udvalidate` checks it."""

from functools import cache

ROOT, PUNCT, FIXED, OTHER = "root", "punct", "fixed", "dep"
FUNCTIONS = frozenset(["case", "mark", "aux", "cop"])  # the relations of the words that a `fixed` one may follow

_NOMINALS = "NOUN", "PROPN", "PRON"
_ONLY = {
    "det": {"DET", "PRON"},
    "nummod": {"NUM", "NOUN", "SYM"},
    "advmod": {"ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"},
    "aux": {"AUX"},
    "cop": {"AUX"},
    PUNCT: {"PUNCT"},
}
_NEVER = {
    "case": {"PROPN", "ADJ", "PRON", "DET", "NUM", "AUX"},
    "mark": {*_NOMINALS, "ADJ", "DET", "NUM", "AUX", "INTJ"},
    "cc": {*_NOMINALS, "ADJ", "DET", "NUM", "VERB", "AUX", "INTJ"},
    FIXED: {"PROPN"},
}
# The relations of words that may have only these dependents.
_LEAVES = {name: {FIXED, PUNCT} for name in (*FUNCTIONS, "cc")} | {
    "det": {FIXED, PUNCT, "det", "case", "advmod", "obl", "compound", "discourse", "cc"},
    FIXED: {PUNCT},
    PUNCT: {PUNCT},
}
_OF_NOMINALS = frozenset(["nsubj", "obj", "iobj", "obl", "dislocated", "nmod"])
_SUBJECTS = frozenset(["nsubj", "csubj"])
_OF_CLAUSES = frozenset(["cop", "nsubj", "csubj", "nsubj:outer", "csubj:outer"])


@cache
def fits(relation: str, upos: str) -> bool:
    """Whether a word with this tag may have this relation."""
    if upos == "PUNCT":
        return relation in (PUNCT, ROOT)
    return upos in _ONLY.get(relation, (upos,)) and upos not in _NEVER.get(relation, ())


def make_valid(tags: list[str], heads: list[int], relations: list[str]) -> None:
    """Change the relations that break a guideline. The head of a root is -1."""
    clauses, with_subject, with_object = set(), set(), set()
    for at in range(len(heads) - 1, -1, -1):  # so that the nearest of two subjects or objects stays as it is
        head, relation = heads[at], relations[at]
        if not fits(relation, tags[at]) or (relation == FIXED and tags[head] == "PROPN"):
            relation = relations[at] = PUNCT if tags[at] == "PUNCT" else OTHER
        if relation in _OF_CLAUSES:
            clauses.add(head)
        if relation in _SUBJECTS:
            relations[at] += ":outer" * (head in with_subject)
            with_subject.add(head)
        elif relation == "obj":
            relations[at] = "obl" if head in with_object else relation
            with_object.add(head)
    for at, head in enumerate(heads):
        while head >= 0 and relations[head] in _LEAVES and relations[at] not in _LEAVES[relations[head]]:
            if tags[head] == "PUNCT":  # which has no other relation, so its dependent goes further up
                heads[at] = head = heads[head]
                continue
            relations[head] = "advmod" if fits("advmod", tags[head]) else OTHER
            at, head = head, heads[head]
    for at, head in enumerate(heads):
        if relations[at] == "obl" and tags[head] in _NOMINALS and head not in clauses:
            relations[at] = "nmod" if relations[head].partition(":")[0] in _OF_NOMINALS else "obl"
