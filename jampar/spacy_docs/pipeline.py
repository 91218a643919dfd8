"""Whether a pipeline's own components set sentences or heads. spaCy lets none set sentences once there are heads."""

import dis
from functools import lru_cache
from types import CodeType

from spacy.language import Language

_ASSIGNED = frozenset(["token.is_sent_start", "token.sent_start", "doc.sents", "token.head", "token.dep"])
_ATTRIBUTES = frozenset(["is_sent_start", "sent_start", "head", "dep", "dep_"])


def sets_sentences(nlp: Language) -> bool:
    for name, component in nlp.pipeline:
        code = getattr(component, "__code__", None) or getattr(type(component).__call__, "__code__", None)
        if not _ASSIGNED.isdisjoint(nlp.get_pipe_meta(name).assigns) or (isinstance(code, CodeType) and _sets(code)):
            return True
    return False


@lru_cache(256)
def _sets(code: CodeType) -> bool:
    """A user's own component seldom declares what it assigns, so its code is read."""
    stored = {step.argval for step in dis.get_instructions(code) if step.opname == "STORE_ATTR"}
    inner = [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    return not _ATTRIBUTES.isdisjoint(stored) or any(map(_sets, inner))
