"""Keeps the user's text from acting as markup, or as commands to a terminal."""

import html
import re

from jampar.text.normalised import NormalisedText

# Controls, line separators, overrides of the writing direction, and what XML cannot hold
_UNSAFE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def visible(text: str) -> str:
    """The text, with each control character spelt as Python spells it."""
    return _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def visible_lines(text: str) -> str:
    """The text with its control characters spelt out, except for line feeds and tabs."""
    return _UNSAFE.sub(lambda match: match[0] if match[0] in "\n\t" else visible(match[0]), text)


def visible_word(surface: str) -> str:
    """A word with its control characters spelt out, and ␣ for each space."""
    return re.sub(r"\s", "␣", visible(surface))


def excerpt(normalised: NormalisedText, start: int, end: int) -> str:
    """The caller's own text between two normalised positions, made visible."""
    return visible_word(normalised.source[normalised.offset(start) : normalised.offset(end)])


def markup(text: str) -> str:
    """Text for an element or an attribute of HTML or XML."""
    return html.escape(visible(text))
