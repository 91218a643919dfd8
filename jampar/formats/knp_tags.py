"""The `<NE>` and `<rel>` tags of KNP's format."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection

from jampar.results.parse import Parse

_LINE_SAFE = str.maketrans("\t\r\n", "   ")


def knp_tags(parse: Parse, starts: list[int], number: int, include: Collection[str]) -> dict[int, str]:
    """The tags of each base phrase that has some, given where the base phrases start."""
    tags: dict[int, str] = defaultdict(str)
    for predicate in parse.predicates if "predicates" in include else ():
        seen = set()
        for argument in predicate.arguments:
            mode, target = (
                ' mode="AND"' * (argument.case in seen),
                argument.text.translate(_LINE_SAFE).replace('"', "'"),
            )
            place = f'sid="{number}" id="{bisect_right(starts, argument.end - 1) - 1}"'
            tags[bisect_right(starts, predicate.start) - 1] += (
                f'<rel type="{argument.case}"{mode} target="{target}" {place}/>'
            )
            seen.add(argument.case)
    ends = [word.end for word in parse.words]
    for entity in parse.entities if "entities" in include else ():  # one in this format is made of whole words
        start, end = parse.words[bisect_right(ends, entity.start)].start, ends[bisect_right(ends, entity.end - 1)]
        name = parse.text[start:end].translate(_LINE_SAFE).replace(">", "\\>")
        tags[bisect_right(starts, end - 1) - 1] += f"<NE:{entity.type}:{name}>"
    return tags
