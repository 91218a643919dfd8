"""Fine-tuning that is small enough to ship: a change of low rank to each weight (LoRA; Hu and others, 2022)."""

from functools import partial

import torch
from torch import Tensor, nn

_RANK = 16


class Adapters(nn.Module):
    def __init__(self, layers: nn.Module) -> None:
        super().__init__()
        self._targets = [module for module in layers.modules() if isinstance(module, nn.Linear)]
        self.downs = nn.ParameterList([torch.randn(_RANK, t.in_features) / t.in_features**0.5 for t in self._targets])
        self.ups = nn.ParameterList([torch.zeros(target.out_features, _RANK) for target in self._targets])

    def attach(self) -> None:
        """Add the changes to the layers' outputs, so that training can move them."""
        for target, down, up in zip(self._targets, self.downs, self.ups, strict=True):
            target.register_forward_hook(partial(_adapted, down, up))

    def merge(self) -> None:
        """Add the changes to the layers' weights, after which they take no time."""
        with torch.no_grad():
            for target, down, up in zip(self._targets, self.downs, self.ups, strict=True):
                target.weight = nn.Parameter(target.weight + up @ down, requires_grad=False)


def _adapted(down: Tensor, up: Tensor, _: nn.Module, inputs: tuple[Tensor], output: Tensor) -> Tensor:
    return output + inputs[0] @ down.to(output.dtype).T @ up.to(output.dtype).T
