"""The shape of the network, and how a model stores it.

    word     = relu(sum of the embeddings of a bunsetsu's attributes)
    before   = relu(forward · [before, word] of the bunsetsu before)
    after    = relu(backward · [word, after] of the bunsetsu after)
    dependent, head, between = roles · [before, word, after]
    hidden   = relu(dependent + head + a product of the two + embeddings of the pair's attributes
                    − the greatest `between` of the bunsetsu that the arc passes over)
    score, labels = output · hidden

All numbers are fixed-point, and their bounds keep every sum within 16 or 32 bits.
"""

from jampar.dependencies.attributes import PAIR_VALUES, VERSION
from jampar.dependencies.templates import TABLE_BITS
from jampar.errors import ModelError
from jampar.grammar.syntax import LABELS
from jampar.support.storage import Contents

PART = "dependencies"

WORD, CONTEXT, HIDDEN, PRODUCT = 64, 32, 64, 16  # the widths of the vectors
STATE = CONTEXT + WORD + CONTEXT
VALUE_BITS, WEIGHT_BITS = 7, 9  # after the point
LIMIT = 2047  # of any value or weight
COST_BITS = 5  # a cost of 2 ** 5 makes a tree about e times less likely

# Each array's rows and columns. A name that ends in `weights` has their scale, and the others that of values.
SHAPES = {
    "forward_weights": (CONTEXT, CONTEXT + WORD),
    "forward_bias": (1, CONTEXT),
    "backward_weights": (CONTEXT, WORD + CONTEXT),
    "backward_bias": (1, CONTEXT),
    "role_weights": (3 * HIDDEN, STATE),
    "role_bias": (1, 3 * HIDDEN),
    "pairs": (PAIR_VALUES, HIDDEN),
    "output_weights": (1 + len(LABELS), HIDDEN),
}


def checked(part: Contents) -> Contents:
    """Check a model's dependencies, since the scorer reads their arrays without bounds checks.

    `embeddings` has a row for each key, and `features` the templates' weights. Both are values in signed bytes.
    """
    if part.header.get("version") != VERSION:
        raise ModelError("the model's dependencies were trained by another version of jampar; train them again")
    views = {name: memoryview(values) for name, values in part.arrays.items()}
    count = len(views.get("keys", ()))
    wanted = {name: ("i", rows * columns) for name, (rows, columns) in SHAPES.items()}
    wanted |= {"keys": ("i", count), "embeddings": ("B", count * WORD), "features": ("B", 1 << TABLE_BITS)}
    is_whole = {name: (view.format, len(view)) for name, view in views.items()} == wanted
    if not is_whole or any(max(views[name]) > LIMIT or min(views[name]) < -LIMIT for name in SHAPES):
        raise ModelError("the model's dependencies are damaged")
    return part
