"""Faulty stations, and what the preparation and the clean-up make of them."""

import json

import pytest
from simulated import explained, run_case
from wires import on


def requests(result, action):
    frames = (json.loads(each["frame"]) for each in result.entries if "frame" in each and each["from"] == "csms")
    return [frame[3] for frame in frames if frame[0] == 2 and frame[2] == action]


def without_component(name):
    def leave_out(frame):
        if kept := [each for each in frame[3].pop("reportData") if each["component"]["name"] != name]:
            frame[3]["reportData"] = kept

    return on("NotifyReport", leave_out)


@pytest.mark.parametrize(("lost", "is_complete"), [(0, False), (1, False), (1000, True)])
def test_a_report_that_lost_a_part_is_not_taken_for_complete(lost, is_complete):
    def skip_a_number(frame):
        frame[3]["seqNo"] += frame[3]["seqNo"] >= lost

    result = run_case("TC_B_06_CS", wire=on("NotifyReport", skip_a_number))
    assert any("no complete FullInventory" in each.message for each in result.findings) != is_complete


def test_a_feature_is_asked_for_when_the_report_leaves_its_variable_out():
    result = run_case("TC_C_08_CS", wire=without_component("AuthCacheCtrlr"))
    assert result.verdict == "pass", result.reason or explained(result)


def test_a_cache_that_is_said_to_be_off_is_cleared_too():
    result = run_case("TC_E_04_CS", variables={"AuthCacheCtrlr.Enabled": "false"})
    assert len(requests(result, "ClearCache")) == 1


def test_a_station_without_a_cache_is_not_asked_to_clear_it():
    result = run_case("TC_E_04_CS", simulator="minimal")
    assert (result.verdict, requests(result, "ClearCache")) == ("pass", [])
