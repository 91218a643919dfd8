"""One spelling of a lemma for all its variants."""

import re
from functools import cache

import cython

from jampar.dictionary.spellings import Spellings, glyphs, shipped_spellings
from jampar.morphology.conjugation import conjugation
from jampar.morphology.pos import pos_tree
from jampar.morphology.sounds import reading_table, symbols_of_kind
from jampar.readings.lexeme import Lexeme

if not cython.compiled:
    from jampar.dictionary.spellings import extended
    from jampar.readings.lexeme import has_kanji


def normal_form(lexeme: Lexeme) -> str:
    if lexeme.entry_class.from_user and lexeme.lemma != lexeme.spelling + _dictionary_ending(lexeme.symbol):
        return lexeme.lemma  # it says which spelling the user wants
    lemma = lexeme.lemma.translate(glyphs()) if has_kanji(lexeme.lemma) else lexeme.lemma
    if lexeme.symbol in symbols_of_kind("name"):
        return _respelt(lemma, lexeme.symbol, True)
    found = _listed(lemma, lexeme.symbol, lexeme.reading)
    if found:
        return found
    return _of_verb(lexeme) or lemma if lexeme.noun is not None else _respelt(lemma, lexeme.symbol, False)


def _dictionary_ending(symbol: str) -> str:
    word_class = pos_tree()[symbol].word_class if symbol in pos_tree() else None
    return conjugation().tables[word_class.table].dictionary_ending if word_class and word_class.split else ""


def _listed(lemma: str, symbol: str, reading: str) -> str:
    """Of the words that are spelt so in today's glyphs, that of the nearest class and reading. Kana need the class."""
    normals: Spellings = shipped_spellings("normals")
    lines = normals.get(extended(0, lemma))
    if lines in ("", " "):
        return lines and lemma
    best, most = "", 0 if has_kanji(lemma) else 2
    for line in lines.split("\n"):
        word_class, own, normal = line.split(" ")
        fit = 1 + 4 * symbol.startswith(word_class) + 2 * (symbol[0].upper() == word_class[0].upper())
        fit += bool(reading) and own.startswith(reading)
        if fit > most:
            best, most = normal, fit
    return best


def _of_verb(lexeme: Lexeme) -> str:
    """A noun that is a verb's form is that form of the verb's normal spelling."""
    assert lexeme.noun is not None
    verb, table = [mark.partition(":")[2] for mark in lexeme.marks]
    normal = _listed(verb.translate(glyphs()), lexeme.entry_class.tag.symbol, "")
    ending = conjugation().tables[table].dictionary_ending if table else ""
    if not (ending and normal.endswith(ending)):
        return ""
    noun = normal.removesuffix(ending) + lexeme.noun.text
    return _listed(noun.translate(glyphs()), lexeme.symbol, "") or noun


@cache
def _respellings(is_name: bool) -> tuple[re.Pattern[str], list[tuple[re.Pattern[str], str]]]:
    rows = reading_table()["respell"] + ([] if is_name else reading_table()["lengthen"])
    return re.compile("|".join([old for old, _ in rows])), [(re.compile(old), new) for old, new in rows]


def _respelt(lemma: str, symbol: str, is_name: bool) -> str:
    any_of_them, rules = _respellings(is_name)
    for pattern, new in rules if any_of_them.search(lemma) else ():
        lemma, count = pattern.subn(new, lemma)
        if count and not is_name and (found := _listed(lemma, symbol, "")):
            return found
    return lemma
