"""The model's rules on transfers, profiles and a central system's answers, each with a control."""

import json

import pytest
from simulated import failures, run_case, run_cases

from octt.campaign.embedded import Simulation
from octt.v16.version import OCPP_16

NOW = "2026-01-01T00:00:00Z"
BOOT = (
    "station",
    "BootNotification",
    {"chargePointVendor": "v", "chargePointModel": "m"},
    {"status": "Accepted", "currentTime": NOW, "interval": 60},
)


def broken(*exchanges, pace=1):
    """An answer is a payload, an error code, or None."""
    rules, found = OCPP_16.general_rules(OCPP_16.schemas(), 4), []
    for number, (sender, action, request, answer) in enumerate([BOOT, *exchanges]):
        at, other = number * pace, "csms" if sender == "station" else "station"
        found += rules.frame(sender, json.dumps([2, str(number), action, request]), at, 2 * number).breaches
        if answer is not None:
            frame = [4, str(number), answer, "", {}] if isinstance(answer, str) else [3, str(number), answer]
            found += rules.frame(other, json.dumps(frame), at, 2 * number + 1).breaches
    return [each.rule for each in [*found, *rules.conclude(at + pace)]]


@pytest.mark.parametrize(
    ("retries", "statuses", "is_legal"),
    [
        (0, "Downloading Downloading Downloaded Installing Installed Installed", True),
        (1, "Downloading DownloadFailed Downloading Downloaded", True),
        (0, "Downloading DownloadFailed Downloading", False),
        (1, "Downloading DownloadFailed Installing", False),
        (1, "Downloading Downloaded Installing Installed Downloading", False),
    ],
)
def test_an_update_goes_forward_except_for_a_retry(retries, statuses, is_legal):
    order = ("csms", "UpdateFirmware", {"location": "ftp://x/y", "retrieveDate": NOW, "retries": retries}, {})
    reports = [("station", "FirmwareStatusNotification", {"status": each}, {}) for each in statuses.split()]
    assert broken(order, *reports) == ([] if is_legal else ["transfer-status"])


def start(connector_id, given, status="Accepted"):
    request = {"connectorId": connector_id, "idTag": "A", "meterStart": 0, "timestamp": NOW}
    return "station", "StartTransaction", request, {"transactionId": given, "idTagInfo": {"status": status}}


@pytest.mark.parametrize(("second", "found"), [(8, False), (7, True)])
def test_two_transactions_get_two_ids(second, found):
    assert ("transaction-id" in broken(start(1, 7), start(2, second))) == found


@pytest.mark.parametrize(("status", "found"), [("Blocked", False), ("Accepted", True)])
def test_a_start_is_checked_like_an_authorize(status, found):
    refusal = ("station", "Authorize", {"idTag": "a"}, {"idTagInfo": {"status": "Blocked"}})
    assert ("id-tag-info" in broken(refusal, start(1, 7, status))) == found


@pytest.mark.parametrize(
    ("action", "request_", "answer", "pace", "found"),
    [
        ("Heartbeat", {}, "NotSupported", 1, ["central-answer"]),
        ("Heartbeat", {}, None, 31, ["central-answer"]),
        ("Heartbeat", {}, None, 5, []),
        ("FirmwareStatusNotification", {"status": "Installed"}, "NotSupported", 1, []),
        ("FirmwareStatusNotification", {"status": "Installed"}, "InternalError", 1, ["central-answer"]),
    ],
)
def test_a_valid_request_gets_a_result(action, request_, answer, pace, found):
    rules = broken(("station", action, request_, answer), pace=pace)
    assert [each for each in rules if each != "statuses-after-boot"] == found


@pytest.mark.parametrize(
    ("case", "fault"),
    [
        ("TC_056_CS", "forgets-profiles"),
        ("TC_073_CS", "forgets-key-at-reboot"),
        ("TC_081_CS", "ignores-firmware-signature"),
        ("TC_073_CSMS", "forgets-new-key"),
    ],
)
def test_a_planted_fault_fails_its_case(case, fault):
    assert failures(run_case(case, faults=(fault,)))


@pytest.mark.parametrize(
    ("case", "undoing"), [("TC_056_CS", "ClearChargingProfile"), ("TC_075_2_CS", "DeleteCertificate")]
)
def test_the_clean_up_removes_what_the_case_installed(case, undoing):
    result = run_case(case)
    frames = [json.loads(each["frame"]) for each in result.entries if "frame" in each]
    last = [each for each in frames if each[0] == 2 and each[2] == undoing][-1]
    assert last[3] != {}
    assert [3, last[1], {"status": "Accepted"}] in frames
    assert result.findings == []


@pytest.mark.parametrize("simulator", ["tls", "mtls"])
def test_a_downgrade_that_was_accepted_is_put_back(simulator):
    simulation = Simulation(simulator, faults=("accepts-lower-profile",), ocpp="1.6")
    results = run_cases(["TC_084_CS", "TC_086_CS"], simulation)
    assert [each.verdict for each in results.values()] == ["fail", "pass"]
