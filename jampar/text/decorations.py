"""Finds the emoji, faces and laughs of chat, as lexicon/sentences.txt lists them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

# What stands for each character of a decoration. Unicode keeps these two for a program's own use.
SMILE, PICTURE = "\ufdd0", "\ufdd1"

_EMOJI_PARTS = "\ufe0e\ufe0f\u200d\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f"
_LATIN = "A-Za-zＡ-Ｚａ-ｚ"
_WORD = re.compile(rf"(?!(.)\1)[{_LATIN}0-9０-９ぁ-ゖァ-ヺ一-龥]{{2}}")


def any_of(characters: Iterable[str]) -> str:
    return f"[{re.escape(''.join(characters))}]"


class Decorations:
    def __init__(self, cells: Mapping[str, Sequence[str]]) -> None:
        self._eyes, self._cheeks = set("".join(cells["eye"])), set("".join(cells["cheek"]))
        self._asides = set(cells["aside"])
        arm, smile, picture = any_of(cells["arm"]), "".join(cells["smile"]), "".join(cells["picture"])
        arm_after = f"(?:{arm}(?![{_LATIN}ぁ-ゖァ-ヺー])|[/／;；]){{0,4}}"
        kinds = {
            "round": f"(?P<arm>{arm})?[(（](?P<inside>[^()（）]{{1,16}})[)）](?P=arm)?{arm_after}",
            "face": f"(?<![{_LATIN}])(?:{_either(cells['face'])})(?![{_LATIN}]){arm_after}",
            "laugh": f"(?<![{_LATIN}/=.0-9]){any_of(cells['laugh'])}++(?![{_LATIN}]|[./-][A-Za-z])",
            "bare": f"(?<![一-龥])(?:{_either(cells['bare'])})+",
            "smile": f"[{smile}][{_EMOJI_PARTS}]*",
            "picture": f"[{picture}][{_EMOJI_PARTS}]*",
        }
        self._pattern = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in kinds.items()))
        needed = ["(（", *cells["laugh"], *[text[-1] for text in (*cells["face"], *cells["bare"])]]
        self._may_have = re.compile(f"[{re.escape(''.join(needed))}{smile}{picture}]").search

    def masked(self, line: str, is_aside: Callable[[int, int], bool]) -> str:
        """The line at the same length, with SMILE or PICTURE for its decorations.

        `is_aside(start, end)` decides on a word such as 笑 that has no parentheses.
        """

        def mask(match: re.Match[str]) -> str:
            is_text = match["round"] and not self._is_decoration(match["inside"])
            if is_text or (match["bare"] and not is_aside(*match.span())):
                return match[0]
            return (PICTURE if match["picture"] else SMILE) * len(match[0])

        return self._pattern.sub(mask, line) if self._may_have(line) else line

    def _is_decoration(self, inside: str) -> bool:
        is_face = not self._eyes.isdisjoint(inside) or sum(map(self._cheeks.__contains__, inside)) > 1
        return inside in self._asides or (is_face and not _WORD.search(inside))


def _either(texts: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(texts, key=len, reverse=True)))
