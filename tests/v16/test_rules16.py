"""What OCPP 1.6 spells and allows otherwise than 2.0.1, and that a case's trace alone shows nothing new."""

import json

import pytest
from simulated import cases_of, failures, run_case, run_cases

from octt.engine.inspection import inspect_trace
from octt.v16.message_set import authorization_key, password_forms
from octt.v16.version import OCPP_16


def rules():
    return OCPP_16.general_rules(OCPP_16.schemas(), 4)


def judged(action, payload, sender="station"):
    return rules().frame(sender, json.dumps([2, "1", action, payload]), 0, 1)


@pytest.mark.parametrize(("payload", "code"), [({}, "OccurenceConstraintViolation"), ([], "FormationViolation")])
def test_a_refusal_is_spelt_as_in_table_7(payload, code):
    assert judged("Authorize", payload).refusal.code == code


@pytest.mark.parametrize("unit", ["Celcius", "Celsius"])
def test_both_spellings_and_any_fraction_of_a_second_are_valid(unit):
    values = [{"timestamp": "2026-01-01T00:00:00.123456Z", "sampledValue": [{"value": "1", "unit": unit}]}]
    assert judged("MeterValues", {"connectorId": 0, "meterValue": values}).breaches == []


@pytest.mark.parametrize(("limit", "broken"), [(21.4, []), (21.45, ["decimal"])])
def test_a_limit_has_one_decimal(limit, broken):
    schedule = {"chargingRateUnit": "A", "chargingSchedulePeriod": [{"startPeriod": 0, "limit": limit}]}
    profile = {"chargingProfileId": 1, "stackLevel": 0, "chargingProfilePurpose": "TxDefaultProfile"}
    profile |= {"chargingProfileKind": "Relative", "chargingSchedule": schedule}
    found = judged("SetChargingProfile", {"connectorId": 0, "csChargingProfiles": profile}, "csms").breaches
    assert [each.rule for each in found] == broken


def test_an_authorization_key_may_be_any_bytes():
    digits = "00ff" * 10
    assert password_forms(digits)[0].encode(errors="surrogateescape") == b"\x00\xff" * 10
    assert authorization_key(digits) == digits
    assert authorization_key("0123456789abcdef") == b"0123456789abcdef".hex()


@pytest.mark.parametrize(
    ("case", "fault", "step"),
    [
        ("TC_061_1_CS", "keeps-cache", "7"),
        ("TC_068_CS", "stops-for-any-tag", "1"),
        ("TC_013_CS", "forgets-inoperative", "9"),
        ("TC_023_4_CS", "ignores-refusal", "3"),
        ("TC_037_3_CSMS", "trusts-started-tag", "2"),
    ],
)
def test_a_planted_fault_fails_its_case(case, fault, step):
    assert step in [found for found, _ in failures(run_case(case, faults=(fault,)))]


def test_the_trace_of_a_passing_case_has_no_finding_on_its_own():
    for name, result in run_cases(cases_of("CS", "1.6")).items():
        found = [each for each in inspect_trace(enumerate(result.entries, 1), rules()) if each.sender == "station"]
        assert found == [], name
