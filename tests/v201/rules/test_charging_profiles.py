"""The rules about charging profiles: on planted faults, and on traces that no simulator gives."""

import json

import pytest
from simulated import explained, run_case

from octt.engine.inspection import inspect_trace
from octt.protocol.schemas import load_schemas
from octt.v201.message_set import MESSAGES
from octt.v201.rules.general import Rules201

NOW = "2026-01-01T12:00:00Z"
ALL = {"chargingLimitSource": ["CSO"]}


@pytest.mark.parametrize(
    ("fault", "case", "rule"),
    [
        ("accepts-any-profile", "TC_K_11_CS", "profile-accepted"),
        ("keeps-rejected-profile", "TC_K_16_CS", "profile-reported"),
        ("never-replaces-profile", "TC_K_04_CS", "profile-reported"),
        ("profiles-lost-at-reboot", "TC_K_13_CS", "profile-reported"),
        ("clear-always-accepted", "TC_K_08_CS", "profile-cleared"),
        ("clears-every-profile", "TC_K_06_CS", "profile-reported"),
        ("profile-report-ignores-evse", "TC_K_29_CS", "profile-reported"),
        ("profile-report-lacks-tbc", "TC_K_31_CS", "profile-report"),
        ("composite-ignores-maximum", "TC_K_41_CS", "composite-schedule"),
        ("lowest-stack-level-leads", "TC_K_40_CS", None),
        ("ignores-profile-validity", "TC_K_21_CS", None),
        ("ignores-profile-validity", "TC_K_22_CS", None),
        ("default-profile-on-every-evse", "TC_K_01_CS", None),
        ("ignores-remote-start-profile", "TC_K_37_CS", None),
        ("profile-change-ends-transaction", "TC_K_28_CS", None),
        ("external-limit-from-cso", "TC_K_52_CS", "external-limit"),
        ("profile-starts-late", "TC_K_60_CSMS", "profile-sent"),
        ("drops-profile-criteria", "TC_K_52_CSMS", "profile-criteria"),
    ],
)
def test_a_planted_fault_fails_its_case(fault, case, rule):
    result = run_case(case, simulator="csms" if case.endswith("CSMS") else "ac", faults=(fault,))
    assert rule in [each.rule for each in result.findings if each.severity == "fail"], explained(result)


@pytest.mark.parametrize("case", ["TC_K_37_CS", "TC_K_60_CS"])
def test_the_clean_up_shows_a_profile_that_outlasts_its_transaction(case):
    result = run_case(case, faults=("tx-profile-outlasts-transaction",))
    assert [each.reference for each in result.run_findings] == ["K02.FR.05"]


def test_a_wrong_schedule_is_shown_in_words_and_drawn_beside_the_right_one():
    right, wrong = (run_case("TC_K_40_CS", faults=faults) for faults in ((), ("lowest-stack-level-leads",)))
    (finding,) = (each for each in wrong.findings if each.rule is None)
    assert finding.expected.startswith("7 A on 3 phases from 0 s; 9 A on 3 phases from 96 s")
    assert finding.actual.startswith("6 A on 3 phases from 0 s; 8 A on 3 phases from 96 s")
    for result, limits in ((right, [7, 9, 8, 10, 10]), (wrong, [6, 8, 10, 10])):
        expected, reported = result.plots[0].series
        assert [limit for _, limit in expected.points] == [7, 9, 8, 10, 10]
        assert [limit for _, limit in reported.points] == limits


def profile(number=1, limit=6, purpose="TxDefaultProfile", schedule=(), **fields):
    periods = [{"startPeriod": 0, "limit": limit}]
    own = {"id": 1, "startSchedule": NOW, "chargingRateUnit": "A", "chargingSchedulePeriod": periods} | dict(schedule)
    head = {"id": number, "stackLevel": 0, "chargingProfilePurpose": purpose, "chargingProfileKind": "Absolute"}
    return head | {"chargingSchedule": [{key: value for key, value in own.items() if value is not None}]} | fields


def asks(action, request, status, **answer):
    return [("csms", action, request, status and {"status": status, **answer})]


def sets(sent, evse_id=1, status="Accepted"):
    return asks("SetChargingProfile", {"evseId": evse_id, "chargingProfile": sent}, status)


def lists(*profiles, evse_id=1):
    report = {"requestId": 7, "chargingLimitSource": "CSO", "evseId": evse_id, "chargingProfile": list(profiles)}
    request = {"requestId": 7, "chargingProfile": ALL}
    reports = [("station", "ReportChargingProfiles", report, {})] if profiles else []
    return asks("GetChargingProfiles", request, "Accepted" if profiles else "NoProfiles") + reports


def clears(status):
    return asks("ClearChargingProfile", {"chargingProfileId": 1}, status)


def composite(limit, **fields):
    request = {"evseId": 1, "duration": 60, "chargingRateUnit": "A"}
    schedule = request | {"scheduleStart": NOW, "chargingSchedulePeriod": [{"startPeriod": 0, "limit": limit}]}
    return asks("GetCompositeSchedule", request, "Accepted", schedule=schedule | fields)


def starts(sent):
    request = {"remoteStartId": 5, "idToken": {"idToken": "A", "type": "Central"}, "chargingProfile": sent}
    return asks("RequestStartTransaction", request, "Accepted")


def ends():
    event = {"eventType": "Ended", "timestamp": NOW, "triggerReason": "StopAuthorized", "seqNo": 4}
    return [("station", "TransactionEvent", event | {"transactionInfo": {"transactionId": "t"}}, {})]


HEARTBEAT = [("station", "Heartbeat", {}, {"currentTime": NOW})]
OWN = profile(2, 10, "TxProfile", transactionId="t")
BRIEF = profile(schedule={"duration": 600})
RELATIVE = {"chargingProfileKind": "Relative", "schedule": {"startSchedule": None}}


def broken(exchanges):
    """An exchange without an answer is left to time out."""
    entries, at = [], 0
    for number, (sender, action, request, answer) in enumerate(exchanges):
        entries.append({"t": at, "from": sender, "frame": json.dumps([2, str(number), action, request])})
        other = "csms" if sender == "station" else "station"
        if answer is not None:
            entries.append({"t": at + 0.1, "from": other, "frame": json.dumps([3, str(number), answer])})
        at += 1 if answer is not None else 100
    findings = inspect_trace(enumerate(entries, 1), Rules201(load_schemas(MESSAGES), 4))
    return [(each.rule, each.reference) for each in findings if each.rule.startswith(("profile", "composite"))]


@pytest.mark.parametrize(
    "exchanges",
    [
        lists(profile()),
        clears("Accepted"),
        sets(profile()) + sets(profile(limit=10)) + lists(profile(limit=10)),
        sets(profile()) + lists(profile(validFrom=NOW, schedule={"startSchedule": "2026-01-01T13:00:00.4+01:00"})),
        sets(profile()) + sets(profile(limit=10), status=None) + lists(profile(limit=10)),
        sets(BRIEF) + lists(),
        sets(OWN) + lists(),
        lists() + starts(profile(2, 6, "TxProfile", **RELATIVE)) + lists(profile(2, 6, "TxProfile", **RELATIVE)),
        sets(profile()) + composite(32),
        lists() + sets(profile()) + composite(5),
        lists() + sets(profile()) + sets(OWN) + composite(10),
        sets(profile(validTo=NOW)) + sets(profile(2, validFrom=NOW)),
        sets(profile(), status="Rejected") + sets(profile(2)),
    ],
)
def test_what_is_legal_or_cannot_be_known(exchanges):
    assert broken(exchanges) == []


@pytest.mark.parametrize(
    ("exchanges", "rule", "reference"),
    [
        (sets(profile()) + sets(profile(2), 0), "profile-accepted", "K01.FR.52"),
        (sets(profile(), 0) + sets(profile(2)), "profile-accepted", "K01.FR.53"),
        (ends() + sets(OWN), "profile-accepted", "K01.FR.09"),
        (sets(profile()) + clears("Unknown"), "profile-cleared", "K10.FR.03"),
        (lists() + clears("Accepted"), "profile-cleared", "K10.FR.01"),
        (HEARTBEAT + sets(BRIEF) + lists(), "profile-reported", "K09.FR.06"),
        (lists() + sets(profile()) + clears("Accepted") + lists(profile()), "profile-reported", "K09.FR.06"),
        (sets(profile()) + lists(profile(), profile()), "profile-reported", "K01.FR.05"),
        (sets(profile()) + lists(BRIEF), "profile-reported", "Part 2, K09.FR.04 to K09.FR.06"),
        (sets(OWN) + ends() + lists(OWN), "profile-reported", "K02.FR.05"),
        (lists() + sets(profile()) + composite(6.1), "composite-schedule", "K08.FR.04"),
        (lists() + sets(profile()) + composite(10**400), "composite-schedule", "K08.FR.04"),
        (composite(6, evseId=2), "composite-schedule", "Part 2, K08"),
        (sets(profile(purpose="TxProfile")), "profile-sent", "K01.FR.03"),
        (sets(profile()) + sets(profile(2)), "profile-sent", "K01.FR.06"),
        (sets(profile(purpose="ChargingStationExternalConstraints"), 0), "profile-sent", "K01.FR.22"),
        (sets(profile(chargingSchedule=profile()["chargingSchedule"] * 2)), "profile-sent", "K01.FR.34"),
        (sets(profile(purpose="ChargingStationMaxProfile", **RELATIVE), 0), "profile-sent", "K01.FR.38"),
        (sets(OWN) + sets(OWN | {"id": 3}), "profile-sent", "K01.FR.39"),
        (sets(profile(schedule={"startSchedule": None})), "profile-sent", "K01.FR.40"),
        (sets(profile(chargingProfileKind="Relative")), "profile-sent", "K01.FR.41"),
        (sets(profile(chargingProfileKind="Recurring")), "profile-sent", "K01.FR.60"),
        (starts(profile()), "profile-sent", "K05.FR.02"),
        (starts(OWN), "profile-sent", "F01.FR.11"),
        (asks("ClearChargingProfile", {}, "Unknown"), "profile-criteria", "K10.FR.02"),
    ],
)
def test_what_breaks_a_rule(exchanges, rule, reference):
    assert broken(exchanges) == [(rule, reference)]
