"""jampar: a Japanese morphological parser whose grammar you can read and change.

>>> import jampar
>>> [bunsetsu.text for bunsetsu in jampar.parse("梅の花が咲きました。")[0].bunsetsu]
['梅の', '花が', '咲きました。']
"""

from typing import TYPE_CHECKING

from jampar.cutting import sentences, words
from jampar.documents import from_aozora, from_html, from_markdown, from_subtitles, unwrap
from jampar.errors import DictionaryError, EncoderError, FileError, JamparError, ModelError, RuleError, TextError
from jampar.parser import Parser, compound, parse
from jampar.renamed import keep_old_names
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Arc, Compound
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.ruby import Ruby, RubyText
from jampar.results.semantics import Argument, Entity, Predicate
from jampar.results.sentence import Sentence
from jampar.results.token import Token
from jampar.results.tree import Tree
from jampar.results.word import Word
from jampar.transcription import furigana, romaji

if TYPE_CHECKING:
    from jampar.corpus.search import Match, find
else:

    def __getattr__(name: str) -> object:
        """The search is imported only when it is used."""
        if name not in ("Match", "find"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from jampar.corpus import search

        return getattr(search, name)


keep_old_names()

__version__ = "0.3.0"

__all__ = [
    "Arc",
    "Argument",
    "Bunsetsu",
    "Compound",
    "DictionaryError",
    "EncoderError",
    "Entity",
    "FileError",
    "JamparError",
    "Match",
    "ModelError",
    "Morpheme",
    "Parse",
    "Parser",
    "Predicate",
    "Ruby",
    "RubyText",
    "RuleError",
    "Sentence",
    "TextError",
    "Token",
    "Tree",
    "Word",
    "compound",
    "find",
    "from_aozora",
    "from_html",
    "from_markdown",
    "from_subtitles",
    "furigana",
    "parse",
    "romaji",
    "sentences",
    "unwrap",
    "words",
]
