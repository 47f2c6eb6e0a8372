"""Planted faults of tokens and transactions fail their case at the step that is about them."""

import pytest
from simulated import explained, failures, run_case, run_cases

from octt.campaign.embedded import Simulation


@pytest.mark.parametrize("how", ["local", "remote"])
def test_stop_authorized_where_charging_state_changed_is_due(how):
    result = run_case("TC_E_22_CS", faults=("stop-authorized-for-ev-suspend",), values={"authorization": how})
    assert result.verdict == "fail"
    assert failures(result) == [("1", "triggerReason")], explained(result)
    assert (result.findings[0].expected, result.findings[0].actual) == ("ChargingStateChanged", "StopAuthorized")


@pytest.mark.parametrize(
    ("case", "fault", "step", "path"),
    [
        ("TC_E_05_CS", "generic-reason-for-ev-timeout", "1", "triggerReason"),
        ("TC_E_39_CS", "generic-reason-for-ev-timeout", "1", "triggerReason"),
        ("TC_E_39_CS", "early-ev-timeout", "1", None),
        ("TC_E_25_CS", "always-unlocks", "2", None),
        ("TC_E_31_CS", "denies-queued-messages", "2", "messagesInQueue"),
        ("TC_E_29_CS", "denies-queued-messages", "4", "messagesInQueue"),
        ("TC_E_33_CS", "denies-queued-messages", "4", "messagesInQueue"),
        ("TC_E_40_CS", "no-offline-flag", "3", "offline"),
        ("TC_E_43_CS", "no-offline-flag", "1", "offline"),
        ("TC_E_41_CS", "retries-without-waiting", "5", None),
        ("TC_E_51_CS", "retries-without-waiting", "5", None),
        ("TC_C_02_CS", "starts-on-refused-token", "2", None),
        ("TC_C_04_CS", "any-token-stops", "2", None),
        ("TC_C_32_CS", "cache-lost-at-boot", "post", None),
        ("TC_C_41_CS", "asks-before-group-stop", "4", None),
        ("TC_C_37_CS", "clear-cache-keeps-tokens", "3", None),
    ],
)
def test_a_fault_fails_its_step(case, fault, step, path):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail", explained(result)
    of_steps = [(each.step, each.path) for each in result.findings if each.severity == "fail" and not each.rule]
    assert of_steps[0] == (step, path), explained(result)


@pytest.mark.parametrize("case", ["TC_E_29_CS", "TC_E_33_CS"])
def test_a_lone_event_that_is_not_counted_as_queued_is_inconclusive(case):
    result = run_case(case, faults=("denies-queued-messages",), values={"tx_updated_interval": 4})
    assert result.verdict == "inconclusive", explained(result)
    assert "retry_backoff_wait_minimum" in explained(result)


def test_a_token_in_the_local_list_does_not_outlast_its_case():
    """Left in the list, it would let the station start without asking."""
    results = run_cases(["TC_E_43_CS", "TC_E_52_CS"], Simulation())
    assert [each.verdict for each in results.values()] == ["pass", "pass"], explained(results["TC_E_52_CS"])


@pytest.mark.parametrize(("faults", "verdict"), [((), "pass"), (("generic-reason-for-ev-timeout",), "fail")])
def test_the_mandatory_timeout_case_judges_a_station_without_the_stop_point_authorized(faults, verdict):
    result = run_case(
        "TC_E_39_CS", simulator="minimal", variables={"TxCtrlr.TxStopPoint": "EVConnected"}, faults=faults
    )
    assert result.verdict == verdict, explained(result)
