"""The normal form of each lemma, where SudachiDict and jumandic leave no doubt which word it is.

The text for a lemma has a line for each class in which it is a word: the class, and then the normal form, unless
that is the lemma. A last line may serve the other classes.
"""

from collections import defaultdict
from collections.abc import Iterable

from jampar.dictionary.sources.sudachi import SudachiRow, script_pattern
from jampar.dictionary.spellings import glyphs
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.pos import pos_tree
from jampar.morphology.variants import ANY_CLASS, NAME, NUMBER, variants

_CLEAR_LEAD = 1500  # in Sudachi's costs, by which a word must lead the others that are spelt like it
_USUAL_LEAD = 3000  # by which one reading of a spelling must lead, for the spelling to be that word's alone
_COMMON = 6000  # a word below this cost may claim a short spelling in kana from its homophones
_RARE = 10_000  # and one above this, only a long one that Sudachi lacks
_SHORT, _LONG = 2, 5  # kana
_KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}

_Word = tuple[str, str]  # a lemma and its class
_kanji = script_pattern(r"\K").findall
_has_kanji = script_pattern(r"\K").search
_is_hiragana = script_pattern(r"[\Hー]+").fullmatch
_is_loanword = script_pattern(r"\T+").fullmatch
_is_japanese = script_pattern(r"[\K\H\T]+").fullmatch


def _class_of(symbol: str) -> str:
    word_class = variants().classes.get(symbol, "")
    return "" if word_class in (NAME, NUMBER) else word_class


class _Sources:
    """What the two dictionaries say of each word."""

    def __init__(self, rows: list[SudachiRow], standards: Iterable[tuple[str, str, str, str]]) -> None:
        self.symbols: dict[_Word, str] = {}
        self.rows: dict[str, list[tuple[str, SudachiRow]]] = {}  # by lemma, each after its class; the cheapest first
        self.standards: dict[_Word, dict[str, set[str]]] = {}  # jumandic's standard spellings, with their readings
        self.homophones: dict[_Word, set[str]] = {}  # the normal forms in kanji, by reading and class
        today = glyphs()
        for row in rows:
            if word_class := _class_of(row.pos):
                lemma, normal = row.surface.translate(today), row.normal.translate(today)
                if normal != row.normal or not _is_japanese(normal):
                    row = row._replace(normal=normal if _is_japanese(normal) else lemma)
                self.rows.setdefault(lemma, []).append((word_class, row))
                self.symbols.setdefault((lemma, word_class), row.pos)
                if _has_kanji(row.normal):
                    self.homophones.setdefault((row.reading, word_class), set()).add(row.normal)
        for lemma, symbol, reading, standard in standards:
            if word_class := _class_of(symbol):
                word = lemma.translate(today), word_class
                self.standards.setdefault(word, {}).setdefault(standard.translate(today), set()).add(reading)
                self.symbols.setdefault(word, symbol)

    def rows_of(self, word: _Word) -> list[SudachiRow]:
        """Sudachi's rows in a word's class, or else in any that it may stand for."""
        lemma, word_class = word
        return [row for own, row in self.rows.get(lemma, ()) if own == word_class] or self._open_rows(word)

    def _open_rows(self, word: _Word) -> list[SudachiRow]:
        is_open = variants().open_classes.__contains__
        return [row for own, row in self.rows.get(word[0], ()) if is_open(own)] if is_open(word[1]) else []

    def normal(self, word: _Word) -> str:
        rows = self.rows_of(word)
        if _has_kanji(word[0]):
            return self._of_kanji(word, rows) if rows else self._standard(word) or word[0]
        if len(word[0]) == 1:
            return word[0]
        return (self._of_kana(word, rows) if rows else self._of_rare_kana(word)) or word[0]

    def _standards(self, word: _Word) -> set[str]:
        """jumandic's standard spellings of a word, as Sudachi would have them."""
        found = set()
        for standard, readings in self.standards.get(word, {}).items():
            rows = [row for row in self.rows_of((standard, word[1])) if row.reading in readings]
            if rows and _has_kanji(standard):
                found.add(self._of_kanji((standard, word[1]), rows))
            else:
                found.add(rows[0].normal if rows and standard != word[0] else standard)
        return found

    def _standard(self, word: _Word) -> str:
        found = self._standards(word)
        return found.pop() if len(found) == 1 else ""

    def _of_kanji(self, word: _Word, rows: list[SudachiRow]) -> str:
        lemma, normal, reading = word[0], rows[0].normal, rows[0].reading
        if normal == lemma or _rival(rows):
            return lemma
        standards = self.standards.get(word, {})
        if len(lemma) == 1 < len(normal) and standards.get(lemma, {reading}) != {reading}:
            return lemma  # 笑 is not only 笑い
        # Sudachi joins words that jumandic keeps apart by their kanji, such as 揚げる and 上げる.
        own = [standard for standard, readings in standards.items() if reading in readings]
        others, ours, theirs = self.standards.get((normal, word[1])), set(_kanji(lemma)), set(_kanji(normal))
        if own and others and others.keys().isdisjoint(own) and ours - theirs and theirs - ours:
            return own[0] if len(own) == 1 else lemma
        return normal

    def _of_kana(self, word: _Word, rows: list[SudachiRow]) -> str:
        lemma, best, standards = word[0], rows[0], self._standards(word)
        # A verb's class and ending tell it from most of the words that sound like it.
        is_distinct = pos_tree()[best.pos].split or len(self.homophones.get((best.reading, word[1]), ())) <= 1
        if best.normal == lemma:  # Sudachi leaves a word so if it is most often in kana, or if it could be several
            standard = self._standard(word)
            return standard if is_distinct or _is_loanword(lemma) or _is_loanword(standard) else ""
        if standards == {best.normal}:
            return best.normal
        cheapest = [*self._open_rows(word), best][0]
        if _rival(rows) or cheapest.normal != best.normal and cheapest.cost < best.cost:
            return ""
        is_safe = is_distinct and word[1] not in variants().open_classes
        if _is_short(lemma) and not is_safe and best.cost >= _COMMON and _has_kanji(best.normal):
            # jumandic has katakana only for the likeliest of the homophones: イヌ is 犬, and not 戌.
            return best.normal if self._standard((lemma.translate(_KATAKANA), word[1])) == best.normal else ""
        return best.reading if best.normal not in standards and self._is_other_word(best) else best.normal

    def _is_other_word(self, row: SudachiRow) -> bool:
        """Whether a row's normal form is nearly always read as another word, as 正面 is not まとも."""
        rows = [other for _, other in self.rows.get(row.normal, ())] if _has_kanji(row.normal) else []
        costs = [other.cost for other in rows if other.reading == row.reading]
        return bool(costs) and costs[0] - rows[0].cost > _USUAL_LEAD

    def _of_rare_kana(self, word: _Word) -> str:
        """jumandic spells every word in kana too, even where those are nearly always something else: とか for 都下."""
        lemma, standard = word[0], self._standard(word)
        if not (_is_hiragana(lemma) and _has_kanji(standard)):
            return standard
        if len(lemma) <= _SHORT or lemma in self.rows:
            return ""
        is_usual = any([row.reading == lemma and row.cost < _RARE for row in self.rows_of((standard, word[1]))])
        return standard if is_usual or len(lemma) >= _LONG or len(_kanji(standard)) < len(standard) else ""


def _is_short(lemma: str) -> bool:
    return len(lemma) <= _SHORT and bool(_is_hiragana(lemma))


def _rival(rows: list[SudachiRow]) -> bool:
    """Whether another word is nearly as likely as the first."""
    return any([row.normal != rows[0].normal and row.cost - rows[0].cost < _CLEAR_LEAD for row in rows])


def _add_potentials(normals: dict[_Word, str], sources: _Sources) -> None:
    """A potential verb has the normal form of its plain verb, unless it is a verb of its own too, as 切れる is."""
    plain: dict[_Word, list[_Word]] = defaultdict(list)
    for word, symbol in sources.symbols.items():
        if pos_tree()[symbol].split:
            for potential in conjugation().potential_verbs(Entry(word[0], symbol, "", word[0])):
                plain[potential.lemma, _class_of(potential.pos)].append(word)
    for word, verbs in plain.items():
        if rows := sources.rows_of(word):
            meant = "" if _rival(rows) else rows[0].normal
            verbs = [verb for verb in verbs if meant in [row.normal for row in sources.rows_of(verb)]]
        elif word in normals and not _has_kanji(word[0]):
            continue
        if len(found := {normals[verb] for verb in verbs}) == 1:
            normals[word] = found.pop()


def _text(lemma: str, by_class: dict[str, str]) -> str:
    normals = set(by_class.values())
    if normals == {lemma} and _has_kanji(lemma):
        return ""
    # A word in kana is listed even as its own normal form, so that it is not respelt or taken for a verb's form.
    other = normals.pop() if len(normals) == 1 and (len(lemma) > _SHORT or _has_kanji(lemma)) else lemma
    needed = {name: normal for name, normal in by_class.items() if normal != lemma or other != lemma}
    needed = {name: normal for name, normal in needed.items() if normal != other or name not in variants().open_classes}
    lines = [name if normal == lemma else f"{name} {normal}" for name, normal in (needed | {ANY_CLASS: other}).items()]
    return "\n".join(lines)


def listed_normals(rows: list[SudachiRow], standards: Iterable[tuple[str, str, str, str]]) -> dict[str, str]:
    """`standards` are jumandic's words, each a lemma, a symbol, a reading and its standard spelling."""
    sources = _Sources(rows, standards)
    first = {word: sources.normal(word) for word in sources.symbols}
    normals = {}
    for word, symbol in sources.symbols.items():
        normal = first[word] if _has_kanji(first[word]) else first.get((first[word], word[1]), first[word])
        normals[word] = variants().written(word[0], symbol) or variants().written(normal, symbol) or normal
    _add_potentials(normals, sources)
    by_lemma: dict[str, dict[str, str]] = defaultdict(dict)
    for (lemma, word_class), normal in normals.items():
        by_lemma[lemma][word_class] = normal
    # The parser may take a name for an unknown noun, which must not be shortened.
    names = {row.surface: ANY_CLASS for row in rows if variants().short_form(row.surface)}
    return names | {lemma: text for lemma, by_class in by_lemma.items() if (text := _text(lemma, by_class))}
