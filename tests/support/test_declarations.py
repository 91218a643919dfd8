import runpy
from pathlib import Path

ROOT = Path(__file__).parents[2]
SOURCE = '''
from jampar.lookup.structs import Node
KINDS = "a", "b"
class Cell:
    """A docstring."""
    cost: Long = 0
    node: Node = NULL
    rows: Array[Cell] = NULL
new_cell = allocator(Cell)
'''

FUNCTIONS = '''
FIRST = _template(7, "what it reads")
A, B = range(2, 4)
def _template(number, reads): ...
def twice(cells: Ints) -> Long:
    """A docstring."""
    cell: Long = cells[0]
    return 2 * cell
'''


def declared(source):
    return runpy.run_path(ROOT / "setup.py")["declarations"](source).splitlines()


def test_a_c_struct_is_derived_from_its_class():
    assert declared(SOURCE)[1:7] == [
        "from jampar.lookup.structs cimport Node",
        "cdef struct Cell:",
        "    long long cost",
        "    Node* node",
        "    Cell** rows",
        "cdef inline Cell* new_cell(Arena* arena) except NULL nogil:",
    ]
    assert list(ROOT.glob("jampar/*/structs.pxd")) == []


def test_constants_and_small_functions_are_derived_too():
    assert declared(FUNCTIONS)[1:] == [
        *["cdef enum:", "    FIRST = 7", "cdef enum:", "    A = 2", "    B = 3"],
        "cdef inline long long twice(int* cells) noexcept nogil:",
        "    cdef long long cell = cells[0]",
        "    return 2 * cell",
    ]


def test_no_function_of_the_search_takes_the_gil_to_return_nothing():
    """After `except? NULL`, Cython asks Python whether each NULL is an error."""
    assert [path.name for path in ROOT.glob("jampar/*/*.pxd") if "except? NULL nogil" in path.read_text("utf-8")] == []
