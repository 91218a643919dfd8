"""Gold rewritten as speech and chat would have it, since the corpora hold little but edited prose."""

import random
from collections.abc import Iterator, Sequence
from itertools import pairwise

from jampar.corpus.conventions import names
from jampar.corpus.gold import GoldSentence, GoldWord
from jampar.text.characters import common_prefix, is_hiragana, own_reading

# The share of the sentences that give each kind.
_UNSTOPPED = 0.1
_UNPAUSED = 0.1
_CLIPPED = 0.25
_IN_KANA = 0.08
_RUN_ON = 0.12

_LONGEST = 40  # characters; chat is short, and so is the time that these take


def variants(golds: Sequence[GoldSentence], seed: int) -> Iterator[GoldSentence]:
    """Each is of the document that it came from, so it is trained on with the same words hidden."""
    chance = random.Random(seed)
    short = [gold for gold in golds if not (gold.words[0].symbol or gold.spans) and len(gold.text) <= _LONGEST]
    stops = list({gold.words[-1].surface: gold.words[-1] for gold in short if _is_stopped(gold)}.values())
    rewrites = (_UNSTOPPED, _unstopped), (_UNPAUSED, _unpaused), (_CLIPPED, _clipped), (_IN_KANA, _in_kana)
    for gold in short:
        for share, rewrite in rewrites:
            if chance.random() < share and (words := rewrite(gold)) != gold.words:
                yield _with_words(gold, words)
    for gold, following in pairwise(short):
        if gold.document == following.document and _is_stopped(gold) and chance.random() < _RUN_ON:
            yield _run_on(gold, chance.choice(stops), following)


def _is_stopped(gold: GoldSentence) -> bool:
    return gold.words[-1].start not in gold.starts and gold.words[-1].surface in names("run-on")


def _run_on(gold: GoldSentence, stop: GoldWord, following: GoldSentence) -> GoldSentence:
    """Two sentences on one line, with any of the stops between them. The corpora have one sentence a line."""
    made = _with_words(gold, [*gold.words[:-1], stop._replace(start=gold.words[-1].start)])
    size, count = len(made.text), len(made.starts)
    made.words += [word._replace(start=size + word.start, end=size + word.end) for word in following.words]
    made.starts += [size + start for start in following.starts]
    made.heads = gold.heads + [head and head._replace(bunsetsu=count + head.bunsetsu) for head in following.heads]
    return made


def _unpaused(gold: GoldSentence) -> list[GoldWord]:
    """Without the commas that end its bunsetsu, but for those of a list."""
    dropped = {
        comma.start
        for (word, comma), following in zip(pairwise(gold.words), gold.words[2:], strict=False)
        if comma.tag in names("comma") and following.start in gold.starts and comma.start not in gold.starts
        if word.pos not in names("nominal") or word.tag in names("time")
    }
    return [word for word in gold.words if word.start not in dropped]


def _unstopped(gold: GoldSentence) -> list[GoldWord]:
    *words, last = gold.words
    return words if last.tag in names("stop") and last.start not in gold.starts and words else gold.words


def _clipped(gold: GoldSentence) -> list[GoldWord]:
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


def _in_kana(gold: GoldSentence) -> list[GoldWord]:
    """With its verbs and adjectives in kana, and its nouns that are words by themselves."""
    words = list(gold.words)
    for at, (word, following) in enumerate(pairwise(gold.words)):
        alone = word.tag in names("plain-noun") and word.start in gold.starts and following.pos in names("particle")
        if (alone or word.pos in names("predicate")) and is_hiragana(word.reading):
            words[at] = word if own_reading(word.surface) else _spelt_out(word)
    return words


def _spelt_out(word: GoldWord) -> GoldWord:
    stem = common_prefix(word.surface, word.lemma)
    lemma = word.reading.removesuffix(word.surface[len(stem) :]) + word.lemma[len(stem) :]
    return word._replace(surface=word.reading, lemma=lemma)


def _with_words(gold: GoldSentence, words: list[GoldWord]) -> GoldSentence:
    """The words still have their places in the gold. Base phrases are left out: the gold itself teaches them."""
    made = GoldSentence(gold.location, gold.header, heads=gold.heads)
    for word in words:
        offset = made.words[-1].end if made.words else 0
        if word.start in gold.starts:
            made.starts.append(offset)
        made.words.append(word._replace(start=offset, end=offset + len(word.surface)))
    return made
