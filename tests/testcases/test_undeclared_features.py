"""A correct station does not fail a case that is meant for another kind, when nothing says which kind it is."""

import pytest
from simulated import explained, run_case, run_cases
from wires import on, setting

from octt.campaign.embedded import Simulation
from octt.script.features import Feature
from octt.simulator.personality import personality_names
from octt.simulator.station import firmware
from octt.v201.profiles import FEATURES


def undeclare(features, monkeypatch):
    declared = firmware.features_of
    monkeypatch.setattr(
        firmware,
        "features_of",
        lambda kind: {name: has for name, has in declared(kind).items() if name not in features},
    )
    for name in features:
        monkeypatch.setitem(FEATURES["CS"], name, Feature(name))


@pytest.mark.parametrize(
    ("features", "cases"),
    [
        (["C-13"], ["TC_B_25_CS", "TC_B_26_CS", "TC_B_27_CS", "TC_B_28_CS", "TC_B_29_CS"]),
        (["C-07", "C-08"], ["TC_C_47_CS", "TC_C_48_CS", "TC_C_49_CS"]),
        (["HFS-1"], ["TC_E_24_CS", "TC_E_27_CS"]),
    ],
)
def test_cases_that_exclude_each_other(features, cases, monkeypatch):
    undeclare(features, monkeypatch)
    results = [each for kind in personality_names("CS") for each in run_cases(cases, Simulation(kind)).values()]
    assert not [explained(each) for each in results if each.verdict in ("fail", "error")]
    assert {"pass", "inconclusive"} <= {each.verdict for each in results}


def without_remote_start_id(frame):
    frame[3]["transactionInfo"].pop("remoteStartId", None)


def with_other_type(frame):
    frame[3]["idToken"]["type"] = "MacAddress"


@pytest.mark.parametrize(
    ("feature", "case", "wire", "severity"),
    [
        ("AQ-2", "TC_F_01_CS", on("TransactionEvent", without_remote_start_id), "fail"),
        ("C-29.3", "TC_F_15_CS", setting("LogStatusNotification", status="Uploaded"), "fail"),
        ("C-29.3", "TC_F_15_CS", setting("TriggerMessageResponse", status="NotImplemented"), "inconclusive"),
        ("C-07", "TC_C_48_CS", on("Authorize", with_other_type, nth=3), "fail"),
    ],
)
def test_a_doubt_excuses_only_what_it_can_still_explain(feature, case, wire, severity, monkeypatch):
    undeclare([feature], monkeypatch)
    assert run_case(case).verdict != "fail"
    of_steps = [each for each in run_case(case, wire=wire).findings if each.rule is None]
    assert of_steps[0].severity == severity
