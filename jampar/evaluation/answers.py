"""A parser's answers, in the form and units of the gold that they are measured against."""

from dataclasses import replace
from itertools import accumulate

from jampar.corpus.gold import GoldSentence
from jampar.corpus.notation import Head
from jampar.grammar.syntax import PACKED
from jampar.morphology.word_tags import NONE
from jampar.parser import Parser
from jampar.results.base_phrases import base_phrases
from jampar.results.parse import Parse

NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code - 0xFEE0).isalnum()}


def analyses(parser: Parser, gold: GoldSentence, n: int) -> list[GoldSentence]:
    parses = parser.parse(gold.text, n)
    if gold.words[0].symbol:
        return [_in_our_units(parse, gold) for parse in parses]
    return [_in_juman_units(parse, gold) for parse in parses]


def _outline(parse: Parse, gold: GoldSentence) -> GoldSentence:
    heads = [None if b.head is None else Head(b.head, b.relation or "") for b in parse.bunsetsu]
    return GoldSentence(gold.location, starts=[bunsetsu.start for bunsetsu in parse.bunsetsu], heads=heads)


def _in_juman_units(parse: Parse, gold: GoldSentence) -> GoldSentence:
    sentence = _outline(parse, gold)
    bases = [base_phrases(bunsetsu) for bunsetsu in parse.bunsetsu]
    ends = list(accumulate(map(len, bases)))
    for bunsetsu, phrases in zip(parse.bunsetsu, bases, strict=True):
        words, earlier = bunsetsu.words, len(sentence.phrases)
        outer = -1 if bunsetsu.head is None else ends[bunsetsu.head] - 1
        sentence.phrases += [(words[at].start, head + earlier if head >= 0 else outer) for at, head in phrases]
        for word in words:
            tags = [tag or NONE for tag in (word.pos, word.subpos, word.conjugation, word.form)]
            sentence.add(word.surface, word.reading or word.surface, word.lemma, *tags)
    return sentence


def _in_our_units(parse: Parse, gold: GoldSentence) -> GoldSentence:
    if any(word.symbol == PACKED for word in gold.words):
        parse = parse.packed()
    sentence = _outline(parse, gold)
    for morpheme in parse.morphemes:
        sentence.add(morpheme.surface, symbol=morpheme.pos)
    return sentence


def narrowed(gold: GoldSentence) -> GoldSentence:
    words = [
        word._replace(**{name: getattr(word, name).translate(NARROW) for name in ("surface", "reading", "lemma")})
        for word in gold.words
    ]
    return replace(gold, words=words)
