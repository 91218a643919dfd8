"""Cuts a text into words, with the default parser."""

from jampar.parser import parse
from jampar.results.word import Word


def words(text: str) -> tuple[Word, ...]:
    """The whole words of the best parse. They join to the text."""
    return parse(text)[0].words
