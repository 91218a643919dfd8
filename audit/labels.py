"""Partial gold from raw text: the words on which other analysers agree, in the lines that jampar can learn from."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from audit.analysers import Analyser, PeerWord
from audit.peers import common_words, verdicts
from audit.tally import Row
from jampar import Parse, Word
from jampar.corpus.gold import GoldSentence, read_labels
from jampar.pipeline.engine import Engine
from jampar.readings.lexeme import has_kanji
from jampar.training.label_loss import LabelLoss
from jampar.training.paths import TOWARDS_GOLD, find_path
from jampar.training.target import Labels, Target

_UNFIT = re.compile(r"[\\{}|/《》\s#]")
_LONGEST = 60  # characters
_FUNCTION_WORD = "p|x|v|T|NF|NDA|c|e"
# All the analysers take にいった for 言う, and 私も行った for 行う.
_SHARED_SLIPS = {"いう": re.compile("(?<=[にへ])いっ"), "行う": re.compile("(?<!を)行っ")}
_AFTER_VERB = re.compile("[たてま]|な[いかくけ]|(?<=[んい])[だで]")  # before anything else a 連用形 may be a noun
_GUARDS = 3  # lines in which we are right about a spelling, for each in which we were wrong
# The uses of と, by what the analysers call it. IPADIC alone tells a quotation from the case particle.
_USES_OF_TO = {"接続助詞": "pS5", "引用": "pP4"}
# It also finds one in 友達と遊ぶ and 夏だと暑い, so it is believed only after a pause or before a verb of saying.
_QUOTING = re.compile("(?<=[」』、。！？])と|と[はも、]?(?:[言云思考聞答感呼決]|い[うえわ]|おも[いうっわ])")


class _Label(NamedTuple):
    start: int
    end: int
    test: str
    is_met: bool


def labels(parses: Iterable[Parse], limit: int, analysers: Sequence[Analyser], engine: Engine) -> Iterator[Row]:
    """Print lines of partial gold, for `jampar train`, where all the other analysers agree against us.

    A spelling gets at most `limit` of them, and some more where we are right, so that a fix does not overshoot.
    """
    wrong, right, label_loss = Counter[str](), Counter[str](), LabelLoss(Labels())
    for parse in parses:
        text = parse.text
        found = list(_labels(parse, analysers)) if len(text) <= _LONGEST and not _UNFIT.search(text) else []
        missed = [word for label in found if not label.is_met and wrong[word := text[label.start : label.end]] < limit]
        met = [text[label.start : label.end] for label in found if label.is_met]
        guards = [word for word in met if right[word] < _GUARDS * (wrong[word] - 1)]
        if (missed or guards) and _is_derivable(engine, label_loss, line := _line(text, found)):
            wrong.update(missed)
            right.update(met)
            yield (line,)


def _labels(parse: Parse, analysers: Sequence[Analyser]) -> Iterator[_Label]:
    ours = {at: word for word in parse.words for at in range(word.start, word.end)}
    symbols = {morpheme.start: morpheme.pos for morpheme in parse.morphemes}
    for (start, end), theirs in common_words(parse.text, analysers).items():
        judged = {kind: agrees for kind, agrees, *_ in verdicts(ours[start], start, end, theirs)}
        if theirs[0].form.startswith("連用形") and not _AFTER_VERB.match(parse.text, end):
            continue
        if theirs[0].lemma in _SHARED_SLIPS and _SHARED_SLIPS[theirs[0].lemma].match(parse.text, start):
            continue
        if "predicate" in judged and (theirs[0].lemma != ours[start].lemma or symbols[start][0] in "VA"):
            yield _Label(start, end, _predicate(theirs), judged["predicate"] and judged.get("conjugation", True))
        elif judged.get("function") is False and not _is_idiom(ours[start]):
            yield _Label(start, end, _FUNCTION_WORD, False)
        elif symbols.get(start) in ("pP15", "pP23", "pP4", "pS5"):
            use = _use_of_to(theirs)
            if use and (use != "pP4" or _QUOTING.match(parse.text, start)):
                yield _Label(start, end, use, use == symbols[start])


def _is_idiom(word: Word) -> bool:
    """Whether it is one word to our dictionary and its gold, though it holds a particle: 目の前."""
    return has_kanji(word.surface[0]) and has_kanji(word.surface[-1]) and not word.is_unknown


def _predicate(theirs: list[PeerWord]) -> str:
    conjugations = [word.conjugation for word in theirs]
    if all(name.startswith("五段") for name in conjugations):
        return f"V5|v|T|x ={theirs[0].lemma}"
    return f"V1|v|T ={theirs[0].lemma}" if all("一段" in name for name in conjugations) else f"={theirs[0].lemma}"


def _use_of_to(theirs: list[PeerWord]) -> str:
    uses = [_USES_OF_TO.get(word.subpos, "") for word in theirs if word.surface == "と"]
    if "pS5" in uses:
        return "pS5" if len(set(uses)) == 1 else ""
    return "pP4" if "pP4" in uses else ""


def _line(text: str, found: list[_Label]) -> str:
    for start, end, test, _ in sorted(found, reverse=True):
        text = f"{text[:start]}{{{text[start:end]} {test}}}{text[end:]}"
    return text


def _is_derivable(engine: Engine, label_loss: LabelLoss, line: str) -> bool:
    """Whether the rules give a path with these labels, and no unknown word in kana that they force on it."""
    gold: GoldSentence = next(read_labels([line], "-"))
    path = find_path(engine, Target(gold, label_loss.labels), label_loss, frozenset(), TOWARDS_GOLD)
    if path is None or path.loss or path.fallbacks:
        return False
    return not any("from:unknown-hiragana" in word.entry_class.marks for word in path.words)
