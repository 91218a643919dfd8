# Inlined: the build writes its C declarations.
"""The keys of features, and their packed weights.

A key is a 31-bit hash of a template's number and of what it reads. A feature has two weights, one for a connection
inside a bunsetsu and one for a connection across a boundary. They are packed as `inside + across * 65536`, so that
sums of them stay packed.
"""

from jampar.support.arena import Long


def feature(template: Long, one: Long, other: Long) -> Long:
    mixed: Long = one * 0x5BD1E995 + other * 0x1B873593 + (template + 1) * 0x3C6EF372 * 0x10F1
    return (mixed ^ mixed >> 29) & 0x7FFFFFFF


def mix(one: Long, other: Long) -> Long:
    return feature(0, one, other)


def bucket_of(key: Long, mask: Long) -> Long:
    """Where a key's bucket starts in a table of weights."""
    return key * 8 & mask


def inside_of(packed: Long) -> Long:
    return ((packed + 32768) & 65535) - 32768


def across_of(packed: Long) -> Long:
    return (packed + 32768) >> 16
