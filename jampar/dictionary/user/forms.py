"""Between a user's word and its inflected forms."""

from collections.abc import Iterator
from functools import cache

from jampar.dictionary.sources.wordlist import listed_words
from jampar.dictionary.user.pos_names import pos_names
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.text.characters import common_prefix
from jampar.text.normalised import normalise


def stored_entries(word: Entry, lenient: bool) -> list[Entry]:
    """What look-up needs to find every form of a word. `lenient` drops a reading that does not fit."""
    word = _without_copula(word)
    if not pos_tree()[word.pos].inflects:
        return [word]
    if word.pos in pos_names().irregular:
        return list(_like_listed(word))
    word = _with_table(word)
    table = conjugation().table_of(word)
    ending = table.dictionary_ending if table else ""
    if word.reading and word.surface.endswith(ending) and not word.reading.endswith(ending):
        if not lenient:
            raise ValueError(f"the reading {word.reading} must end in {ending}, as {word.surface} does")
        word = word._replace(reading="")
    return [entry for verb in (word, *conjugation().potential_verbs(word)) for entry in conjugation().inflect(verb)]


def _without_copula(word: Entry) -> Entry:
    """Other grammars count the copula into the dictionary form of an adjectival noun."""
    suffix = juman().lemma_suffixes.get(word.pos)
    if not suffix or not word.surface.endswith(suffix) or len(word.reading or word.surface) <= len(suffix) + 1:
        return word
    surface, reading, lemma = (text.removesuffix(suffix) for text in (word.surface, word.reading, word.lemma))
    return word._replace(surface=surface, reading=reading, lemma=lemma)


def _with_table(word: Entry) -> Entry:
    """A suffix or light verb that does not end as its class usually does conjugates as it is spelt."""
    table = conjugation().table_of(word)
    if table is None or pos_tree()[word.pos].split or word.surface.endswith(table.dictionary_ending):
        return word
    tables = [pos_tree()[symbol].table for symbol in pos_names().guesses(None, word.surface, word.reading)]
    return word._replace(marks=(*word.marks, f"table:{tables[0]}")) if tables and tables[0] else word


def _like_listed(word: Entry) -> Iterator[Entry]:
    models = pos_names().irregular[word.pos]
    model = next((model for model in models if word.surface.endswith(model)), None)
    if model is None:
        raise ValueError(f"a word of class {word.pos} ends in {' or '.join(models)}")
    head = word.surface.removesuffix(model)
    spoken = next((word.reading.removesuffix(model) for model in models if word.reading.endswith(model)), None)
    for form in _listed_forms(word.pos, model):
        reading = "" if spoken is None else spoken + form.reading
        yield word._replace(surface=head + form.surface, pos=form.pos, reading=reading)


@cache
def _listed_forms(symbol: str, lemma: str) -> list[Entry]:
    return [word for word, _ in listed_words() if word.lemma == lemma and word.pos.startswith(symbol)]


def with_ending(word: Entry, symbol: str) -> Entry:
    """The dictionary form of a word that an IME may give by its stem."""
    classes = [pos for pos in pos_tree().below(symbol) if pos.split and pos.symbol in {symbol, *pos_names().guessed}]
    endings = {conjugation().tables[pos.table].dictionary_ending for pos in classes}
    ending = endings.pop() if len(endings) == 1 else ""
    if word.surface.endswith(ending) or symbol in pos_names().irregular:
        return word
    reading = word.reading and word.reading + ending
    return word._replace(surface=word.surface + ending, lemma=word.lemma + ending, reading=reading)


def dictionary_form(form: Entry, symbol: str, lemma: str) -> Entry:
    """The word that an inflected form belongs to, for dictionaries that give each form a row.

    The lemma may be another spelling of the word, so it only shows how the word ends.
    """
    lemma = normalise(lemma)
    surface = _respelt(form.surface, lemma, symbol)
    shared = len(common_prefix(form.surface, surface))
    old, new = form.surface[shared:], surface[shared:]
    is_regular = form.reading and form.reading.endswith(old) and symbol not in pos_names().irregular
    return form._replace(surface=surface, reading=form.reading.removesuffix(old) + new if is_regular else "")


def _respelt(form: str, lemma: str, symbol: str) -> str:
    guessed = pos_names().guesses(symbol, lemma, "")
    classes = [pos_tree()[narrow] for narrow in guessed] or pos_tree().below(symbol)
    tables = [conjugation().tables.get(pos.table) for pos in classes if pos.split]
    spellings = [
        form.removesuffix(ending) + table.dictionary_ending
        for table in filter(None, tables)
        for _, ending in table.endings
        if form.endswith(ending) and form != ending
    ]
    if guessed and form.startswith(lemma[:-1]):
        return lemma
    return max(spellings, key=lambda word: (len(common_prefix(word[::-1], lemma[::-1])), -len(word)), default=lemma)
