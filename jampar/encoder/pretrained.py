"""The lower layers of a pretrained encoder of RoBERTa's family, run by `transformers` on the CPU."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import torch
from tokenizers import Tokenizer
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoConfig, AutoModel
from transformers.utils import logging

from jampar.errors import EncoderError

_MOST_LAYERS = 8  # the upper ones know less of syntax
_UPPER_LAYERS = 2
_PLACES = 4  # in a token, counted from each of its ends
PLACES = _PLACES * _PLACES + 1
_SAMPLE = 8  # weights, by which one encoder is told from another


class Tokenized(NamedTuple):
    """A normalised text as the encoder's tokens, which need not end where words do."""

    text: str
    ids: list[int]
    owners: list[int]  # for each character, its token; for a space, the token before
    places: list[int]  # for each character, where it lies in that token; 0 for a space


class Pretrained:
    """The encoder, cut in two: its lower layers are used as they are, and `adapters` change the upper ones."""

    def __init__(self, folder: Path) -> None:
        try:
            with _quietly():
                config = AutoConfig.from_pretrained(folder)
                config.num_hidden_layers = min(config.num_hidden_layers, _MOST_LAYERS)
                model = AutoModel.from_pretrained(folder, config=config, add_pooling_layer=False, dtype=torch.float32)
            self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
            self._embeddings, layers = model.eval().requires_grad_(False).embeddings, model.encoder.layer
        except Exception as error:  # each library has errors of its own, and some are plain exceptions
            cause = str(error).strip().partition("\n")[0]
            raise EncoderError(f"{folder}: the encoder is damaged, or of another kind ({cause})") from None
        self._tokenizer.no_padding()
        self._tokenizer.no_truncation()
        self.lower_layers, self.upper_layers = layers[:-_UPPER_LAYERS], layers[-_UPPER_LAYERS:]
        self.width: int = config.hidden_size
        self.most_tokens: int = config.max_position_embeddings - config.pad_token_id - 1
        self._padding: int = config.pad_token_id
        self.sample: list[float] = next(layers[-1].parameters()).flatten()[:_SAMPLE].tolist()
        self.dtype = torch.float32

    def speed_up(self) -> None:
        """Use bfloat16 where the processor has it. The embeddings stay mapped, so that unused ones take no memory."""
        if has_bfloat16():
            self.dtype = torch.bfloat16
            nn.ModuleList([self.lower_layers, self.upper_layers]).to(self.dtype)

    def tokenized(self, text: str) -> Tokenized:
        found = self._tokenizer.encode(text)
        owners, places = [0] * len(text), [0] * len(text)
        for token, (start, end) in enumerate(found.offsets):
            for at in range(start, end):
                owners[at] = token
                places[at] = 1 + min(at - start, _PLACES - 1) * _PLACES + min(end - 1 - at, _PLACES - 1)
        for at in range(1, len(text)):
            owners[at] = owners[at] or owners[at - 1]
        return Tokenized(text, found.ids, owners, places)

    def lower(self, batch: Sequence[Tokenized]) -> Tensor:
        """The states after the lower layers, by text and token."""
        ids = pad_sequence([torch.tensor(text.ids) for text in batch], True, self._padding)
        return self._run(self.lower_layers, self._embeddings(ids).to(self.dtype), batch)

    def upper(self, lower: Tensor, batch: Sequence[Tokenized]) -> Tensor:
        return self._run(self.upper_layers, lower, batch)

    def _run(self, layers: nn.ModuleList, states: Tensor, batch: Sequence[Tokenized]) -> Tensor:
        is_padding = torch.arange(states.shape[1]) >= torch.tensor([len(text.ids) for text in batch])[:, None]
        mask = (is_padding * -1e4).to(states.dtype)[:, None, None]
        for layer in layers:
            states = layer(states, attention_mask=mask)
        return states


def has_bfloat16() -> bool:
    """Whether the processor has instructions for bfloat16. Without them it is slower than plain floats."""
    found = torch.cpu.get_capabilities()
    return bool(torch.backends.mkldnn.is_available() and (found.get("avx512_bf16") or found.get("amx_bf16")))


def like_lengths(lengths: Sequence[int], most: int) -> Iterator[list[int]]:
    """The indices of some lengths, in batches that need little padding and hold about `most` with it."""
    batch: list[int] = []
    for at in sorted(range(len(lengths)), key=lengths.__getitem__):
        if batch and (len(batch) + 1) * lengths[at] > most:
            yield batch
            batch = []
        batch.append(at)
    if batch:
        yield batch


@contextmanager
def _quietly() -> Iterator[None]:
    """The library would list the layers that we leave out."""
    level, shows_bars = logging.get_verbosity(), logging.is_progress_bar_enabled()
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    try:
        yield
    finally:
        logging.set_verbosity(level)
        if shows_bars:
            logging.enable_progress_bar()
