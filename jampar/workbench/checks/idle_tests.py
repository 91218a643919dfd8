"""Tests in the rules that no word can pass."""

from collections import defaultdict
from collections.abc import Iterator

from jampar.errors import RuleError, suggestion
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import ANY, END, START, RuleSet, Term, terms_of
from jampar.lookup.candidate import Ending
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.workbench.words import entries_spelt, words_spelt

_SMALL_LEXICON = 50_000  # entries; a larger one is searched by surface only


class Stock:
    """The parts of speech that look-up can give: in all, for a surface, and for a lemma."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._endings: dict[str, set[str]] = defaultdict(set)
        self._lemmas: dict[str, set[str]] = defaultdict(set)
        self.symbols: set[str] = set()
        lexicon_set = engine.lexicon_set
        self.symbols |= {entry_class.tag.symbol for entry_class in lexicon_set.entry_classes}
        self.marks = {mark for entry_class in lexicon_set.entry_classes for mark in entry_class.marks}
        for ending in lexicon_set.endings:
            self._add_ending(ending)
        for lexicon in lexicon_set.lexicons:
            for entry in (
                lexicon.entries() if lexicon in lexicon_set.user_lexicons or len(lexicon) < _SMALL_LEXICON else ()
            ):
                self._lemmas[entry.lemma] |= _with_forms(entry.pos)

    def _add_ending(self, ending: Ending) -> None:
        self._endings[ending.text].add(ending.tag.symbol)
        self.symbols |= {tag.symbol for tag in (ending.tag, ending.noun) if tag is not None}

    def with_surface(self, surface: str) -> set[str]:
        whole = {word.first.symbol for word in words_spelt(self._engine, surface) if word.split == word.end}
        return whole | {entry.pos for entry in entries_spelt(self._engine, surface)} | self._endings[surface]

    def with_lemma(self, lemma: str) -> set[str]:
        found = self._lemmas[lemma] | self._endings[lemma]
        for word in words_spelt(self._engine, lemma):
            entry = word.entry()
            if entry is None or entry.lemma == lemma or (word.ending is not None and word.split == word.end):
                found |= _with_forms(word.first.symbol)
        return found


def _with_forms(symbol: str) -> set[str]:
    """A symbol, or for a stem, its class and every form, since some forms have no ending."""
    pos = pos_tree()[symbol]
    return {form.symbol for form in pos_tree().below(pos.word_class.symbol)} if pos.form == 0 else {symbol}


def idle_tests(engine: Engine) -> Iterator[RuleError]:
    stock = Stock(engine)
    for term in _terms(engine.grammar.written):
        wanted = set(matching_pos(term.name if term.is_test else ANY))
        if not wanted & stock.symbols:
            yield RuleError(term.location, f"{term.name} matches no word")
            continue
        for mark in sorted((term.marks or frozenset()) - stock.marks):
            yield RuleError(term.location, f"no word has the mark {mark}{suggestion(mark, sorted(stock.marks))}")
        for sign, texts, find in ((":", term.surfaces, stock.with_surface), ("=", term.lemmas, stock.with_lemma)):
            for text in sorted(texts or ()):
                if not wanted & (found := find(text)):
                    classes = sorted({pos_tree()[symbol].word_class.symbol for symbol in found})
                    hint = f" ({text} is {', '.join(classes)})" if classes else ""
                    yield RuleError(term.location, f"{term.name}{sign}{text} matches no word{hint}")


def _terms(written: RuleSet) -> list[Term]:
    terms = [term for rule in written.rules for term in terms_of(rule.items)]
    terms += [term for connection in written.connections for term in connection.left + connection.right]
    terms += [term for relation in written.relations for term in relation.dependent + relation.head]
    terms += [term for dependency in written.dependencies for term in dependency.terms if term.is_test]
    return [term for term in terms if term.name not in (START, END)]
