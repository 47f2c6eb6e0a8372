import json

import pytest
from simulated import run_cases

from octt.campaign.embedded import Simulation
from octt.report.views.case_view import case_view


def test_no_script_internals_show():
    case = run_cases(["TC_E_04_CS"], Simulation(faults=("token-never-named",)))["TC_E_04_CS"]
    stored, shown = json.dumps(case, default=vars), json.dumps(case_view(case, {}))
    for internal in ("Only when", "Note checks", "unless reached", ".yaml"):
        assert internal in stored
        assert internal not in shown


@pytest.mark.parametrize(
    ("name", "fault", "missing"),
    [
        ("TC_F_20_CS", "trigger-never-served", "HeartbeatRequest"),
        ("TC_F_23_CS", "trigger-never-served", "The status of EVSE 1, connector 1"),
    ],
)
def test_what_did_not_come_is_tied_to_its_step(name, fault, missing):
    view = case_view(run_cases([name], Simulation(faults=(fault,)))[name], {})
    [step] = [step for step in view["steps"] if "missing" in step]
    assert (step["number"], view["findings"][step["missing"][0]]["missing"]) == ("3-4", missing)
