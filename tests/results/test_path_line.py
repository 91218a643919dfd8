import re

from hypothesis import given, settings
from hypothesis import strategies as st

from jampar.results.path_line import SURFACE, escaped, unescaped


@settings(derandomize=True, database=None)
@given(st.text("/|()\\nr\n\r猫 ", min_size=1))
def test_any_surface_is_read_back_from_one_line(surface):
    written = escaped(surface)
    assert re.fullmatch(SURFACE, written)
    assert not {"\n", "\r"} & set(written)
    assert unescaped(written) == surface
