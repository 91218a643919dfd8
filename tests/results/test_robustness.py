import copy
import pickle
from pathlib import Path

import pytest

import jampar


def test_no_public_class_crashes_the_interpreter(python_output):
    assert python_output("-X", "faulthandler", Path(__file__).with_name("misuse.py")) == "survived\n"


@pytest.mark.parametrize("kind", [jampar.Word, jampar.Bunsetsu])
def test_what_only_a_parse_can_make_says_so(kind):
    with pytest.raises(TypeError, match="comes from a parse"):
        kind()


@pytest.mark.parametrize("view", ["tree", "derivation"])
def test_a_deep_tree_is_an_ordinary_value(view):
    tree, twin, other = (getattr(jampar.parse("情報" * 199 + last)[0], view) for last in ("情報", "情報", "処理"))
    assert max(depth for _, depth in tree.walk()) > 150
    assert tree == twin == copy.deepcopy(tree) == pickle.loads(pickle.dumps(tree)) != other
    assert hash(tree) == hash(twin)
    assert repr(tree).count("Morpheme(") == 200
    assert str(copy.deepcopy(tree)) == str(tree)


def test_a_tree_still_reads_as_a_named_tuple():
    tree = jampar.Tree("S", (jampar.Tree("B", ()),))
    assert repr(tree) == "Tree(label='S', children=(Tree(label='B', children=(), rule=None),), rule=None)"
    assert tree == ("S", (("B", (), None),), None) and tree != "S"
