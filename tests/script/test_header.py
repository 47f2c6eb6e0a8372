import pytest

from octt.protocol.editions import EDITIONS
from octt.script.catalogue import Catalogue
from octt.script.header import header_of


@pytest.mark.parametrize("ocpp", EDITIONS)
def test_a_skimmed_header_says_what_the_whole_script_does(ocpp):
    cases = Catalogue(ocpp=ocpp).cases
    assert {name: file.header for name, file in cases.items()} == {
        name: header_of(file.script) for name, file in cases.items()
    }


def test_a_teams_own_script_may_be_in_any_style(tmp_path):
    (tmp_path / "TC_X_01_CS.yaml").write_text(
        '{"id": "TC_X_01_CS", "name": "n", "purpose": "p", "main": [{"wait": 1}]}'
    )
    assert Catalogue([tmp_path]).cases["TC_X_01_CS"].header.name == "n"
