"""Learns our layers on the frozen encoder, and then goes on with adapters in its upper layers.

The states of the lower layers never change, so they are worked out once and kept.
"""

import random
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn.attention import SDPBackend, sdpa_kernel
from torch.nn.utils.rnn import pad_sequence

from jampar.encoder.evidence import ENTITIES, ROLES
from jampar.encoder.part import Learned, stored
from jampar.encoder.pretrained import Pretrained, Tokenized, like_lengths
from jampar.support.storage import Contents
from jampar.training.encoder.examples import EncoderExample
from jampar.training.encoder.losses import loss

_BATCH, _ENCODING_BATCH = 900, 512  # characters; tokens
_WARM_UP = 0.05  # of the steps
_LEAST_SEEN, _MOST_PASSES = 2_000, 40  # little gold gets more passes, to see so many sentences


class Stage(NamedTuple):
    passes: int
    network_rate: float
    adapter_rate: float  # 0 while the encoder is frozen


FROZEN, TUNING = Stage(2, 2.5e-3, 0), Stage(2, 1.2e-3, 1.5e-3)


class Encoded(NamedTuple):
    example: EncoderExample
    tokens: Tokenized
    lower: Tensor
    upper: Tensor  # before any fine-tuning


def train_encoder(
    examples: Sequence[EncoderExample], folder: Path, name: str, seed: int, progress: Callable[[float], None]
) -> Contents | None:
    """A model's part for the encoder of this name. None if no sentence with bunsetsu fits the encoder's window."""
    pretrained = Pretrained(folder)
    pretrained.speed_up()
    sentences = encoded(pretrained, examples, lambda done: progress(done / 4))
    if not any(sentence.example.bunsetsu for sentence in sentences):
        return None
    torch.manual_seed(seed % 2**64)
    learned, draw = Learned(pretrained), random.Random(seed)
    fit(learned, pretrained, sentences, FROZEN, draw, lambda done: progress((1 + done) / 4))
    fit(learned, pretrained, sentences, TUNING, draw, lambda done: progress((1 + done) / 2))
    tasks = [task for task in (ENTITIES, ROLES) if any(getattr(sentence.example, task) for sentence in sentences)]
    return stored(learned, pretrained, name, tasks)


def encoded(
    pretrained: Pretrained, examples: Sequence[EncoderExample], progress: Callable[[float], None]
) -> list[Encoded]:
    """Those that fit the encoder's window, with their states."""
    pairs = [(example, pretrained.tokenized(example.text)) for example in examples]
    pairs = [(example, tokens) for example, tokens in pairs if len(tokens.ids) <= pretrained.most_tokens]
    found = []
    for numbers in like_lengths([len(tokens.ids) for _, tokens in pairs], _ENCODING_BATCH):
        batch = [pairs[at][1] for at in numbers]
        lower = pretrained.lower(batch)
        for at, *states in zip(numbers, lower.bfloat16(), pretrained.upper(lower, batch).bfloat16(), strict=True):
            found.append(Encoded(*pairs[at], *[own[: len(pairs[at][1].ids)] for own in states]))
        progress((len(found) / len(pairs)) ** 2)
    return found


def fit(
    learned: Learned,
    pretrained: Pretrained,
    sentences: list[Encoded],
    stage: Stage,
    draw: random.Random,
    progress: Callable[[float], None],
) -> None:
    groups = [{"params": learned.network.parameters(), "lr": stage.network_rate}]
    if stage.adapter_rate:
        learned.adapters.attach()
        groups.append({"params": learned.adapters.parameters(), "lr": stage.adapter_rate})
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.05, fused=True)
    passes = max(stage.passes, min(_MOST_PASSES, _LEAST_SEEN // len(sentences)))
    batches = [batch for _ in range(passes) for batch in _batches(sentences, draw)]
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / len(batches) / _WARM_UP, 1 - step / len(batches))
    )
    learned.train()
    for step, batch in enumerate(batches):
        tokens = [sentence.tokens for sentence in batch]
        lower = pad_sequence([sentence.lower for sentence in batch], True).to(pretrained.dtype)
        if stage.adapter_rate:
            with sdpa_kernel(SDPBackend.MATH):  # the default's gradient is slow on short texts
                upper = pretrained.upper(lower, tokens)
        else:
            upper = pad_sequence([sentence.upper for sentence in batch], True)
        with torch.autocast("cpu", enabled=pretrained.dtype == torch.bfloat16):
            total = loss(learned.network, learned.network(lower, upper, tokens), [s.example for s in batch])
        optimiser.zero_grad()
        total.backward()
        torch.nn.utils.clip_grad_norm_(learned.parameters(), 1.0)
        optimiser.step()
        schedule.step()
        progress((step + 1) / len(batches))
    learned.eval()


def _batches(sentences: list[Encoded], draw: random.Random) -> list[list[Encoded]]:
    """Those of one pass. Each holds sentences of about one length, in characters and in tokens."""
    chosen = draw.sample(sentences, len(sentences))
    lengths = [(len(s.example.text) + 3 * len(s.tokens.ids)) // 3 for s in chosen]
    batches = [[chosen[at] for at in numbers] for numbers in like_lengths(lengths, _BATCH)]
    draw.shuffle(batches)
    return batches
