"""Which message a step takes, and which verdict follows."""

import pytest
from simulated import explained, failed_checks, failures, run_case, run_cases
from wires import Rewriting, on, setting

from octt.campaign.embedded import Simulation
from octt.simulator.habits import STATUS_CHANNELS, Habits

PLUG_IN = """
    main:
      - manual: plug_in
      - {step: 1, expect_status: {is: Occupied}}
      - {step: 3, expect: TransactionEvent, check: {eventType: Started}}
    """
BOTH = Habits(status_channels=STATUS_CHANNELS[2])


def test_a_wrong_status_is_not_passed_over_for_the_right_one_after_it(own_case):
    sent, sent_status = [], []

    def blink(name, frame):
        if name == "TransactionEvent" and not sent:
            sent.append(frame)
            return [[2, "late", "StatusNotification", {**sent_status[0], "connectorStatus": "Occupied"}], frame]
        if name == "StatusNotification" and frame[3]["connectorStatus"] == "Occupied":
            sent_status.append(dict(frame[3]))
            frame[3]["connectorStatus"] = "Faulted"
        return None

    assert ("1", "connectorStatus") in failures(own_case(PLUG_IN, wire=Rewriting(blink)))


def test_the_same_change_on_the_other_channel_is_judged_too(own_case):
    def wrong(frame):
        if frame[3]["eventData"][0]["actualValue"] == "Occupied":
            frame[3]["eventData"][0]["actualValue"] = "Reserved"

    result = own_case(PLUG_IN, habits=BOTH, wire=on("NotifyEvent", wrong))
    assert failed_checks(result) == [("1", "eventData[0].actualValue")]


def test_the_other_channel_is_judged_although_the_script_could_have_moved_on(own_case):
    def wrong(frame):
        if frame[3]["eventData"][0]["actualValue"] == "Occupied":
            frame[3]["eventData"][0]["actualValue"] = "Reserved"

    script = """
        main:
          - manual: plug_in
          - {step: 1, expect_status: {is: Occupied}}
          - {step: 3, send: ClearCache}
        """
    result = own_case(script, habits=BOTH, wire=on("NotifyEvent", wrong))
    assert failed_checks(result) == [("1", "eventData[0].actualValue")]


def test_steps_keep_their_order_unless_any_order_frees_them(own_case):
    steps = "[{step: 2, expect: TransactionEvent}, {step: 1, expect: Authorize}]"
    fixed = own_case(f"main:\n  - manual: present_token\n  - steps: {steps}")
    assert failures(fixed) == [("1", None)]
    assert (fixed.findings[0].expected, fixed.findings[0].actual) == ("after the step before", "before it")
    assert own_case(f"main:\n  - manual: present_token\n  - any_order: {steps}").verdict == "pass"


def test_transaction_events_are_judged_in_the_order_of_their_numbers():
    held = []

    def late(name, frame):
        if name == "TransactionEvent" and frame[3]["seqNo"] < 2:
            held.append(frame[3])
            if len(held) == 1:
                later = {**frame[3], "seqNo": 1, "eventType": "Updated", "triggerReason": "ChargingStateChanged"}
                later["transactionInfo"] = {**later["transactionInfo"], "chargingState": "Charging"}
                return [[2, frame[1], name, later]]
            return [[2, frame[1], name, held[0]]]
        return None

    result = run_case("TC_E_11_CS", wire=Rewriting(late))
    assert result.verdict == "pass", explained(result)


def test_a_scripted_reply_wins_when_the_request_comes_before_its_step(own_case):
    result = own_case(
        """
        main:
          - send: RequestStartTransaction
            with: {idToken: "{{ values.valid_idtoken }}", evseId: 1}
          - expect: Authorize
            reply: {idTokenInfo: {status: Blocked}}
          - absent: TransactionEvent
        """,
        habits=Habits(crosses_calls=True),
    )
    frames = [each.get("frame", "") for each in result.entries]
    blocked = next(index for index, frame in enumerate(frames) if "Blocked" in frame)
    assert any(frame.endswith('{"status":"Accepted"}]') for frame in frames[blocked:]), "the answer came after it"
    assert result.verdict == "pass", explained(result)


def test_an_optional_step_does_not_sit_out_the_timeout(own_case):
    result = own_case(PLUG_IN + "  - {expect: Authorize, optional: true}")
    assert result.verdict == "pass"
    assert result.duration < 2


def test_an_optional_message_that_comes_is_judged(own_case):
    script = """
        main:
          - manual: present_token
          - {step: 1, expect: Authorize, optional: true, check: {idToken.type: Central}}
          - expect: TransactionEvent
        """
    assert failures(own_case(script)) == [("1", "idToken.type")]


def test_the_first_message_picks_the_alternative(own_case):
    result = own_case("""
        main:
          - manual: present_token
          - one_of:
              - [{step: 1, expect: TransactionEvent, check: {eventType: Ended}}]
              - [{step: 2, expect: Authorize, check: {idToken.type: Central}}]
        """)
    assert failures(result) == [("2", "idToken.type")]


def test_every_failed_check_of_a_message_is_reported_and_the_case_goes_on():
    def both(frame):
        frame[3].update(eventType="Ended", triggerReason="Trigger")

    found = failures(run_case("TC_E_11_CS", wire=on("TransactionEvent", both, 2)))
    assert {("5", "eventType"), ("5", "triggerReason")} <= set(found)


def test_a_timeout_says_what_was_awaited_and_what_came_instead(own_case):
    result = own_case("main:\n  - manual: plug_in\n  - {step: 1, expect: Authorize}")
    assert result.verdict == "fail"
    assert result.findings[0].message.startswith("AuthorizeRequest did not come within 10 s. What came instead: ")
    assert "StatusNotification" in result.findings[0].message


def test_steady_heartbeats_do_not_stretch_a_wait(own_case):
    result = own_case("configure: {OCPPCommCtrlr.HeartbeatInterval: 1}\nmain: [{step: 1, expect: Authorize}]")
    assert failures(result) == [("1", None)]
    assert result.duration < 12


def test_a_case_that_judged_nothing_cannot_pass(own_case):
    assert own_case("main: [{when: false, expect: Heartbeat}]").verdict == "inconclusive"


def test_a_refused_preparation_is_inconclusive(own_case):
    result = own_case("configure: {OCPPCommCtrlr.OfflineThreshold: -5}\nmain: [{expect: Heartbeat}]")
    assert (result.verdict, result.findings[0].step) == ("inconclusive", "before")
    assert "OfflineThreshold" in result.findings[0].message


def test_a_failure_in_a_preparing_state_is_inconclusive_and_names_the_state():
    result = run_case("TC_E_29_CS", wire=setting("Authorize", idToken={"idToken": "other", "type": "MacAddress"}))
    finding = result.findings[0]
    assert (result.verdict, finding.step, finding.state, finding.state_step) == (
        "inconclusive",
        "before",
        "Authorized",
        "1",
    )


def test_a_prerequisite_that_fails_makes_the_case_inconclusive_and_is_named():
    odd = {"attributeStatusInfo": {"reasonCode": "Busy"}}
    wire = on("GetVariablesResponse", lambda frame: frame[2]["getVariableResult"][0].update(odd))
    results = run_cases(["TC_B_02_CS"], Simulation(wire=wire), prerequisites=True)
    assert {name: each.verdict for name, each in results.items()} == {
        "TC_B_06_CS": "fail",
        "TC_B_09_CS": "pass",
        "TC_B_13_CS": "pass",
        "TC_B_02_CS": "inconclusive",
    }
    assert "TC_B_06_CS" in results["TC_B_02_CS"].findings[0].message


@pytest.mark.parametrize(
    ("standing", "condition", "verdict"),
    [
        ("", "false", "not_applicable"),
        ("certification: {profile: core}", "false", "inconclusive"),
        ("", 'feature("AQ-11")', "inconclusive"),
        ("", "true", "fail"),
    ],
    ids=["false", "false for a mandatory case", "unknown", "true"],
)
def test_a_prerequisite_decides_what_a_failed_step_means(own_case, standing, condition, verdict):
    needs = f"prerequisites: {{applies: [{{that: '{condition}', says: it can}}]}}"
    assert own_case(f"{standing}\n{needs}\nmain: [{{expect: Authorize}}]").verdict == verdict


def test_not_applicable_states_its_evidence():
    result = run_case("TC_E_11_CS", simulator="minimal")
    assert result.verdict == "not_applicable"
    assert "C-09.3 (Start point DataSigned) is false, from the device model" in result.reason


def test_a_queue_of_one_event_that_is_flushed_at_once_passes():
    result = run_case("TC_E_29_CS", values={"tx_updated_interval": 4})
    frames = [each.get("frame", "") for each in result.entries]
    queued = [index for index, frame in enumerate(frames) if '"offline":true' in frame]
    answered = next(index for index, frame in enumerate(frames) if "ongoingIndicator" in frame)
    assert len(queued) == 1
    assert queued[0] < answered
    assert result.verdict == "pass", explained(result)


def test_the_clean_up_puts_back_what_a_failed_case_changed(tmp_path):
    head = "name: Own\npurpose: Own.\n"
    (tmp_path / "TC_X_01_CS.yaml").write_text(
        f"id: TC_X_01_CS\n{head}configure: {{OCPPCommCtrlr.OfflineThreshold: 77}}\nmain:\n"
        "- use: EnergyTransferStarted\n- {send: ChangeAvailability, with: {operationalStatus: Inoperative}}\n"
        "- link: offline\n- expect: Heartbeat"
    )
    (tmp_path / "TC_X_02_CS.yaml").write_text(
        f"id: TC_X_02_CS\n{head}main:\n- send: GetVariables\n"
        "  with: {getVariableData: [\"{{ ref('OCPPCommCtrlr.OfflineThreshold') }}\"]}\n"
        "  check: {'getVariableResult[0].attributeValue': {not: '77'}}\n- use: EnergyTransferStarted"
    )
    first, second = run_cases(["TC_X_01_CS", "TC_X_02_CS"], scripts=tmp_path).values()
    assert [each.severity for each in first.findings] == ["fail"]
    assert (second.verdict, second.findings) == ("pass", [])


def test_a_variable_that_is_right_is_not_set_again(own_case):
    result = own_case("configure: {TxCtrlr.StopTxOnInvalidId: true}" + PLUG_IN.replace("\n    ", "\n"))
    assert result.verdict == "pass"
    assert not [each for each in result.entries if '"SetVariables",{' in each.get("frame", "")]
