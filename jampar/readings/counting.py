"""The ways to read a number and the word after it, of which lexicon/numerals.txt names the usual one."""

from jampar.dictionary.kinds import COUNTER, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, WORDS
from jampar.morphology.numerals import numerals
from jampar.readings.lexeme import Lexeme, Option, has_kanji, new_option


def is_counter(lexeme: Lexeme) -> bool:
    return lexeme.symbol in numerals().counter_symbols or numerals().counts(lexeme.key)


def counted(said: str, counter: Lexeme, before: str, after: str) -> list[Option]:
    """List the readings of a number, which alone is `said`, and its counter, between two characters."""
    table, word = numerals(), counter.key
    if counter.is_own:
        return [_option(word, *table.joined(said, word, counter.reading), RULE)]
    # An entry that only the gold had may be read as it is after one number alone (日 たち).
    readings = [(option.reading, option.kinds) for option in counter.plain if option.kinds & WORDS & ~PARSED]
    ways: dict[tuple[str, str], int] = {}
    native = table.native(said)
    for reading, kinds in readings or [(counter.reading, SINO)]:
        if reading:
            ways[table.joined(said, word, reading)] = kinds & (SINO | COUNTER)
            if native and has_kanji(word[:1]) and not (kinds & SINO and len(word) == 1):
                ways[native, reading] = NATIVE | kinds & (SINO | COUNTER)
    if ways and is_counter(counter):
        reading = counter.reading or readings[0][0]
        ways.setdefault(table.spoken(said, word, reading), 0)
        usual = table.spoken(said, word, reading, before, after)
        is_native = (native, usual[1]) in ways and not ways[native, usual[1]] & SINO
        ways[(native, usual[1]) if is_native and usual == table.joined(said, word, usual[1]) else usual] = RULE
    return [_option(word, number, own, kinds) for (number, own), kinds in ways.items()]


def _option(word: str, number: str, own: str, kinds: int) -> Option:
    # What is learned of a counter holds for every number before it.
    option = new_option(f"{word} {kinds & NATIVE}", own, kinds | NUMBER | SPAN)
    option.reading, option.size, option.parts = number + own, 2, (number, own)
    return option
