"""The parts of speech that a rule file declares with `(:pos …)`.

The tree of parts of speech is shared by all parsers, and never changes. So a word of a declared class is stored under
the nearest class of the tree, with a mark for each of its own symbols, and a test on the class becomes a test on marks.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jampar.dictionary.lexicon import Lexicon, compile_lexicon
from jampar.errors import Location, RuleError
from jampar.grammar.sexp import Atom, Form, Sexp
from jampar.morphology.entry import CLASS_KEY, NAME_KEY, SYMBOL_KEY, Entry
from jampar.morphology.pos import form_name, pos_tree
from jampar.text.characters import own_reading
from jampar.text.normalised import normalise

_DICTIONARY_FORM = 6
_NO_ENDING = "-"
_COST = -1  # below zero, so that a word competes inside a known one too, as けり must in ありけり
_TEST = re.compile(r"@(?P<symbol>[^:=%|]+)(?P<variable>%?)(?P<rest>.*)", re.DOTALL)
_USAGE = "write (:pos SYMBOL NAME :forms (DIGIT ENDING…)… :words WORD…), with :forms only if it inflects"

Options = dict[str, list[Sexp]]


class DeclaredPos(NamedTuple):
    symbol: str
    name: str
    host: str  # the class of the tree that it is below
    endings: tuple[tuple[int, str], ...]  # each with its form
    words: tuple[Atom, ...]  # as SURFACE or SURFACE/READING, in the dictionary form
    location: Location

    @property
    def forms(self) -> list[int]:
        return sorted({form for form, _ in self.endings})

    @property
    def symbols(self) -> list[str]:
        return [self.symbol, *(f"{self.symbol}{form}" for form in self.forms)]

    def name_of(self, symbol: str) -> str:
        return self.name if symbol == self.symbol else f"{self.name}・{form_name(symbol)}"

    def entries(self, word: Entry) -> list[Entry]:
        """Every form of a word. Raises ValueError if it does not end as the paradigm does."""
        if not self.endings:
            return [self._marked(word, self.symbol)]
        old = next(ending for form, ending in self.endings if form == _DICTIONARY_FORM)
        if not word.surface.endswith(old) or not (word.reading or old).endswith(old):
            raise ValueError(f"a word of class {self.symbol}, and its reading, end in {old}, as its form 6 does")
        stem, spoken = word.surface.removesuffix(old), word.reading.removesuffix(old)
        return [
            self._marked(
                word._replace(surface=stem + new, reading=word.reading and spoken + new), f"{self.symbol}{form}"
            )
            for form, new in self.endings
            if stem + new
        ]

    def _marked(self, word: Entry, symbol: str) -> Entry:
        marks = f"{SYMBOL_KEY}:{symbol}", f"{CLASS_KEY}:{self.symbol}", f"{NAME_KEY}:{self.name_of(symbol)}"
        return word._replace(pos=self.host, marks=(*word.marks, *marks))

    def listed_entries(self) -> Iterator[Entry]:
        for atom in self.words:
            spelling, _, reading = atom.text.partition("/")
            surface, origin = normalise(spelling), f"{atom.location.file}:{atom.location.line}"
            try:
                if not surface or (reading and not own_reading(reading)):
                    raise ValueError("a word is SURFACE or SURFACE/READING, with the reading in kana")
                spoken = own_reading(reading or surface)
                yield from self.entries(Entry(surface, "", spoken, surface, cost=_COST, origin=origin))
            except ValueError as error:
                raise RuleError(atom.location, str(error)) from None


def read_declaration(form: Form, body: list[Sexp], options: Options, known: Sequence[DeclaredPos]) -> DeclaredPos:
    words = [word for word in options.get(":words", ())[1:] if isinstance(word, Atom)]
    if len(body) != 2 or not isinstance(body[0], Atom) or not isinstance(body[1], Atom):
        raise RuleError(form.location, _USAGE)
    if len(words) < len(options.get(":words", ())) - 1:
        raise RuleError(form.location, _USAGE)
    symbol = body[0].text.removeprefix("@")
    endings = _endings(options[":forms"]) if ":forms" in options else ()
    declared = DeclaredPos(symbol, body[1].text, _host(symbol, body[0].location), endings, tuple(words), form.location)
    taken = {symbol for other in known for symbol in other.symbols}
    for symbol in declared.symbols:
        if symbol in pos_tree() or symbol in taken:
            raise RuleError(body[0].location, f"{symbol} is a part of speech already")
    list(declared.listed_entries())
    return declared


def _host(symbol: str, location: Location) -> str:
    host = pos_tree().longest_prefix(symbol)
    if host is None or not (symbol.isascii() and symbol.isalnum()):
        cause = "a new symbol adds letters or digits to that of its parent, as xp3 does to xp"
        raise RuleError(location, f"{cause}; `jampar pos` lists them")
    if host.symbol != symbol and host.word_class.inflects:
        wider = host.word_class.parent
        advice = f"extend {wider.symbol if wider else 'another class'}"
        raise RuleError(location, f"{host.symbol} has forms of its own; {advice}")
    return host.symbol


def _endings(nodes: list[Sexp]) -> tuple[tuple[int, str], ...]:
    endings = []
    for node in nodes[1:]:
        texts = [item.text for item in node.items if isinstance(item, Atom)] if isinstance(node, Form) else []
        if len(texts) < 2 or not re.fullmatch("[1-9]", texts[0]):
            raise RuleError(node.location, f"a form is (DIGIT ENDING…), from 1 to 9, with {_NO_ENDING} for no ending")
        endings += [(int(texts[0]), "" if text == _NO_ENDING else normalise(text)) for text in texts[1:]]
    if _DICTIONARY_FORM not in dict(endings):
        raise RuleError(nodes[0].location, f"a paradigm needs form {_DICTIONARY_FORM}, which is the dictionary form")
    return tuple(endings)


def declared_words(classes: Sequence[DeclaredPos]) -> Lexicon:
    return compile_lexicon("(:pos)", [entry for declared in classes for entry in declared.listed_entries()])


def spelt_out(form: Form, classes: Sequence[DeclaredPos]) -> list[Form]:
    """A rule in terms of the tree alone: once for each form, if it has a `%` on a declared class."""
    by_symbol = {symbol: declared for declared in classes for symbol in declared.symbols}
    varying = [by_symbol[test["symbol"]] for test in _tests(form) if test["symbol"] in by_symbol and test["variable"]]
    digits = [str(digit) for digit in varying[0].forms] if varying else [""]
    if not digits:
        raise RuleError(form.location, f"@{varying[0].symbol} has no inflected forms for % to match")
    return [with_marks(_bound(form, digit) if digit else form, classes) for digit in digits]


def _tests(form: Form) -> Iterator[re.Match[str]]:
    for item in form.items:
        if isinstance(item, Form):
            yield from _tests(item)
        elif not item.quoted and (test := _TEST.fullmatch(item.text)):
            yield test


def _bound(form: Form, digit: str) -> Form:
    def bound(at: int, item: Sexp) -> Sexp:
        if isinstance(item, Form):
            return _bound(item, digit)
        if item.quoted or item.attached:
            return item
        return item._replace(text=re.sub(r"^([^:=%]+)" + ("%" if at else "=$"), rf"\g<1>{digit}", item.text))

    return form._replace(items=[bound(at, item) for at, item in enumerate(form.items)])


def with_marks(form: Form, classes: Sequence[DeclaredPos]) -> Form:
    """Each test on a declared class or one of its forms becomes `(:marked @HOST MARK)`."""
    by_symbol = {symbol: declared for declared in classes for symbol in declared.symbols}
    items: list[Sexp] = []
    term: list[Sexp] = []  # the one being rewritten, which quoted atoms may go on
    for item in form.items:
        if isinstance(item, Atom) and item.attached and term:
            term.insert(-1, item)
            continue
        test = None if isinstance(item, Form) or item.quoted else _TEST.fullmatch(item.text)
        if isinstance(item, Atom) and test and (declared := by_symbol.get(test["symbol"])):
            key = CLASS_KEY if test["symbol"] == declared.symbol else SYMBOL_KEY
            texts = ":marked", f"@{declared.host}{test['rest']}", f"{key}:{test['symbol']}"
            term = [item._replace(text=text, attached=False) for text in texts]
            items.append(Form(term, item.location))
        else:
            term = []
            items.append(with_marks(item, classes) if isinstance(item, Form) else item)
    return form._replace(items=items)
