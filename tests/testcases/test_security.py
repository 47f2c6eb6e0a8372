"""Planted faults of TLS, passwords, certificates and network profiles fail their case at the right step."""

import pytest
from simulated import explained, run_case, run_cases

from octt.campaign.embedded import Simulation
from octt.simulator.personality import personality


@pytest.mark.parametrize(
    ("case", "simulator", "fault", "step", "path"),
    [
        ("TC_A_01_CS", "ac", "password-in-hex-after-reset", "1", "credentials"),
        ("TC_A_04_CS", "tls", "one-cipher-suite", "1", "offered_suites"),
        ("TC_A_04_CS", "mtls", "one-cipher-suite", "1", "offered_suites"),
        ("TC_A_05_CS", "tls", "accepts-any-certificate", "5", "accepted"),
        ("TC_A_06_CS", "tls", "accepts-old-tls", "1", "accepted"),
        ("TC_A_07_CS", "mtls", "weak-key", "4", "certificate"),
        ("TC_A_07_CS", "mtls", "certificate-names-model", "4", None),
        ("TC_A_09_CS", "ac", "keeps-old-password", "3", "credentials"),
        ("TC_A_11_CS", "mtls", "weak-key", "1", "csr"),
        ("TC_A_11_CS", "mtls", "keeps-old-certificate", "1", "certificate"),
        ("TC_A_19_CS", "ac", "falls-back-to-plain", "16", None),
        ("TC_A_23_CS", "mtls", "repeats-csr-at-once", "6", None),
        ("TC_B_46_CS", "ac", "one-attempt-only", "7", "endpoint"),
        ("TC_B_46_CS", "ac", "one-attempt-too-many", "8", "endpoint"),
        ("TC_B_47_CS", "mtls", "fallback-root-for-new-csms", "7", "accepted"),
        ("TC_B_49_CS", "ac", "one-attempt-too-many", "9", "endpoint"),
        ("TC_B_50_CS", "tls", "ignores-new-root", "7", "endpoint"),
        ("TC_B_57_CS", "ac", "back-off-never-doubles", "7", None),
        ("TC_M_07_CS", "ac", "installs-refused-root", "4", "certificateHashDataChain"),
        ("TC_M_20_CS", "ac", "keeps-deleted-root", "4", "certificateHashDataChain"),
        ("TC_M_30_CS", "mtls", "ignores-new-root", "3", "accepted"),
        ("TC_M_30_CS", "mtls", "keeps-fallback-root", "7", "certificateHashDataChain"),
    ],
)
def test_a_fault_fails_its_case_at_its_step(case, simulator, fault, step, path):
    result = run_case(case, simulator=simulator, faults=(fault,))
    first = next((each for each in result.findings if each.severity == "fail" and not each.rule), None)
    assert first and (first.step, first.path) == (step, path), explained(result)


@pytest.mark.parametrize("simulator", ["tls", "mtls"])
def test_a_station_that_drops_a_bad_certificate_and_never_says_so(simulator):
    result = run_case("TC_A_05_CS", simulator=simulator, faults=("no-invalid-certificate-event",))
    assert result.verdict == "fail"
    assert {each.step for each in result.findings} == {"10"}, explained(result)
    assert "SecurityEventNotificationRequest did not come" in result.findings[0].message
    assert any(entry.get("refused") and entry["offered_suites"] for entry in result.entries)


def test_only_the_wildcard_certificate_is_blamed_on_a_station_that_takes_it():
    result = run_case("TC_A_05_CS", simulator="mtls", faults=("accepts-wildcard-certificate",))
    assert [each.expected for each in result.findings] == ["it hangs up on the wildcard certificate"]


def test_a_station_that_does_not_reconnect_for_a_new_password_fails_and_gets_its_old_one_back():
    results = run_cases(["TC_A_09_CS", "TC_A_01_CS"], Simulation("ac", ("stays-connected-after-new-password",)))
    changed, later = results.values()
    assert [(each.severity, each.step) for each in changed.findings] == [("fail", "3")], explained(changed)
    assert later.verdict == "pass", explained(later)


def test_a_station_that_never_comes_back_with_its_new_certificate_fails():
    result = run_case("TC_A_11_CS", simulator="mtls", faults=("loses-certificate-on-renewal",))
    assert (result.verdict, result.findings[0].step) == ("fail", "1"), explained(result)


def test_an_openssl_without_old_tls_makes_the_case_inconclusive(monkeypatch):
    monkeypatch.setattr("octt.link.tls_server._shakes_hands", lambda _: False)
    result = run_case("TC_A_06_CS", simulator="tls")
    assert result.verdict == "inconclusive"
    assert "cannot offer a TLS version below 1.2" in result.findings[0].message


@pytest.mark.parametrize("simulator", ["ac", "tls"])
def test_no_password_reaches_the_trace(simulator, monkeypatch):
    monkeypatch.setattr("secrets.token_hex", lambda _: "n3wpassw0rd" * 4)
    results = run_cases(["TC_A_09_CS", "TC_A_10_CS", "TC_A_01_CS"], Simulation(simulator)).values()
    assert [each.verdict for each in results] == ["pass"] * 3
    recorded = str([(each, each.entries) for each in results])
    assert "n3wpassw0rd" not in recorded and "0123456789abcdef" not in recorded


def test_a_signing_request_that_gets_no_certificate_is_ended_by_a_reset(own_case):
    result = own_case("""
        main:
          - {send: TriggerMessage, with: {requestedMessage: SignChargingStationCertificate}}
          - {expect: SignCertificate, reply: {status: Accepted}}
    """)
    assert result.verdict == "pass" and any('"Reset"' in entry.get("frame", "") for entry in result.entries)


@pytest.mark.parametrize(
    ("case", "simulator"), [("TC_A_04_CS", "tls"), ("TC_A_06_CS", "tls"), ("TC_A_07_CS", "mtls"), ("TC_A_09_CS", "tls")]
)
def test_connectors_may_be_unavailable_first_after_a_boot(case, simulator, monkeypatch):
    monkeypatch.setitem(personality(simulator).traits, "unavailable_at_boot", True)
    result = run_case(case, simulator=simulator)
    assert result.verdict == "pass" and "Unavailable" in str(result.entries), explained(result)


@pytest.mark.parametrize(("case", "simulator"), [("TC_A_20_CS", "ac"), ("TC_A_22_CS", "tls")])
def test_a_profile_refused_for_its_slot_proves_nothing(case, simulator):
    result = run_case(case, simulator=simulator, faults=("refuses-unlisted-slot",))
    assert result.verdict == "inconclusive", explained(result)
    assert "values.configuration_slots" in result.findings[0].message
