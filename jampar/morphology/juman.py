"""How our morphemes map to JUMAN's words and tags, as lexicon/juman.txt says."""

from functools import cache
from typing import NamedTuple

from jampar.morphology.conjugation import conjugation
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows


class TagRule(NamedTuple):
    tag: str
    after: frozenset[str] | None
    before: frozenset[str] | None


class Juman:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self._joins = [(below(left), below(right)) for left, right in table["join"]]
        self._apart = [(below(left), below(right)) for left, right in table["apart"]]
        self._every = frozenset([node.symbol for node in pos_tree()])
        self._endings = {node.symbol for node in pos_tree() if node.is_ending}
        self._joined: dict[str, frozenset[str]] = {}
        self.noun_form = conjugation().nouns[0].form if conjugation().nouns else 0
        self.noun_source = min(conjugation().nouns[0].sources) if conjugation().nouns else ""
        self.tag_rules: dict[str, list[TagRule]] = {}  # the most specific first
        for names, tag, *cells in table["tag"]:
            context = {key: below(value) for key, value in zip(cells[::2], cells[1::2], strict=True)}
            for symbol in below(names):
                self.tag_rules.setdefault(symbol, []).insert(
                    0, TagRule(tag, context.get("after"), context.get("before"))
                )
        self.lemma_suffixes = {symbol: suffix for names, suffix in table["lemma"] for symbol in below(names)}
        self.renamed = {
            (pos, tag): (lemma, kind) for names, tag, lemma, kind in table["rename"] for pos in below(names)
        }
        self.phrase_starters, self.openers = below(table["phrase"][0][0]), below(table["opener"][0][0])
        self.type_ids = {name: int(number) for name, number, *_ in table["type"]}
        self.types = {ours: name for name, _, *sources in table["type"] for ours in sources}
        self.spelt = {kind: (ending, other) for kind, ending, other in table["spelt"]}
        self.wider = {kind: other for kind, other in table["widen"]}
        self.forms: dict[str, list[str]] = {}  # by key
        for name, *keys in table["form"]:
            for key in keys:
                self.forms.setdefault(key, []).append(name)
        self.form_ids = _form_ids(table["forms"], {number: name for name, number in self.type_ids.items()})
        self.tag_ids = {pos: (int(number), 0) for pos, number, *_ in table["number"]}
        for pos, number, *cells in table["number"]:
            self.tag_ids |= {f"{pos}.{subclass}": (int(number), n) for subclass, n in _numbers(cells)}

    def joins(self, left: str, right: str) -> bool:
        """Whether two neighbouring morphemes of a bunsetsu are one JUMAN word."""
        return left in self.joined_to(right)

    def joined_to(self, right: str) -> frozenset[str]:
        """The parts of speech that make one word with a morpheme of this one that follows them."""
        if right not in self._joined:
            joins, apart = (tuple([a for a, b in pairs if right in b]) for pairs in (self._joins, self._apart))
            self._joined[right] = self._every if right in self._endings else _difference(joins, apart)
        return self._joined[right]

    def tag(self, pos: str, own: str = "", after: str = "", before: str = "") -> str:
        """The tag of a word that starts with `pos`, given its `juman:` mark and its neighbours."""
        if own:
            return own
        for rule in self.tag_rules.get(pos, ()):
            if (rule.after is None or after in rule.after) and (rule.before is None or before in rule.before):
                return rule.tag
        return next(iter(self.tag_ids))

    def possible_tags(self, pos: str, after: str | None = None, before: str | None = None) -> list[str]:
        """The tags that `pos` can have where only one of its neighbours is known, or neither."""
        tags = []
        for rule in self.tag_rules.get(pos, ()):
            sides = [(known, wanted) for known, wanted in ((after, rule.after), (before, rule.before)) if wanted]
            if all(known is None or known in wanted for known, wanted in sides):
                tags.append(rule.tag)
                if all(known is not None for known, _ in sides):
                    break
        return tags

    def lemma(self, pos: str, tag: str, lemma: str) -> str:
        renamed = self.renamed.get((pos, tag))
        return renamed[0] if renamed else lemma + self.lemma_suffixes.get(pos, "")


@cache
def _difference(some: tuple[frozenset[str], ...], others: tuple[frozenset[str], ...]) -> frozenset[str]:
    return frozenset[str]().union(*some).difference(*others)


def _form_ids(rows: list[list[str]], types: dict[int, str]) -> dict[tuple[str, str], int]:
    """The number of each pair of a type and a form."""
    listed: dict[str, list[str]] = {}
    for spans, *forms in rows:
        for ends in (span.split("-") for span in spans.split(",")):
            for number in range(int(ends[0]), int(ends[-1]) + 1):
                listed.setdefault(types[number], []).extend(forms)
    return {(kind, form): n for kind, forms in listed.items() for n, form in enumerate(forms, 1) if form != "-"}


def _numbers(cells: list[str]) -> list[tuple[str, int]]:
    return [(name, int(number)) for name, number in (cell.split("=") for cell in cells)]


@cache
def juman() -> Juman:
    return Juman(keyed_rows(LEXICON / "juman.txt"))
