"""Random uses of each label, to see whether its name tells the truth."""

import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator

from audit.tally import Row, in_context
from jampar import Parse
from jampar.morphology.pos import pos_tree
from jampar.results.derivation import Node


def samples(parses: Iterable[Parse], limit: int, wanted: Collection[str] = (), seed: int = 0) -> Iterator[Row]:
    """Sample the uses of each symbol, feature and node name: kind, label, count, example."""
    chooser, counts = random.Random(seed), Counter[tuple[str, str]]()
    kept: dict[tuple[str, str], list[str]] = defaultdict(list)
    for parse in parses:
        for kind, label, start, end in _labels(parse):
            if not wanted or label in wanted or label.partition("=")[0] in wanted:
                counts[kind, label] += 1
                # Reservoir sampling: every use is as likely to stay as any other.
                at = len(kept[kind, label]) if counts[kind, label] <= limit else chooser.randrange(counts[kind, label])
                if at < limit:
                    kept[kind, label][at : at + 1] = [in_context(parse, start, end)]
    return ((*key, counts[key], example) for key in sorted(kept) for example in kept[key])


def _labels(parse: Parse) -> Iterator[tuple[str, str, int, int]]:
    for bunsetsu in parse.bunsetsu:
        for name, value in bunsetsu.features.items():
            yield "feature", f"{name}={value}", bunsetsu.start, bunsetsu.end
        for node, _ in bunsetsu.derivation.walk():
            if isinstance(node, Node) and node.name and (morphemes := node.morphemes):
                yield "node", node.name, morphemes[0].start, morphemes[-1].end
        for morpheme in bunsetsu.morphemes:
            if morpheme.pos in pos_tree() and not (pos := pos_tree()[morpheme.pos]).is_ending:
                yield "symbol", pos.word_class.symbol, morpheme.start, morpheme.end
