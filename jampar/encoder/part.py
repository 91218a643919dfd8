"""Our layers as a part of a model. Each row of a matrix is stored as signed bytes with a scale."""

import math

import torch
from torch import Tensor, nn

from jampar.encoder.adapters import Adapters
from jampar.encoder.network import TaskLayers
from jampar.encoder.pretrained import Pretrained
from jampar.errors import EncoderError, ModelError
from jampar.support.storage import Contents, Integers

VERSION = 1
_BYTE = 127
_ALIKE = 0.01  # a copy of the encoder in shorter floats will do


class Learned(nn.Module):
    """All that we learn on one encoder."""

    def __init__(self, pretrained: Pretrained) -> None:
        super().__init__()
        self.network, self.adapters = TaskLayers(pretrained.width), Adapters(pretrained.upper_layers)


def stored(learned: Learned, pretrained: Pretrained, name: str, tasks: list[str]) -> Contents:
    """Our layers as arrays. `name` is that of the encoder, for errors, and `tasks` are those that had gold."""
    arrays: dict[str, Integers] = {}
    for key, values in learned.state_dict().items():
        rows = values.float().reshape(len(values), -1)
        scales = rows.abs().amax(1, keepdim=True).clamp(min=1e-12) / _BYTE
        arrays[key] = memoryview((rows / scales).round().to(torch.int8).numpy().tobytes())
        arrays[f"{key}.scales"] = memoryview(scales.numpy().tobytes()).cast("i")  # the bits of floats
    return Contents({"version": VERSION, "name": name, "sample": pretrained.sample, "tasks": tasks}, arrays)


def restored(part: Contents, pretrained: Pretrained, folder: str) -> Learned:
    if part.header.get("version") != VERSION:
        raise ModelError("the model's layers for the accurate mode were trained by another version of jampar")
    with torch.random.fork_rng([]):  # the caller's random numbers are not ours to draw
        learned = Learned(pretrained)
    try:
        pairs = zip(part.header["sample"], pretrained.sample, strict=True)
        if not all(math.isclose(one, other, rel_tol=_ALIKE) for one, other in pairs):
            raise EncoderError(f"{folder}: this is not the encoder that the model needs, {part.header['name']}")
        if not isinstance(part.header["tasks"], list):
            raise TypeError
        learned.load_state_dict({key: _values(part, key).view_as(like) for key, like in learned.state_dict().items()})
    except (KeyError, TypeError, ValueError, RuntimeError):
        raise ModelError("the model's layers for the accurate mode are damaged") from None
    learned.eval().requires_grad_(False)
    return learned


def _values(part: Contents, key: str) -> Tensor:
    scales = torch.frombuffer(bytearray(part.arrays[f"{key}.scales"]), dtype=torch.float32)
    values = torch.frombuffer(bytearray(part.arrays[key]), dtype=torch.int8).view(len(scales), -1) * scales[:, None]
    if not values.isfinite().all():
        raise ValueError(key)
    return values
