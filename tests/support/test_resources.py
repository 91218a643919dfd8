import pytest

from jampar import DictionaryError
from jampar.support.resources import rows


def test_a_file_of_the_lexicon_must_be_utf8(tmp_path):
    path = tmp_path / "words.txt"
    path.write_bytes("# nouns\nNNG 猫/ねこ\n".encode("euc_jp"))
    with pytest.raises(DictionaryError, match=r"words.txt:2: .*must be UTF-8"):
        list(rows(path))
    path.write_bytes("# nouns\r\nNNG 猫/ねこ\r\n".encode("utf-8-sig"))
    assert [cells for cells, _ in rows(path)] == [["NNG", "猫/ねこ"]]
