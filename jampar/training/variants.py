"""Gold rewritten as speech and chat would have it, since the corpora hold little but edited prose."""

import random
from collections.abc import Iterable, Iterator
from itertools import pairwise
from os.path import commonprefix

from jampar.corpus.conventions import names
from jampar.corpus.gold import GoldWord, Sentence
from jampar.text.characters import own_reading

_UNSTOPPED, _CLIPPED, _IN_KANA = 0.1, 0.25, 0.08  # the share of the sentences that give each kind
_LONGEST = 40  # characters; chat is short, and so is the time that these take


def variants(golds: Iterable[Sentence], seed: int) -> Iterator[Sentence]:
    """Each is of the document that it came from, so it is practised with the same words hidden."""
    chance = random.Random(seed)
    for gold in golds:
        if gold.words[0].symbol or len(gold.text) > _LONGEST:
            continue
        for share, rewrite in ((_UNSTOPPED, _unstopped), (_CLIPPED, _clipped), (_IN_KANA, _in_kana)):
            if chance.random() < share and (words := rewrite(gold)) != gold.words:
                yield _with_words(gold, words)


def _unstopped(gold: Sentence) -> list[GoldWord]:
    *words, last = gold.words
    return words if last.tag in names("stop") and last.start not in gold.starts and words else gold.words


def _clipped(gold: Sentence) -> list[GoldWord]:
    """Without the particles that speech drops before a predicate: 映画(を)|見たい."""
    dropped = {
        particle.start
        for (noun, particle), following in zip(pairwise(gold.words), gold.words[2:], strict=False)
        if noun.pos in names("noun")
        and particle.surface in names("dropped")
        and following.start in gold.starts
        and following.pos in names("predicate")
        and following.lemma not in names("light")
    }
    return [word for word in gold.words if word.start not in dropped]


def _in_kana(gold: Sentence) -> list[GoldWord]:
    """With its verbs and adjectives in kana, and its nouns that are words by themselves."""
    words = list(gold.words)
    for at, (word, following) in enumerate(pairwise(gold.words)):
        alone = word.tag in names("plain-noun") and word.start in gold.starts and following.pos in names("particle")
        if (alone or word.pos in names("predicate")) and own_reading(word.reading) == word.reading:
            words[at] = word if own_reading(word.surface) else _spelt_out(word)
    return words


def _spelt_out(word: GoldWord) -> GoldWord:
    stem = commonprefix([word.surface, word.lemma])
    lemma = word.reading.removesuffix(word.surface[len(stem) :]) + word.lemma[len(stem) :]
    return word._replace(surface=word.reading, lemma=lemma)


def _with_words(gold: Sentence, words: list[GoldWord]) -> Sentence:
    """The words still have their places in the gold. Base phrases are left out: the gold itself teaches them."""
    made = Sentence(gold.location, gold.header, heads=gold.heads)
    for word in words:
        offset = made.words[-1].end if made.words else 0
        if word.start in gold.starts:
            made.starts.append(offset)
        made.words.append(word._replace(start=offset, end=offset + len(word.surface)))
    return made
