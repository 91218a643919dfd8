"""Reads the tests on a bunsetsu, which are the two sides of a `(:dependency …)`."""

import re
from collections.abc import Callable

from jampar.errors import RuleError, suggestion
from jampar.grammar.sexp import Atom, Form, Sexp
from jampar.grammar.syntax import END, START, BunsetsuTest, Condition, Features, FeatureTest, Term

_LOGIC, _PLACES = (":and", ":or", ":not"), (":head", ":last")
_BUNSETSU_SYMBOL = re.compile(r"B[0-9A-Z][^%*]*")

Operand = Form | list[Atom]  # a term is several atoms if part of it is quoted


def operands_of(nodes: list[Sexp]) -> list[Operand]:
    operands: list[Operand] = []
    for node in nodes:
        if isinstance(node, Form):
            operands.append(node)
        elif node.attached and operands and isinstance(operands[-1], list):
            operands[-1].append(node)
        else:
            operands.append([node])
    return operands


class ConditionReader:
    """Reads a test on a bunsetsu. Its terms and features are as in any rule, so the rules' reader is given."""

    def __init__(self, term: Callable[[Operand], Term], feature: Callable[[Form], Features]) -> None:
        self._term, self._feature = term, feature

    def read(self, operand: Operand) -> BunsetsuTest:
        if not isinstance(operand, Form) or _keyword(operand) == ":marked":
            return _bunsetsu_term(self._term(operand))
        keyword, inner = _keyword(operand), operands_of(operand.items[1:])
        if keyword == ":feature":
            return FeatureTest(self._feature(operand))
        if keyword not in _LOGIC + _PLACES:
            known = [*_LOGIC, *_PLACES, ":feature", ":marked"]
            hint = suggestion(keyword, known) or f"; they are {', '.join(known)}"
            raise RuleError(operand.location, f"unknown test on a bunsetsu, ({keyword} …){hint}")
        if not inner:
            raise RuleError(operand.location, f"{keyword} needs at least one test")
        if keyword in _LOGIC:
            return Condition(keyword, tuple(map(self.read, inner)))
        return Condition(keyword, tuple(term for item in inner for term in self._morpheme_tests(item, keyword)))

    def _morpheme_tests(self, operand: Operand, keyword: str) -> list[Term]:
        if isinstance(operand, Form) and _keyword(operand) == ":or":
            return [term for item in operands_of(operand.items[1:]) for term in self._morpheme_tests(item, keyword)]
        test = self.read(operand)
        if not isinstance(test, Term) or not test.is_test or test.name in (START, END):
            location = operand.location if isinstance(operand, Form) else operand[0].location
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
