import runpy
from pathlib import Path

ROOT = Path(__file__).parents[2]
SOURCE = '''
from jampar.lookup.structs import Node
KINDS = range(3)
class Cell:
    """A docstring."""
    cost: Long = 0
    node: Node = NULL
    rows: Array[Cell] = NULL
new_cell = allocator(Cell)
'''


def test_a_c_struct_is_derived_from_its_class():
    lines = runpy.run_path(ROOT / "setup.py")["declarations"](SOURCE).splitlines()
    assert lines[1:7] == [
        "from jampar.lookup.structs cimport Node",
        "cdef struct Cell:",
        "    long long cost",
        "    Node* node",
        "    Cell** rows",
        "cdef inline Cell* new_cell(Arena* arena) except NULL nogil:",
    ]
    assert list(ROOT.glob("jampar/*/structs.pxd")) == []
