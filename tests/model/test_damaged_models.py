"""The engine trusts a model's arrays, so the reader must not."""

import pytest

import jampar
from jampar.model.model import FORMAT_VERSION
from jampar.support import storage
from jampar.support.resources import DEFAULT_MODEL

HEADER, ARRAYS = storage.load(DEFAULT_MODEL, "model", FORMAT_VERSION)


@pytest.mark.parametrize("size", [0, 20, 100, -8])
def test_a_file_cut_short(tmp_path, size):
    (tmp_path / "cut.model").write_bytes(DEFAULT_MODEL.read_bytes()[:size])
    with pytest.raises(jampar.ModelError, match="cut.model: "):
        jampar.Parser(model=tmp_path / "cut.model")


@pytest.mark.parametrize("length", [0, 3])
@pytest.mark.parametrize("name", ARRAYS)
def test_an_array_cut_short_under_a_right_checksum(tmp_path, name, length):
    storage.save(tmp_path / "cut.model", "model", FORMAT_VERSION, HEADER, {**ARRAYS, name: ARRAYS[name][:length]})
    with pytest.raises(jampar.ModelError, match="damaged"):
        jampar.Parser(model=tmp_path / "cut.model")
