"""The trace of a case that passes has nothing in it for `octt inspect`, however little of it a log would keep."""

import pytest
from simulated import cases_of, run_cases

from octt.campaign.versions import version_of
from octt.engine.inspection import inspect_trace


def found_in(entries):
    version = version_of("2.0.1")
    findings = inspect_trace(entries, version.general_rules(version.schemas(), 4))
    return [(each.rule, each.line, each.message) for each in findings]


@pytest.mark.parametrize("system", ["CS", "CSMS"])
def test_a_passing_case_alone_and_as_bare_frames(system):
    found = {}
    for name, result in run_cases(cases_of(system)).items():
        entries = list(enumerate(result.entries, 1))
        played = {"harness": result.entries[0]["harness"]} if entries else {}
        bare = [(line, entry | played) for line, entry in entries if "frame" in entry]
        found |= {name: found_in(entries), f"{name}, frames only": found_in(bare)}
    assert {name: each for name, each in found.items() if each} == {}
