"""How likely each arc is, when a tree is as likely as e to the sum of its arcs' scores.

This is the inside-outside algorithm over the chart of `support.projective`, for many sentences of one length at once.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]


def marginals(scores: Floats) -> Floats:
    """Both are indexed by dependent, head and sentence."""
    size = len(scores)
    inside, steps = np.zeros_like(scores), []
    for width in range(1, size):
        start = np.arange(size - width)[:, None]
        split, end = start + np.arange(width), start + width
        ways = inside[start, split] + scores[split, end] + inside[split + 1, end]
        best = ways.max(1, keepdims=True)
        shares = np.exp(np.maximum(ways - best, -30))
        total = shares.sum(1, keepdims=True)
        inside[start, end] = best + np.log(total)
        steps.append((start, split, end, shares / total))
    spans, arcs = np.zeros_like(scores), np.zeros_like(scores)
    spans[0, size - 1] = 1
    for start, split, end, shares in reversed(steps):
        flow = shares * spans[start, end]
        flow[flow < 1e-9] = 0  # denormal numbers are slow
        spans[start, split] += flow
        spans[split + 1, end] += flow
        arcs[split, end] += flow
    return arcs
