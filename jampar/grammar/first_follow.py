"""What can start, end and follow each nonterminal. All sets are bit masks."""

from jampar.grammar.automaton import Place


class FirstFollow:
    def __init__(self, rules: list[tuple[int, list[Place]]], count: int, bunsetsu: list[int]) -> None:
        starts: list[set[int]] = [set() for _ in range(count)]  # the nonterminals that each one can start
        ends: list[set[int]] = [set() for _ in range(count)]
        first, last = [0] * count, [0] * count
        for head, body in rules:
            first[head] |= body[0].tests
            last[head] |= body[-1].tests
            for symbol in body[0].symbols:
                starts[symbol].add(head)
            for symbol in body[-1].symbols:
                ends[symbol].add(head)
        self.first = _spread(first, starts)
        self.last = _spread(last, ends)
        self.left_corners = _spread([1 << symbol for symbol in range(count)], starts)

        self.neighbours: dict[int, int] = {}  # tests that end a place → tests that start the next
        followers = [0] * count
        for left, right in {pair for _, body in rules for pair in zip(body, body[1:], strict=False)}:
            ending, following = self.ending(left), self.starting(right)
            self.neighbours[ending] = self.neighbours.get(ending, 0) | following
            for symbol in left.symbols:
                followers[symbol] |= following
        ended_by = _reversed(ends)
        self.followers = _spread(followers, ended_by)
        self.closes = _spread([int(symbol in bunsetsu) for symbol in range(count)], ended_by)

    def starting(self, place: Place) -> int:
        return _union(self.first, place.symbols, place.tests)

    def ending(self, place: Place) -> int:
        return _union(self.last, place.symbols, place.tests)

    def predicted(self, place: Place) -> int:
        return _union(self.left_corners, place.symbols, 0)


def _union(masks: list[int], indices: tuple[int, ...], mask: int) -> int:
    for index in indices:
        mask |= masks[index]
    return mask


def _spread(masks: list[int], targets: list[set[int]]) -> list[int]:
    """Let each mask flow into those of its targets, until nothing changes."""
    pending = set(range(len(masks)))
    while pending:
        source = pending.pop()
        for target in targets[source]:
            if masks[source] & ~masks[target]:
                masks[target] |= masks[source]
                pending.add(target)
    return masks


def _reversed(targets: list[set[int]]) -> list[set[int]]:
    sources: list[set[int]] = [set() for _ in targets]
    for source, found in enumerate(targets):
        for target in found:
            sources[target].add(source)
    return sources
