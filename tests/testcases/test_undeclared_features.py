"""A correct station does not fail a case that is meant for another kind, when nothing says which kind it is."""

import pytest
from simulated import explained, run_cases

from octt.campaign.embedded import Simulation
from octt.script.features import Feature
from octt.simulator.personality import personality_names
from octt.simulator.station import firmware
from octt.v201.profiles import FEATURES


@pytest.mark.parametrize(
    ("features", "cases"),
    [
        (["C-13"], ["TC_B_25_CS", "TC_B_26_CS", "TC_B_27_CS", "TC_B_28_CS", "TC_B_29_CS"]),
        (["C-07", "C-08"], ["TC_C_47_CS", "TC_C_48_CS", "TC_C_49_CS"]),
        (["HFS-1"], ["TC_E_24_CS", "TC_E_27_CS"]),
    ],
)
def test_cases_that_exclude_each_other(features, cases, monkeypatch):
    declared = firmware.features_of
    monkeypatch.setattr(
        firmware,
        "features_of",
        lambda kind: {name: has for name, has in declared(kind).items() if name not in features},
    )
    for name in features:
        monkeypatch.setitem(FEATURES["CS"], name, Feature(name))
    results = [each for kind in personality_names("CS") for each in run_cases(cases, Simulation(kind)).values()]
    assert not [explained(each) for each in results if each.verdict in ("fail", "error")]
    assert {"pass", "inconclusive"} <= {each.verdict for each in results}
