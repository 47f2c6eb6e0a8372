"""Planted faults of a CSMS fail their case at the step that is about them."""

import json

import pytest
from simulated import explained, failures, run_case, run_cases
from wires import setting

from octt.campaign.embedded import Rig
from octt.simulator.habits import Habits


def first_failure(case, fault):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail", explained(result)
    return next(each for each in result.findings if each.severity == "fail")


def frames(result, sender, kind=2):
    sent = (json.loads(each["frame"]) for each in result.entries if each["from"] == sender and "frame" in each)
    return [frame for frame in sent if frame[0] == kind]


def test_a_percent_encoded_identity_is_not_decoded():
    result = run_case("TC_A_06_CSMS", faults=("identity-not-decoded",))
    assert failures(result)[0] == ("8", None)
    assert "HTTP 404" in result.findings[0].message
    assert result.entries[0]["url"].endswith("/TLS%2B2")


def test_a_boot_is_answered_with_wrong_types():
    finding = first_failure("TC_B_01_CSMS", "boot-answer-has-wrong-types")
    assert (finding.step, finding.path) == ("1", "interval")


def test_the_wrong_evse_is_triggered():
    finding = first_failure("TC_F_24_CSMS", "triggers-wrong-evse")
    assert (finding.step, finding.path, finding.expected, finding.actual) == ("3", "evse.id", 1, 2)


@pytest.mark.parametrize(
    ("case", "fault", "step", "words"),
    [
        ("TC_A_01_CSMS", "turns-stations-away", "2", "HTTP 403"),
        ("TC_A_02_CSMS", "accepts-wrong-username", "2", "wrong user name"),
        ("TC_A_03_CSMS", "accepts-wrong-password", "2", "wrong password"),
        ("TC_A_04_CSMS", "lacks-rsa-suites", "3", "TLS_RSA_WITH_AES_128_GCM_SHA256"),
        ("TC_A_04_CSMS", "has-weak-server-key", "3", "1024 bits"),
        ("TC_A_04_CSMS", "has-wrong-common-name", "3", "Back office"),
        ("TC_A_06_CSMS", "allows-old-tls", "2", "TLS 1.1"),
        ("TC_A_08_CSMS", "accepts-any-client", "4", "unknown"),
        ("TC_A_09_CSMS", "forgets-new-password", "4", "HTTP 401"),
        ("TC_A_10_CSMS", "adopts-rejected-password", "4", "HTTP 401"),
        ("TC_A_19_CSMS", "allows-lower-profile", "11", "old security profile"),
        ("TC_B_30_CSMS", "serves-pending-station", "4", "CALLRESULT"),
    ],
)
def test_faults_of_admission(case, fault, step, words):
    finding = first_failure(case, fault)
    assert finding.step == step
    assert words in finding.message


@pytest.mark.parametrize("case", ["TC_A_02_CSMS", "TC_A_03_CSMS", "TC_A_06_CSMS", "TC_A_08_CSMS"])
def test_turning_everybody_away_passes_no_case_about_refusals(case):
    assert run_case(case, faults=("turns-stations-away",)).verdict in ("fail", "inconclusive")


def test_every_kind_of_invalid_client_certificate_is_presented():
    flaws = ["unknown", "expired", "future", "wrong-name"]
    result = run_case("TC_A_08_CSMS", values={"invalid_client_certificates": flaws})
    assert result.verdict == "pass", explained(result)
    assert [each["refused"] == "http" for each in result.entries if "refused" in each] == [False, False, False, True]


def test_a_changed_password_is_put_back_and_never_shown():
    results = run_cases(["TC_A_09_CSMS", "TC_A_01_CSMS"])
    assert [each.verdict for each in results.values()] == ["pass", "pass"]
    requests = frames(results["TC_A_09_CSMS"], "csms")
    assert [frame[3]["setVariableData"][0]["attributeValue"] for frame in requests] == ["[redacted]"] * 2
    asked = [each["action"]["args"]["payload"] for each in results["TC_A_09_CSMS"].entries if "action" in each]
    assert [each["setVariableData"][0]["attributeValue"] for each in asked] == ["[redacted]"] * 2


def test_a_lost_password_change_does_not_lock_out_the_next_case():
    results = run_cases(["TC_A_09_CSMS", "TC_B_01_CSMS"], Rig(faults=("forgets-new-password",)))
    assert [each.verdict for each in results.values()] == ["fail", "pass"]


def test_a_pending_station_boots_early_when_it_is_triggered():
    result = run_case("TC_B_02_CSMS", habits=Habits(chatters=True))
    assert result.verdict == "pass", explained(result)
    boots = [frame[3]["reason"] for frame in frames(result, "station") if frame[2] == "BootNotification"]
    assert boots == ["PowerUp", "Triggered"]


def test_a_rejected_station_is_not_triggered():
    result = run_case("TC_B_31_CSMS", wire=setting("BootNotificationResponse", status="Rejected"))
    assert result.verdict == "inconclusive"
    assert not frames(result, "csms")


def test_events_of_an_offline_transaction_come_out_of_order():
    events = [frame[3] for frame in frames(run_case("TC_E_31_CSMS"), "station") if frame[2] == "TransactionEvent"]
    assert [each["seqNo"] for each in events] == [0, 1, 2, 5, 3, 4]
    assert len({each["transactionInfo"]["transactionId"] for each in events}) == 1
    assert sorted(events, key=lambda each: each["timestamp"]) == sorted(events, key=lambda each: each["seqNo"])


def test_a_pass_without_the_manual_validation_says_so():
    result = run_case("TC_B_06_CSMS", values={"confirms_by_operator": False})
    assert result.verdict == "pass"
    assert ["confirms_by_operator" in each.message for each in result.findings] == [True]
