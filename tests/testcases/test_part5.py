"""Each script stands in Part 5 as the table says."""

import tomllib

import pytest
from part5 import CATALOGUE, TABLE, standings_in_the_catalogue
from simulated import catalogue

from octt.support.files import shipped

STANDINGS = tomllib.loads(TABLE.read_text(encoding="utf-8"))


def standing_of(case):
    if case.certification is None:
        return {"profiles": []}
    when = {"when": " ".join(case.certification.when.split())} if case.certification.when else {}
    return {"profiles": case.certification.profile} | when


def test_every_script_has_the_profiles_and_condition_of_the_table():
    scripted = {name: standing_of(file.script) for name, file in catalogue().cases.items()}
    assert scripted == {name: STANDINGS.get(name) for name in scripted}


def test_every_case_of_the_table_has_a_script_or_is_listed_as_not_written():
    listed = tomllib.loads((shipped("testcases") / "not-written.toml").read_text(encoding="utf-8"))
    unwritten = {name: each["profiles"] for name, each in STANDINGS.items() if name not in catalogue().cases}
    assert {name: each["profiles"] for name, each in listed.items()} == unwritten


@pytest.mark.skipif(not CATALOGUE.exists(), reason="the standard's catalogue is not at hand")
def test_the_table_is_that_of_the_standard():
    assert standings_in_the_catalogue() == STANDINGS
