"""The normal form of each lemma: SudachiDict's, and where it has none, that of jumandic's standard spelling.

The text for a lemma has a line for each word that is spelt so: its class, its reading and its normal form.
"""

from collections.abc import Iterable

from jampar.dictionary.sources.sudachi import SudachiRow, script_pattern
from jampar.dictionary.spellings import glyphs
from jampar.morphology.pos import pos_tree
from jampar.morphology.sounds import reading_table, symbols_of_kind

_CLEAR_LEAD = 1500  # in cost, by which a word must lead those that sound like it to claim their kana

_Word = tuple[str, str, str]  # lemma, class, reading
_has_kanji = script_pattern(r"\K").search
_is_japanese = script_pattern(r"[\K\H\T]+").fullmatch


def _classes() -> dict[str, str]:
    """Names have none: two that sound alike are not one."""
    names = symbols_of_kind("name")
    return {
        node.symbol: node.symbol if node.split else node.symbol[0] for node in pos_tree() if node.symbol not in names
    }


def _sudachi_normals(rows: list[SudachiRow]) -> dict[_Word, str]:
    classes, today = _classes(), glyphs()
    words = [row for row in rows if row.pos in classes]
    known = {(row.surface, row.pos) for row in words if pos_tree()[row.pos].split}
    costs: dict[_Word, dict[str, int]] = {}
    for row in words:
        # Sudachi takes 書ける for a form of 書く, but it is a lemma of its own.
        is_other_word = pos_tree()[row.pos].split and (row.normal, row.pos) not in known
        normal = row.surface if is_other_word or not _is_japanese(row.normal) else row.normal
        word = row.surface.translate(today), classes[row.pos], row.reading
        costs.setdefault(word, {}).setdefault(normal.translate(today), row.cost)
    return {word: _likeliest(word[0], found) for word, found in costs.items()}


def _likeliest(lemma: str, costs: dict[str, int]) -> str:
    """The cheapest comes first."""
    (normal, least), *others = costs.items()
    return lemma if others and not _has_kanji(lemma) and others[0][1] - least < _CLEAR_LEAD else normal


def listed_normals(rows: list[SudachiRow], standards: Iterable[tuple[str, str, str, str]]) -> dict[str, str]:
    """`standards` are jumandic's words, each a lemma, a symbol, a reading and its standard spelling."""
    normals, classes = _sudachi_normals(rows), _classes()
    spelt = {word[0] for word, normal in normals.items() if normal != word[0] or _has_kanji(word[0])}
    by_spelling = {word[:2]: normal for word, normal in reversed(normals.items())}
    added: dict[_Word, set[str]] = {}
    for lemma, pos, reading, standard in standards:
        if pos in classes and lemma not in spelt:
            normal = normals.get((standard, classes[pos], reading)) or by_spelling.get((standard, classes[pos]))
            added.setdefault((lemma, classes[pos], reading), set()).add(normal or standard)
    standard_of = {word: min(found) for word, found in added.items() if len(found) == 1}
    moved = {word[:2]: normal for word, normal in standard_of.items()}
    normals = {word: moved.get((normal, word[1]), normal) for word, normal in normals.items()} | standard_of
    plainer = {normal: word[0] for word, normal in normals.items() if word[0] in reading_table()["kana"][0]}
    normals = {word: plainer.get(normal, normal) for word, normal in normals.items()}
    lines: dict[str, list[str]] = {word[0]: [] for word, normal in normals.items() if normal != word[0]}
    for (lemma, word_class, reading), normal in normals.items():
        if lemma in lines:
            lines[lemma].append(f"{word_class} {reading if _has_kanji(lemma) else ''} {normal}")
    # A loanword that is its own normal form is listed too, so that it is not respelt as an unknown one is.
    loanword = script_pattern(r"\T+").fullmatch
    plain = {word[0]: " " for word in normals if word[0] not in lines and loanword(word[0])}
    return plain | {lemma: "\n".join(found) for lemma, found in lines.items()}
