"""Cases about a CSMS's tokens, transactions and meter values give the right verdict on a bench that is not ideal."""

import json

import pytest
from simulated import explained, failures, run_case
from wires import on, setting

from octt.simulator.habits import Habits


@pytest.mark.parametrize("case", ["TC_C_47_CSMS", "TC_C_49_CSMS"])
@pytest.mark.parametrize(
    "info",
    [
        {"status": "Unknown"},
        {"status": "Accepted"},
        {"status": "Accepted", "groupIdToken": {"idToken": "GROUP001", "type": "Central"}},
        {"status": "Blocked", "groupIdToken": {"idToken": "MASTERPASS", "type": "Central"}},
    ],
)
def test_a_csms_that_does_not_name_the_master_pass_fails(case, info):
    result = run_case(case, wire=setting("AuthorizeResponse", nth=3, idTokenInfo=info))
    assert failures(result)[0][0] == "2", explained(result)


@pytest.mark.parametrize("case", ["TC_C_47_CSMS", "TC_C_49_CSMS"])
def test_the_event_of_a_master_pass_needs_its_group_too(case):
    def without_group(frame):
        if frame[2].get("idTokenInfo", {}).get("groupIdToken", {}).get("idToken") == "MASTERPASS":
            del frame[2]["idTokenInfo"]["groupIdToken"]

    result = run_case(case, wire=on("TransactionEventResponse", without_group))
    assert set(failures(result)) == {("4", "idTokenInfo.groupIdToken.idToken")}, explained(result)


@pytest.mark.parametrize("case", ["TC_C_47_CSMS", "TC_C_49_CSMS"])
def test_the_group_of_a_master_pass_is_compared_without_case(case):
    info = {"status": "Accepted", "groupIdToken": {"idToken": "masterpass", "type": "Central"}}
    result = run_case(case, wire=setting("AuthorizeResponse", nth=3, idTokenInfo=info))
    assert (result.verdict, result.findings) == ("pass", []), explained(result)


@pytest.mark.parametrize("case", ["TC_E_29_CSMS", "TC_E_31_CSMS", "TC_E_33_CSMS"])
def test_a_csms_may_ask_after_an_earlier_transaction_when_the_station_returns(case):
    wire = setting("GetTransactionStatus", nth=1, transactionId="earlier")
    result = run_case(case, habits=Habits(chatters=True), wire=wire)
    assert result.verdict == "pass", explained(result)
    ours = [json.loads(each["frame"]) for each in result.entries if each["from"] == "station" and "frame" in each]
    earlier, *_, asked = [frame[2] for frame in ours if frame[0] == 3 and "messagesInQueue" in frame[2]]
    assert earlier == {"ongoingIndicator": False, "messagesInQueue": False}  # E14.FR.01
    assert asked["messagesInQueue"] is True


@pytest.mark.parametrize(("case", "step"), [("TC_E_29_CSMS", "3"), ("TC_E_30_CSMS", "1"), ("TC_E_31_CSMS", "7")])
def test_asking_only_after_another_transaction_fails(case, step):
    result = run_case(case, wire=setting("GetTransactionStatus", transactionId="other"))
    assert failures(result) == [(step, "transactionId")], explained(result)


def test_a_refused_token_inside_a_state_of_the_main_scenario_fails():
    result = run_case("TC_E_53_CSMS", wire=setting("AuthorizeResponse", nth=2, idTokenInfo={"status": "Invalid"}))
    assert set(failures(result)) == {("3", "idTokenInfo.status")}, explained(result)


@pytest.mark.parametrize("case", ["TC_J_03_CSMS", "TC_J_04_CSMS", "TC_J_10_CSMS", "TC_J_11_CSMS"])
def test_a_transaction_too_short_for_a_sample_proves_nothing(case):
    result = run_case(case, values={"played_meter_interval": 900})
    assert result.verdict == "not_applicable", explained(result)  # an unmet need; inconclusive on a real bench
