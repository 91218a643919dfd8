"""Each folder here is a program that a user wrote against one release, with the files that it stored."""

from pathlib import Path

import pytest

import jampar

CLIENTS = sorted(Path(__file__).parent.glob("*/client.py"))


@pytest.mark.parametrize("client", CLIENTS, ids=lambda path: path.parent.name)
def test_a_released_program_still_runs(python_output, client):
    assert python_output(client) == "all hold\n"


def test_a_pickle_can_be_the_first_to_import_the_package_by_an_old_name(python_output):
    names = ["lookup.morpheme\nMorpheme", "compounds.compound\nArc", "splitting\nSentence", "files\nSnapshot"]
    for name in names:
        pickled = f"cjampar.{name}\n.".encode()
        assert python_output("-c", f"import pickle; print(pickle.loads({pickled}).__name__)").strip() == name.split()[1]
    assert jampar.splitting.Sentence is jampar.Sentence
