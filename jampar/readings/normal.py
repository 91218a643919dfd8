"""One spelling of a lemma for all its variants."""

import cython

from jampar.dictionary.spellings import Spellings, shipped_spellings
from jampar.morphology.conjugation import POTENTIAL_MARK, conjugation
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import pos_tree
from jampar.morphology.variants import ANY_CLASS, NAME, NUMBER, variants
from jampar.readings.lexeme import Lexeme

if not cython.compiled:
    from jampar.dictionary.spellings import extended, in_todays_glyphs
    from jampar.readings.lexeme import has_kanji


def normal_form(lexeme: Lexeme) -> str:
    """The normal form of a word's lemma. It does not depend on the context."""
    if lexeme.entry_class.from_user and lexeme.lemma != lexeme.spelling + _dictionary_ending(lexeme.symbol):
        return lexeme.lemma  # it says which spelling the user wants
    lemma, symbol = in_todays_glyphs(lexeme.lemma) if has_kanji(lexeme.lemma) else lexeme.lemma, lexeme.symbol
    word_class = variants().classes.get(symbol, "")
    if word_class == NUMBER:
        return variants().written(lemma, symbol) or numerals().in_digits(lemma)
    if word_class == NAME:
        return _lower_case(_respelt(lemma, ""))
    found = _listed(lemma, symbol)
    if lexeme.noun is not None:
        return _of_verbal_noun(lexeme, lemma, found)
    return _lower_case(found or _unlisted(lemma, symbol))


def _dictionary_ending(symbol: str) -> str:
    word_class = pos_tree()[symbol].word_class if symbol in pos_tree() else None
    return conjugation().tables[word_class.table].dictionary_ending if word_class and word_class.split else ""


def _listed(lemma: str, symbol: str) -> str:
    """The normal form that lexicon/normals.txt or the dictionaries give a lemma in today's glyphs, if any."""
    table = variants()
    written, word_class = table.written(lemma, symbol), table.classes.get(symbol)
    if written or word_class is None:
        return written
    normals: Spellings = shipped_spellings("normals")
    for line in normals.get(extended(0, lemma)).split("\n"):
        own, _, normal = line.partition(" ")
        if own == word_class or own == ANY_CLASS and (word_class in table.open_classes or has_kanji(lemma)):
            return normal or lemma
    return ""


def _of_verbal_noun(lexeme: Lexeme, lemma: str, listed: str) -> str:
    """A verb's form takes the verb's kanji. A listed noun with others is another word: すぎ is 過ぎ as well as 杉."""
    derived = _form_of_normal_verb(lexeme)
    if not derived:
        return listed or lemma
    if not listed:
        listed = _listed(derived, lexeme.symbol) or derived
    elif not has_kanji(derived):
        return listed
    kanji = [character for character in derived if has_kanji(character)]
    if not kanji or kanji[len(kanji) - 1] in listed:
        return listed
    return derived if has_kanji(lemma) else lemma


def _form_of_normal_verb(lexeme: Lexeme) -> str:
    assert lexeme.noun is not None
    verb, table = [mark.partition(":")[2] for mark in lexeme.marks]
    verb = in_todays_glyphs(verb)
    normal = _listed(verb, lexeme.entry_class.tag.symbol) or verb
    ending = conjugation().tables[table].dictionary_ending if table else ""
    if not (ending and normal.endswith(ending)) or len(lexeme.lemma) == 1 or POTENTIAL_MARK in lexeme.entry_class.marks:
        return ""
    return normal.removesuffix(ending) + lexeme.noun.text


def _respelt(lemma: str, symbol: str) -> str:
    """Apply the `respell` lines. With a symbol, stop at the first result that a dictionary has."""
    for pattern, new in variants().respellings if variants().may_respell(lemma) else ():
        lemma, count = pattern.subn(new, lemma)
        if count and (found := _listed(lemma, symbol)):
            return found
    return lemma


def _unlisted(lemma: str, symbol: str) -> str:
    lemma = _respelt(lemma, symbol)
    match = variants().short_form(lemma)
    if match is None:
        return lemma
    short: str = match[1]
    return _listed(lemma, symbol) or _listed(short + variants().long_mark, symbol) or _listed(short, symbol) or short


def _lower_case(word: str) -> str:
    lower = word.lower()
    return word if lower == word or variants().is_cased(word) else lower
