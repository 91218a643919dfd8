"""Small random grammars, as data and as the text of a rule file."""

from math import inf
from typing import NamedTuple

NONTERMINALS = ("X", "Y", "B1", "B2")


class Form(NamedTuple):
    """A rule, an embedded subtree, or with a head such as `:or`, an operator."""

    head: str
    items: tuple
    cost: int = 0

    def __str__(self):
        return f"({self.head} {' '.join(map(str, self.items))}{f' :cost {self.cost}' if self.cost else ''})"

    def terms(self):
        return [term for item in self.items for term in ([item] if isinstance(item, str) else item.terms())]


class Connection(NamedTuple):
    keyword: str
    left: str
    right: str
    cost: float

    def __str__(self):
        return f"({self.keyword} {self.left} {self.right} :cost {'never' if self.cost == inf else self.cost})"


class ToyGrammar(NamedTuple):
    rules: list[Form]
    connections: list[Connection]

    def __str__(self):
        return "\n".join(map(str, [*self.rules, *self.connections]))

    def tests(self):
        return {term for rule in self.rules for term in rule.terms() if term[0] in "@$"}


class Generator:
    """Its tests are drawn from two paths through the table, so that most grammars cover the text."""

    def __init__(self, random, words, size, least_cost):
        self.random, self.least_cost = random, least_cost
        self.walks = [self._walk(words, size) for _ in range(2)]
        self.pieces = [piece for walk in self.walks for word in walk for piece in word]

    def grammar(self):
        rules = [Form(head, (self.test(),), self.cost()) for head in NONTERMINALS]
        for word in (word for walk in self.walks for word in walk if self.random.random() < 0.8):
            rules.append(Form(self.random.choice(NONTERMINALS), tuple(map(self.test, word)), self.cost()))
        rules += [Form("B1", (head,), self.cost()) for head in ("X", "Y") if self.random.random() < 0.7]
        rules += [self._rule() for _ in range(self.random.randint(2, 5))]
        return ToyGrammar(rules, self.connections())

    def connections(self):
        return [self._connection() for _ in range(self.random.randint(0, 5))]

    def cost(self):
        """Often one of a few values, so that there are ties."""
        return self.random.choice([0, 10, self.random.randint(self.least_cost, 60)])

    def test(self, piece=None):
        piece = piece or self.random.choice(self.pieces)
        return self.random.choice([f"@{piece.pos}", f"@{piece.pos}", f"@{piece.pos[0]}:{piece.surface}"])

    def _walk(self, words, size):
        walk, at = [], 0
        while at < size:
            walk.append(self.random.choice([word for word in words if word[0].start == at]))
            at = walk[-1][-1].end
        return walk

    def _rule(self):
        """It has two items that must match, so no rules form a cycle of one term."""
        items = [self._required(), self._required()]
        for _ in range(self.random.randint(0, 2)):
            extra = Form(self.random.choice([":opt", ":many", ":seq"]), (self._term(),))
            items.insert(self.random.randint(0, len(items)), extra)
        return Form(self.random.choice(NONTERMINALS), tuple(items), self.cost())

    def _required(self):
        one, other = self._term(), self._term()
        forms = [Form(":or", (one, other)), Form(":some", (one,)), Form("Inner", (one,), self.cost())]
        return self.random.choice([one, one, one, *forms])

    def _term(self):
        return self.random.choice([self.test(), self.random.choice(NONTERMINALS)])

    def _connection(self):
        keyword = self.random.choice([":within", ":across"])
        starts, ends = (["$START"], ["$END"]) if keyword == ":across" else ([], [])
        left, right = (self.random.choice([self.test(), self.test(), "@any", *edge]) for edge in (starts, ends))
        return Connection(keyword, left, right, inf if self.random.random() < 0.15 else self.random.randint(-40, 80))
