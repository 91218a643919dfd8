"""Runs the encoder and our layers over texts: a sentence at a time, in batches, and a long one in windows."""

import os
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor

from jampar.encoder.evidence import Evidence
from jampar.encoder.network import STATE
from jampar.encoder.part import restored
from jampar.encoder.pretrained import Pretrained, Tokenized, like_lengths
from jampar.support.storage import Contents
from jampar.text.normalised import NormalisedText

_BATCH = 512  # tokens
_WINDOW = 300  # characters
_CONTEXT = 6  # a window of a long sentence shares one part in so many with each neighbour

if hasattr(os, "register_at_fork"):  # a forked process would wait for ever on its parent's threads
    os.register_at_fork(after_in_child=lambda: torch.set_num_threads(1))


class TextWindow(NamedTuple):
    """A part of a text, of which the characters from `start` to `stop` take their states from this part."""

    tokens: Tokenized
    first: int
    start: int
    stop: int


class Encoder:
    """The pretrained encoder with our layers. It never changes, so threads share it."""

    def __init__(self, folder: Path, part: Contents) -> None:
        self._pretrained = Pretrained(folder)
        learned = restored(part, self._pretrained, str(folder))
        learned.adapters.merge()
        self._pretrained.speed_up()
        self._network, self._tasks = learned.network, part.header["tasks"]

    def read(self, texts: Sequence[tuple[NormalisedText, list[int]]]) -> list[Evidence]:
        """Encode texts, each given with the normalised offsets at which its sentences start."""
        states = [torch.zeros(text.size, STATE, dtype=torch.float16) for text, _ in texts]
        boundaries = [torch.zeros(text.size) for text, _ in texts]
        windows = [
            (number, window)
            for number, (text, starts) in enumerate(texts)
            for start, stop in pairwise(sorted({0, *starts, text.size}))
            for window in self._windows(text.text[start:stop], start)
        ]
        for batch in like_lengths([len(window.tokens.ids) for _, window in windows], _BATCH):
            for at, own, scores in zip(batch, *self._run([windows[at][1].tokens for at in batch]), strict=True):
                number, (_, first, start, stop) = windows[at]
                states[number][start:stop] = own[start - first : stop - first]
                boundaries[number][start:stop] = scores[start - first : stop - first]
        return [
            Evidence(self._network, self._tasks, text, *own)
            for (text, _), *own in zip(texts, states, boundaries, strict=True)
        ]

    def _run(self, batch: list[Tokenized]) -> tuple[Tensor, Tensor]:
        lower = self._pretrained.lower(batch)
        states = self._network(lower, self._pretrained.upper(lower, batch), batch)
        boundaries = self._network.boundaries(states)[..., 0]
        boundaries[:, 0] = 0  # the gold does not say whether a sentence starts
        return states, boundaries

    def _windows(self, sentence: str, offset: int) -> Iterator[TextWindow]:
        """Cover a sentence. Every character of a long one has some context on each side."""
        start, size = 0, len(sentence)
        while start < size:
            width = _WINDOW
            while True:
                first = max(0, start - width // _CONTEXT)
                tokens = self._pretrained.tokenized(sentence[first : first + width])
                if len(tokens.ids) <= self._pretrained.most_tokens or width == 1:
                    break
                width //= 2
            stop = size if first + width >= size else first + width - width // _CONTEXT
            yield TextWindow(tokens, offset + first, offset + start, offset + stop)
            start = stop
