"""How well a parser finds tokens, entities and roles. docs/measurements.md defines each figure."""

from collections import Counter
from collections.abc import Sequence

from jampar.corpus.semantics import OPTIONAL, SemanticSentence, stands_for
from jampar.corpus.treebank import GoldToken, TreebankSentence
from jampar.results.parse import Parse
from jampar.results.token import Token
from jampar.semantics.table import TYPES, semantic_table

TOKEN_MEASURES = "token", "token_upos", "token_xpos", "token_lemma", "uas", "las"
LAYER_MEASURES = *TOKEN_MEASURES, "entity", "name", "role"
_NAMES = TYPES[:3]

Misses = dict[str, tuple[list[str], list[str]]]  # by figure: what only the gold has, and what only we have


class LayerTally:
    """Each figure is an F1."""

    def __init__(self) -> None:
        self._right, self._wanted, self._found = Counter[str](), Counter[str](), Counter[str]()

    def _count(self, name: str, wanted: dict[object, str], found: dict[object, str]) -> Misses:
        self._right[name] += len(wanted.keys() & found.keys())
        self._wanted[name] += len(wanted)
        self._found[name] += len(found)
        only = [[shown for key, shown in a.items() if key not in b] for a, b in ((wanted, found), (found, wanted))]
        return {name: (only[0], only[1])} if any(only) else {}

    def add_tokens(self, gold: TreebankSentence, parse: Parse) -> Misses:
        wanted, found = _facts(gold.text, gold.tokens), _facts(gold.text, parse.tokens)
        misses: Misses = {}
        for name in TOKEN_MEASURES:
            misses |= self._count(name, wanted[name], found[name])
        return misses

    def add_entities(self, gold: SemanticSentence, parse: Parse) -> Misses:
        """As in IREX, one that lies inside a stretch that is `OPTIONAL` is neither right nor wrong."""
        wanted = [entity for entity in gold.entities if entity[2] != OPTIONAL]
        optional = [entity for entity in gold.entities if entity[2] == OPTIONAL]
        found = [entity[1:] for entity in parse.entities]
        found = [e for e in found if e in wanted or not any(a <= e[0] and e[1] <= b for a, b, _ in optional)]
        misses: Misses = {}
        for name, kinds in (("entity", TYPES), ("name", _NAMES)):
            sides: list[dict[object, str]] = [
                {e: f"{gold.text[e[0] : e[1]]}({e[2]})" for e in side if e[2] in kinds} for side in (wanted, found)
            ]
            misses |= self._count(name, *sides)
        return misses

    def add_roles(self, gold: SemanticSentence, parse: Parse) -> Misses:
        """A span of ours stands for the gold's phrase that holds most of it, and each role is matched once."""
        cases, text = semantic_table().learned, gold.text
        roles = [(p.span, a) for p in gold.predicates for a in p.arguments if a.case in cases]
        wanted: dict[object, str] = {
            at: f"{text[slice(*a.spans[0])]}-{a.case}→{text[slice(*span)]}" for at, (span, a) in enumerate(roles)
        }
        ours = [(p, a) for p in parse.predicates for a in p.arguments if a.case in cases]
        found: dict[object, str] = {}
        for p, a in ours:
            fitting = (
                at
                for at, (span, role) in enumerate(roles)
                if at not in found and role.case == a.case and stands_for((p.start, p.end), span)
                if any(stands_for((a.start, a.end), phrase) for phrase in role.spans)
            )
            found[next(fitting, (p.start, a))] = f"{a.text}-{a.case}→{p.text}"
        return self._count("role", wanted, found)

    def figures(self) -> dict[str, float]:
        names = [name for name in LAYER_MEASURES if self._wanted[name]]
        return {name: round(200 * self._right[name] / (self._wanted[name] + self._found[name]), 2) for name in names}


def _facts(text: str, tokens: Sequence[Token | GoldToken]) -> dict[str, dict[object, str]]:
    """What each figure compares, as `udeval` does. Later roots hang from the first, as they do in `-f conllu`."""
    facts: dict[str, dict[object, str]] = {name: {} for name in TOKEN_MEASURES}
    root = next((token for token in tokens if token.head is None), None)
    for token in tokens:
        head = tokens[token.head] if token.head is not None else None if token is root else root
        relation = token.deprel.partition(":")[0] if token.head is not None or token is root else "parataxis"
        target, arrow = (None, "→") if head is None else ((head.start, head.end), f"→{text[head.start : head.end]}")
        values = "", token.upos, token.xpos, token.lemma, arrow, relation + arrow
        for name, value in zip(TOKEN_MEASURES, values, strict=True):
            key = token.start, token.end, value, target if arrow in value else None
            facts[name][key] = text[token.start : token.end] + f"({value})" * bool(value)
    return facts
