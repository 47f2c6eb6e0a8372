"""Files as people save them."""

import pytest

from octt.support.errors import UsageError
from octt.support.files import read_text

CASE = 'format: "1"\nid: TC_X_01_CS\nname: n  # caf\xe9\npurpose: p\nmain: [{send: ClearCache}]\n'


def test_another_code_page_in_a_comment_changes_nothing(octt, tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases/TC_X_01_CS.YAML").write_bytes(CASE.encode("cp1252"))
    config = 'format = "1"  # M\xfcller\nscripts = ["cases"]\n[station]\nid = "A"'
    (tmp_path / "octt.toml").write_bytes(config.encode("cp1252"))
    assert octt("list", "TC_X_*").output.split() == ["TC_X_01_CS", "n"]


@pytest.mark.parametrize("line", ['password = "a #\xe9"', "password = 'a #\xe9'", "name: a#\xe9"])
def test_in_a_value_it_is_refused_as_it_could_mean_anything(line, tmp_path):
    (tmp_path / "file").write_bytes(f"\n{line}".encode("cp1252"))
    with pytest.raises(UsageError, match=":2: byte 0xE9"):
        read_text(tmp_path / "file")
