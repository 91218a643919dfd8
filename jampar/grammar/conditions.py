"""Reads the tests on a bunsetsu, which are the two sides of a `(:dependency …)`."""

import re
from collections.abc import Callable

from jampar.errors import RuleError, suggestion
from jampar.grammar.sexp import Atom, Form
from jampar.grammar.syntax import END, START, BunsetsuTest, Condition, Features, FeatureTest, Term

_LOGIC, _PLACES = (":and", ":or", ":not"), (":head", ":last")
_BUNSETSU_SYMBOL = re.compile(r"B[0-9A-Z][^%*]*")

Piece = Form | list[Atom]  # a term is several atoms if part of it is quoted


def pieces_of(nodes: list[Atom | Form]) -> list[Piece]:
    pieces: list[Piece] = []
    for node in nodes:
        if isinstance(node, Form):
            pieces.append(node)
        elif node.attached and pieces and isinstance(pieces[-1], list):
            pieces[-1].append(node)
        else:
            pieces.append([node])
    return pieces


class ConditionReader:
    """Terms and features are written as in any rule, so the rules' own reader is asked for them."""

    def __init__(self, term: Callable[[Piece], Term], feature: Callable[[Form], Features]) -> None:
        self._term, self._feature = term, feature

    def read(self, piece: Piece) -> BunsetsuTest:
        if not isinstance(piece, Form) or _keyword(piece) == ":marked":
            return _bunsetsu_term(self._term(piece))
        keyword, inner = _keyword(piece), pieces_of(piece.items[1:])
        if keyword == ":feature":
            return FeatureTest(self._feature(piece))
        if keyword not in _LOGIC + _PLACES:
            known = [*_LOGIC, *_PLACES, ":feature", ":marked"]
            hint = suggestion(keyword, known) or f"; they are {', '.join(known)}"
            raise RuleError(piece.location, f"unknown test on a bunsetsu, ({keyword} …){hint}")
        if not inner:
            raise RuleError(piece.location, f"{keyword} needs at least one test")
        if keyword in _LOGIC:
            return Condition(keyword, tuple(map(self.read, inner)))
        return Condition(keyword, tuple(term for item in inner for term in self._morpheme_tests(item, keyword)))

    def _morpheme_tests(self, piece: Piece, keyword: str) -> list[Term]:
        if isinstance(piece, Form) and _keyword(piece) == ":or":
            return [term for item in pieces_of(piece.items[1:]) for term in self._morpheme_tests(item, keyword)]
        test = self.read(piece)
        if not isinstance(test, Term) or not test.is_test or test.name in (START, END):
            location = piece.location if isinstance(piece, Form) else piece[0].location
            raise RuleError(location, f"{keyword} takes tests on a morpheme, such as @V")
        return [test]


def _keyword(form: Form) -> str:
    return form.items[0].text if form.items and isinstance(form.items[0], Atom) else ""


def _bunsetsu_term(term: Term) -> Term:
    if not term.is_test and not _BUNSETSU_SYMBOL.fullmatch(term.name):
        raise RuleError(term.location, f"{term.name} is no bunsetsu symbol, such as B1; a part of speech starts with @")
    if (not term.is_test or term.name in (START, END)) and (term.surfaces or term.lemmas or term.marks):
        raise RuleError(term.location, f"{term.name} takes no surface, lemma or mark; write (:and {term.name} @any:…)")
    return term
