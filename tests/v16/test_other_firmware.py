"""What real charge points do otherwise than the simulated one."""

import json

import pytest
from simulated import explained, failures, run_case
from wires import on, setting

IDLE = {"connectorId": 0, "errorCode": "NoError", "status": "Available"}


def sent(result, action):
    frames = (json.loads(each["frame"]) for each in result.entries if "frame" in each)
    return [each[3] for each in frames if each[0] == 2 and each[2] == action]


def queued_first(*statuses):
    """The statuses of the time offline come before the transaction's start, which is the second of the case."""

    def change(frame):
        payloads = [{"connectorId": 1, "errorCode": "NoError", "status": each} for each in statuses]
        return [*([2, f"queued-{n}", "StatusNotification", each] for n, each in enumerate(payloads)), frame]

    return on("StartTransaction", change, nth=2)


@pytest.mark.parametrize("name", ["TC_037_2_CS", "TC_037_3_CS"])
def test_a_status_that_one_step_has_passed_over_is_not_the_next_steps(name):
    result = run_case(name, wire=queued_first("Preparing", "Charging"))
    assert result.verdict == "pass", explained(result)


def test_a_missing_key_is_named():
    def drop(frame):
        keys = frame[-1].get("configurationKey", [])
        keys[:] = [each for each in keys if each["key"] != "ConnectorPhaseRotation"]

    result = run_case("TC_019_CS", wire=on("GetConfigurationResponse", drop))
    assert failures(result) == [("4", "configurationKey")]
    assert result.findings[0].expected == "the required keys, among them ConnectorPhaseRotation"


def test_the_list_can_be_stored_again_before_it_is_emptied():
    """One that keeps the version of a list that it could not store."""
    result = run_case("TC_043_3_CS", wire=setting("GetLocalListVersionResponse", listVersion=2))
    assert "The local authorization list could not be emptied." not in [each.message for each in result.findings]
    assert sent(result, "SendLocalList")[-1] == {"listVersion": 3, "updateType": "Full"}


def test_an_idle_connectors_repeated_status_does_not_end_an_authorization():
    """One whose authorization outlasts the fault."""
    statuses = []

    def add(frame):
        statuses.append(frame[3]["status"])
        if statuses[-2:] == ["Faulted", "Available"]:
            frame[3]["status"] = "Preparing"
        return [frame, [2, "idle", "StatusNotification", IDLE]] if statuses[-1] == "Faulted" else None

    result = run_case("TC_024_CS", wire=on("StatusNotification", add))
    assert sent(result, "Reset")
    assert not [each for each in result.findings if "did not become idle" in each.message]


def test_a_negative_limit_is_not_the_charge_points_own():
    def unlimited(frame):
        frame[-1]["chargingSchedule"]["chargingSchedulePeriod"] = [{"startPeriod": 0, "limit": -1}]

    result = run_case("TC_056_CS", wire=on("GetCompositeScheduleResponse", unlimited))
    assert result.verdict == "fail", explained(result)


def test_a_charge_point_that_stays_unavailable_as_a_whole_is_reset_for_the_next_case():
    def add(frame):
        return [frame, [2, "out", "StatusNotification", IDLE | {"status": "Unavailable"}]]

    result = run_case("TC_003_CS", wire=on("StopTransaction", add))
    assert sent(result, "Reset")
