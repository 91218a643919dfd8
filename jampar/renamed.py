"""Pickles name classes by their modules, so the modules that a release had them in must still import."""

import sys
from importlib import import_module

_MOVED = {
    "jampar.compounds.compound": "jampar.results.compound",
    "jampar.files": "jampar.support.files",
    "jampar.lookup.morpheme": "jampar.results.morpheme",
    "jampar.splitting": "jampar.cutting",
}


def keep_old_names() -> None:
    for old, new in _MOVED.items():
        parent, _, name = old.rpartition(".")
        sys.modules[old] = import_module(new)
        setattr(sys.modules[parent], name, sys.modules[old])
