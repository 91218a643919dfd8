"""Reads the rule language. docs/reference/rules.md describes it."""

import re
import warnings
from collections.abc import Iterable

from jampar.errors import RuleError, suggestion
from jampar.grammar.conditions import ConditionReader, Operand, operands_of
from jampar.grammar.declared_pos import read_declaration, spelt_out
from jampar.grammar.matching import matching_pos
from jampar.grammar.sexp import Atom, Form, Sexp, Source
from jampar.grammar.syntax import (
    ANY,
    END,
    KAKARI,
    LABELS,
    PACKED,
    START,
    STRETCHES,
    Features,
    Gloss,
    Group,
    Item,
    NodeName,
    Pattern,
    Relation,
    RuleSet,
    Term,
    WrittenConnection,
    WrittenDependency,
    WrittenRule,
    terms_of,
)
from jampar.limits import MAX_COST, NEVER
from jampar.morphology.pos import pos_tree
from jampar.text.normalised import normalise

OPERATORS = (":or", ":seq", ":opt", ":many", ":some", ":marked")
_DECLARATIONS = [":within", ":across", ":pattern", ":relation", ":dependency", ":gloss", ":name", ":pos"]
_FEATURE_VALUES = {"kakari": KAKARI, "uke": KAKARI[:2]}

_HEAD = re.compile(r"[^@$:%=|*][^:%=|]*=?")
_TERM = re.compile(r"(?P<name>[^:=%|]+%?)(?::(?P<surfaces>[^=]+))?(?:=(?P<lemmas>.+))?")
_QUOTED = "\0"  # holds the place of a quoted string while a term is taken apart


def read_rules(sources: Iterable[Source]) -> RuleSet:
    found = RuleSet([], [], [], [], [], [], [], [])
    for source in sources:
        for form in source.forms():
            if _first(form).text == ":pos":
                body, options = split_options(form.items[1:], (":forms", ":words"))
                found.classes.append(read_declaration(form, body, options, found.classes))
                continue
            for plain in spelt_out(form, found.classes) if found.classes else [form]:
                _add(found, plain)
    return found


def _add(found: RuleSet, form: Form) -> None:
    keyword = _first(form).text
    if keyword in (":within", ":across"):
        found.connections.append(_connection(form))
    elif keyword == ":pattern":
        found.patterns.append(_pattern(form))
    elif keyword == ":relation":
        relation, gain = _relation(form)
        found.relations.append(relation)
        if gain:
            bond = WrittenConnection(False, relation.dependent, relation.head, -gain, form.location)
            found.connections.append(bond)
    elif keyword == ":dependency":
        found.dependencies.append(_dependency(form))
    elif keyword == ":gloss":
        found.glosses.extend(_glosses(form))
    elif keyword == ":name":
        found.names.append(_node_name(form))
    elif keyword.startswith(":"):
        hint = suggestion(keyword, _DECLARATIONS)
        raise RuleError(form.items[0].location, f"unknown declaration {keyword}{hint}")
    else:
        found.rules.append(_top_rule(form))


def _first(form: Form) -> Atom:
    if not form.items:
        raise RuleError(form.location, "empty parentheses")
    if not isinstance(form.items[0], Atom) or form.items[0].quoted:
        raise RuleError(form.items[0].location, "a name must come first")
    return form.items[0]


def _top_rule(form: Form) -> WrittenRule:
    rule = _rule(form)
    for term in terms_of(rule.items):
        if term.name in (START, END):
            raise RuleError(term.location, f"{term.name} can stand only in (:across …)")
    return rule


def _rule(form: Form) -> WrittenRule:
    head = _first(form)
    if not _HEAD.fullmatch(head.text):
        raise RuleError(head.location, f"the left side must be a nonterminal, not {head.text}")
    body, options = split_options(form.items[1:], (":cost", ":features"))
    if not body:
        raise RuleError(form.location, "the right side is empty")
    items = read_items(body)
    for variable, source in (("=", "%"), ("*", "*")):
        if variable in head.text and not any(source in term.name for term in terms_of(items)):
            raise RuleError(head.location, f"{variable} on the left side needs a {source} on the right")
    return WrittenRule(head.text, items, _cost(options) or 0, _features(options), form.location)


def split_options(nodes: list[Sexp], known: tuple[str, ...]) -> tuple[list[Sexp], dict[str, list[Sexp]]]:
    """The nodes before the first `:option`, and each option with the nodes after it."""
    body: list[Sexp] = []
    options: dict[str, list[Sexp]] = {}
    current = body
    for node in nodes:
        if isinstance(node, Atom) and not node.quoted and not node.attached and node.text.startswith(":"):
            if node.text not in known:
                raise RuleError(node.location, f"unknown option {node.text}{suggestion(node.text, list(known))}")
            if node.text in options:
                raise RuleError(node.location, f"{node.text} is given twice")
            current = options[node.text] = []
        current.append(node)
    return body, options


def _cost(options: dict[str, list[Sexp]], name: str = ":cost", *, never: bool = False) -> int | None:
    if name not in options:
        return None
    keyword, *values = options[name]
    text = values[0].text if len(values) == 1 and isinstance(values[0], Atom) else ""
    if never and text == "never":
        return NEVER
    if not re.fullmatch(r"[-+]?\d{1,9}", text) or abs(int(text)) > MAX_COST:
        cause = f"{name} takes one whole number from -{MAX_COST} to {MAX_COST}" + (", or never" if never else "")
        raise RuleError((values[-1] if values else keyword).location, cause)
    return int(text)


def _features(options: dict[str, list[Sexp]]) -> Features:
    if ":features" not in options:
        return ()
    keyword, *nodes = options[":features"]
    features = []
    for node in nodes or [keyword]:
        atoms = [item for item in node.items if isinstance(item, Atom)] if isinstance(node, Form) else []
        if not isinstance(node, Form) or len(atoms) != len(node.items) or len(atoms) < 2:
            raise RuleError(node.location, "a feature is written (name value)")
        name, *values = atoms
        if len(values) > 1 and name.text != "uke":
            raise RuleError(values[1].location, "a feature has one value")
        for value in values:
            allowed = _FEATURE_VALUES.get(name.text)
            if allowed and value.text not in allowed:
                raise RuleError(value.location, f"{name.text} is one of {', '.join(allowed)}")
            features.append((name.text, value.text))
    return tuple(features)


def read_items(nodes: list[Sexp]) -> tuple[Item, ...]:
    return tuple(_nested(operand) if isinstance(operand, Form) else _term(operand) for operand in operands_of(nodes))


def _nested(form: Form) -> Item:
    operator = _first(form)
    if not operator.text.startswith(":"):
        return _rule(form)
    if operator.text not in OPERATORS:
        hint = suggestion(operator.text, list(OPERATORS))
        raise RuleError(operator.location, f"unknown operator {operator.text}{hint}")
    body, _ = split_options(form.items[1:], ())
    if operator.text == ":marked":
        return _marked(form, body)
    if not body:
        raise RuleError(form.location, f"{operator.text} needs at least one term")
    return Group(operator.text, read_items(body), form.location)


def _marked(form: Form, nodes: list[Sexp]) -> Term:
    atoms = [node for node in nodes if isinstance(node, Atom)]
    size = next((at for at, atom in enumerate(atoms) if at and not atom.attached), 0)
    if not size or len(atoms) < len(nodes) or not (term := _term(atoms[:size])).is_test:
        raise RuleError(form.location, "write (:marked @POS MARK…), with a test on a morpheme and one mark or more")
    return term._replace(marks=frozenset(atom.text for atom in atoms[size:]))


def _term(atoms: list[Atom]) -> Term:
    location = atoms[0].location
    match = _TERM.fullmatch("".join(_QUOTED if atom.quoted else atom.text for atom in atoms))
    strings = [atom.text for atom in atoms if atom.quoted]
    if not match or _QUOTED in match["name"] or match[0].count(_QUOTED) != len(strings):
        raise RuleError(location, "a term is NAME, @POS, @POS:surface or @POS=lemma")

    def texts(written: str | None) -> frozenset[str] | None:
        if written is None:
            return None
        found = [re.sub(_QUOTED, lambda _: strings.pop(0), text) for text in written.split("|")]
        if not all(found):
            raise RuleError(location, "a surface or lemma cannot be empty")
        return frozenset(map(normalise, found))

    term = Term(match["name"], texts(match["surfaces"]), texts(match["lemmas"]), location)
    if term.is_test and term.name not in (START, END) and not matching_pos(term.name):
        raise RuleError(location, _unknown_test(term.name))
    return term


def _unknown_test(name: str) -> str:
    if name.startswith("$"):
        return f"unknown symbol {name}{suggestion(name, [PACKED, START, END])}"
    symbol = name[1:].removesuffix("%")
    if symbol in pos_tree():
        return f"@{symbol} has no inflected forms for % to match"
    return f"unknown part of speech {name}{suggestion(symbol, [ANY[1:], *(pos.symbol for pos in pos_tree())], '@')}"


def _connection(form: Form) -> WrittenConnection:
    body, options = split_options(form.items[1:], (":cost",))
    sides, cost = read_items(body), _cost(options, never=True)
    if len(sides) != 2 or cost is None:
        raise RuleError(form.location, f"write ({_first(form).text} LEFT RIGHT :cost N)")
    return WrittenConnection(_first(form).text == ":across", _side(sides[0]), _side(sides[1]), cost, form.location)


def _side(
    item: Item, cause: str = "a connection joins morphemes: each side is @POS, or (:or @POS …)"
) -> tuple[Term, ...]:
    if isinstance(item, Group) and item.operator == ":or":
        return tuple(term for inner in item.items for term in _side(inner, cause))
    if isinstance(item, Term) and item.is_test:
        return (item,)
    raise RuleError(item.location, cause)


def _pattern(form: Form) -> Pattern:
    body, options = split_options(form.items[1:], (":cost",))
    if len(body) != 2 or not isinstance(body[0], Atom) or not isinstance(body[1], Atom) or not body[1].quoted:
        raise RuleError(form.location, 'write (:pattern @POS "regular expression")')
    symbol = body[0].text.removeprefix("@")
    if symbol not in pos_tree():
        raise RuleError(body[0].location, _unknown_test("@" + symbol))
    try:
        with warnings.catch_warnings(action="ignore"):
            regex = re.compile(body[1].text)
    except (re.error, OverflowError, RecursionError, ValueError) as error:
        raise RuleError(body[1].location, f"bad regular expression: {error}") from None
    if regex.fullmatch(""):
        raise RuleError(body[1].location, "the pattern matches the empty string")
    return Pattern(symbol, regex.pattern, _cost(options), form.location)


def _relation(form: Form) -> tuple[Relation, int]:
    """Read a relation and its gain, which is a connection between the neighbours that it fits."""
    flags = ":adjacent", ":binds", ":case"
    body, options = split_options(form.items[1:], (":cost", ":gain", ":makes", *flags))
    if len(body) != 3 or not isinstance(body[0], Atom) or any(len(options.get(flag, ())) > 1 for flag in flags):
        usage = "write (:relation NAME DEPENDENT HEAD), then :adjacent, :binds, :case, :makes POS, :cost N or :gain N"
        raise RuleError(form.location, usage)
    adjacent, binds, has_case = (flag in options for flag in flags)
    sides, cost = (_word_tests(body[1]), _word_tests(body[2])), _cost(options) or 0
    relation = Relation(body[0].text, *sides, adjacent or binds, cost, form.location, binds, has_case, _made(options))
    return relation, _cost(options, ":gain") or 0


def _made(options: dict[str, list[Sexp]]) -> str:
    if ":makes" not in options:
        return ""
    keyword, *values = options[":makes"]
    symbol = values[0].text.removeprefix("@") if len(values) == 1 and isinstance(values[0], Atom) else ""
    if symbol not in pos_tree() or not pos_tree()[symbol].compoundable:
        raise RuleError(keyword.location, ":makes takes the part of speech of a noun, such as @NNPL")
    return symbol


def _word_tests(node: Sexp) -> tuple[Term, ...]:
    return _side(read_items([node])[0], "each side of a relation is @POS, (:marked @POS MARK…) or (:or …) of those")


def _dependency(form: Form) -> WrittenDependency:
    body, options = split_options(form.items[1:], (":cost", ":name", ":adjacent", ":stretch"))
    sides, cost, label = operands_of(body), _cost(options, never=True), _one_of(options, ":name", LABELS)
    if len(sides) != 2 or (cost is None and label is None) or len(options.get(":adjacent", ())) > 1:
        raise RuleError(form.location, "write (:dependency DEPENDENT HEAD :cost N), or with :name LABEL, or both")
    dependent, head = map(ConditionReader(_lone_term, _tested_feature).read, sides)
    stretch = _one_of(options, ":stretch", STRETCHES)
    return WrittenDependency(dependent, head, ":adjacent" in options, cost, label, form.location, stretch)


def _one_of(options: dict[str, list[Sexp]], name: str, known: tuple[str, ...]) -> str | None:
    if name not in options:
        return None
    keyword, *values = options[name]
    if len(values) != 1 or not isinstance(values[0], Atom) or values[0].text not in known:
        raise RuleError((values[-1] if values else keyword).location, f"{name} takes one of {', '.join(known)}")
    return values[0].text


def _lone_term(operand: Operand) -> Term:
    return _marked(operand, operand.items[1:]) if isinstance(operand, Form) else _term(operand)


def _tested_feature(form: Form) -> Features:
    if len(form.items) < 3:
        raise RuleError(form.location, "write (:feature NAME VALUE)")
    return _features({":features": [form.items[0], form._replace(items=form.items[1:])]})


def _glosses(form: Form) -> list[Gloss]:
    texts = [item.text for item in form.items[1:] if isinstance(item, Atom)]
    if len(texts) < max(4, len(form.items) - 1) or not _HEAD.fullmatch(texts[0]):
        raise RuleError(form.location, 'write (:gloss SYMBOL NAME "what it is" EXAMPLE)')
    symbol, name, meaning, *examples = texts
    is_family = symbol.endswith("=")
    if len(examples) != (9 if is_family else 1):
        cause = "an example for each of the nine forms, or . for none" if is_family else "one example; quote any space"
        raise RuleError(form.location, f"{symbol} takes {cause}")
    return [
        Gloss(symbol.replace("=", str(digit)), name, meaning, "" if text == "." else text, form.location, is_family)
        for digit, text in enumerate(examples, 1)
    ]


def _node_name(form: Form) -> NodeName:
    body, _ = split_options(form.items[1:], ())
    if len(body) < 2 or not isinstance(body[0], Atom) or body[0].text[:1] in "@$":
        raise RuleError(form.location, "write (:name NAME TERM…)")
    return NodeName(body[0].text, read_items(body[1:]), form.location)
