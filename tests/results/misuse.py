"""Calls every public class in wrong ways, and reads all that comes of it. Any exception will do, but not a crash."""

import copy
import pickle
from contextlib import suppress
from itertools import product

import jampar

[PARSE] = jampar.parse("情報処理の本を読んだ。")
CLASSES = [kind for name in jampar.__all__ if isinstance(kind := getattr(jampar, name), type)]
CLASSES = [kind for kind in CLASSES if not issubclass(kind, Exception)]
BLANKS = [kind.__new__(kind) for kind in (jampar.Word, jampar.Morpheme, jampar.Bunsetsu, jampar.Parse, jampar.Parser)]
WILD = b"\xff" * 256  # if compiled code takes it for another type, it is sure to follow a bad pointer
JUNK = [None, 0, -1, "", "猫", WILD, (), [()], [(None,)], [("猫",)], *BLANKS, *[[(blank,)] for blank in BLANKS]]


def read(value, depth=2):
    for use in (repr, str, hash, copy.copy, copy.deepcopy, pickle.dumps, lambda value: value == value):
        with suppress(Exception):
            use(value)
    for name in dir(value) if type(value) in CLASSES and depth else ():
        with suppress(Exception):
            found = None if name.startswith("_") else getattr(value, name)
            found = found() if callable(found) else found
            for item in found[:2] if type(found) is tuple else [found]:
                read(item, depth - 1)


def call(function, *arguments):
    with suppress(Exception):
        read(function(*arguments))


for blank in BLANKS:
    read(blank)
for kind, junk, count in product(CLASSES, JUNK, range(8)):
    call(kind, *[junk] * count)
for sample in (PARSE, PARSE.bunsetsu[0], PARSE.words[-2], PARSE.morphemes[0]):
    make, arguments, *_ = sample.__reduce__()
    for at, junk in product(range(len(arguments)), [*JUNK, *[(junk,) for junk in JUNK]]):
        call(make, *arguments[:at], junk, *arguments[at + 1 :])
print("survived")
