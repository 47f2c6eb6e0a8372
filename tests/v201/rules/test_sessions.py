"""A station that misbehaves between the steps of a session gets the right verdict, and a correct one passes."""

import copy
import json
from datetime import datetime, timedelta
from functools import cache

import pytest
from simulated import explained, run_case
from wires import Rewriting

from octt.simulator.habits import Habits
from octt.support.clock import seconds
from octt.v201.as_csms.matching import EXTRA_EVENT

REMOTE = {"authorization": "remote"}
OTHER = {"idToken": "0BADC0DE", "type": "ISO14443"}


def rules_of(result, severity="fail"):
    return {each.rule for each in result.findings if each.severity == severity}


def state_of(event):
    return event["transactionInfo"].get("chargingState")


def is_charging(event):
    return state_of(event) == "Charging"


def like(event, trigger, state=None, kind="Updated", reason=None, **more):
    """Another event of the same transaction."""
    info = {"transactionId": event["transactionInfo"]["transactionId"], "chargingState": state, "stoppedReason": reason}
    info = {key: value for key, value in info.items() if value}
    return {
        "eventType": kind,
        "timestamp": event["timestamp"],
        "triggerReason": trigger,
        "transactionInfo": info,
    } | more


class Events(Rewriting):
    """`change(event)` returns the events, or the (action, payload) pairs, to send for the first that passes `when`.

    Events are renumbered, and the station's own requests wait for the answers, so that no other rule is broken.
    """

    def __init__(self, when, change, then=lambda event: [event]):
        super().__init__(lambda name, frame: None)
        self._when, self._change, self._then = when, change, then
        self._is_done = False
        self._counts = {}

    def wrap(self, socket):
        return _OneAtATime(socket, self._requests)

    def _requests(self, event):
        if self._is_done:
            made = self._then(event)
        else:
            self._is_done = self._when(event)
            made = self._change(event) if self._is_done else [event]
        for each in made:
            if isinstance(each, dict):
                name = each["transactionInfo"]["transactionId"]
                self._counts[name] = each["seqNo"] = self._counts.get(name, -1) + 1
        return [("TransactionEvent", each) if isinstance(each, dict) else each for each in made]


class _OneAtATime:
    def __init__(self, socket, requests):
        self._socket, self._requests = socket, requests
        self._waiting, self._own_id, self._sent, self._answer = [], None, 0, None
        self.close = socket.close

    async def send(self, text):
        frame = json.loads(text)
        if frame[0] != 2 or frame[2] != "TransactionEvent":
            return await self._socket.send(text)
        self._own_id, self._waiting, self._answer = frame[1], self._requests(frame[3]), {}
        return await self._next()

    async def _next(self):
        self._sent += 1
        await self._socket.send(json.dumps([2, f"added-{self._own_id[:8]}-{self._sent}", *self._waiting.pop(0)]))

    async def recv(self):
        while (frame := json.loads(text := await self._socket.recv()))[1].startswith("added-"):
            self._answer = self._answer or frame[2]
            if not self._waiting:
                return json.dumps([3, self._own_id, self._answer])
            await self._next()
        return text


def status(event, value):
    return "StatusNotification", {
        "timestamp": event["timestamp"],
        "connectorStatus": value,
        "evseId": 1,
        "connectorId": 1,
    }


def second_transaction(event):
    started = like(event, "CablePluggedIn", "EVConnected", "Started", evse={"id": 1, "connectorId": 1})
    started["transactionInfo"]["transactionId"] = "second"
    return started


def after_charging(*makers):
    return Events(is_charging, lambda event: [event, *(make(event) for make in makers)])


@pytest.mark.parametrize(
    "name", ["TC_F_01_CS", "TC_C_04_CS", "TC_C_09_CS", "TC_C_17_CS", "TC_C_26_CS", "TC_E_04_CS", "TC_E_40_CS"]
)
def test_a_correct_station_passes_through_the_same_wire(name):
    result = run_case(name, wire=after_charging())
    assert (result.verdict, result.findings, result.run_findings) == ("pass", [], []), explained(result)


@pytest.mark.parametrize(
    ("rule", "make"),
    [
        ("stop-point", lambda e: like(e, "ChargingStateChanged", "EVConnected", "Ended", "Other")),
        ("one-transaction", second_transaction),
        ("connector-occupied", lambda e: status(e, "Available")),
        ("trigger-reason", lambda e: like(e, "RemoteStop")),
        ("trigger-reason", lambda e: like(e, "StopAuthorized")),
        ("trigger-reason", lambda e: like(e, "Deauthorized")),
        ("trigger-reason", lambda e: like(e, "EVCommunicationLost")),
        ("trigger-reason", lambda e: like(e, "EVConnectTimeout")),
        ("trigger-reason", lambda e: like(e, "ResetCommand")),
        ("trigger-answer", lambda e: like(e, "Trigger", "Charging")),
        ("ev-presence", lambda e: like(e, "ChargingStateChanged", "Idle")),
        ("transaction-evse", lambda e: like(e, "MeterValuePeriodic", evse={"id": 2, "connectorId": 1})),
        ("token-offered", lambda e: like(e, "MeterValuePeriodic", idToken=OTHER)),
        ("offline-flag", lambda e: like(e, "MeterValuePeriodic", offline=True)),
    ],
)
def test_what_contradicts_a_running_session_fails(rule, make):
    result = run_case("TC_F_01_CS", wire=after_charging(make))
    assert result.verdict == "fail"
    assert rule in rules_of(result), explained(result)


def test_a_station_that_ends_the_transaction_for_a_fault_of_its_own_does_not_pass():
    ended = after_charging(lambda e: like(e, "AbnormalCondition", "EVConnected", "Ended", "GroundFault"))
    result = run_case("TC_F_01_CS", wire=ended)
    assert result.verdict != "pass"
    assert "stop-point" in rules_of(result, "inconclusive")


def test_a_case_that_is_to_end_with_energy_flowing_is_not_judged_while_it_is_suspended():
    result = run_case("TC_F_01_CS", wire=after_charging(lambda e: like(e, "ChargingStateChanged", "SuspendedEV")))
    assert result.verdict == "inconclusive"


def test_charging_after_the_token_was_answered_invalid_fails():
    asked, times = [], []

    def charge_after_second(name, frame):
        times.extend([frame[3]["timestamp"]] if name == "StatusNotification" else [])
        asked.extend([frame] * (name == "Authorize"))
        if name != "GetVariablesResponse" or len(asked) != 2:
            return None
        asked.append(frame)
        info = {"transactionId": "uninvited", "chargingState": "Charging"}
        event = {"eventType": "Started", "triggerReason": "ChargingStateChanged", "seqNo": 0, "transactionInfo": info}
        event |= {"timestamp": times[-1], "evse": {"id": 1, "connectorId": 1}}
        return [[2, "uninvited", "TransactionEvent", event], frame]

    result = run_case("TC_C_09_CS", wire=Rewriting(charge_after_second))
    assert result.verdict == "fail"
    assert "energy-authorized" in rules_of(result)


def test_a_question_about_a_token_that_nobody_presented_fails():
    result = run_case("TC_E_04_CS", wire=after_charging(lambda e: ("Authorize", {"idToken": OTHER})))
    assert rules_of(result) == {"token-offered"}


def test_the_other_token_inside_a_periodic_event_fails():
    asked = []

    def name_it(name, frame):
        asked.extend([frame[3]["idToken"]] if name == "Authorize" else [])
        if name == "TransactionEvent" and len(asked) == 2 and frame[3]["triggerReason"] == "MeterValuePeriodic":
            frame[3]["idToken"] = asked[1]

    variables = {"SampledDataCtrlr.TxUpdatedInterval": "3"}
    assert run_case("TC_C_04_CS", variables=variables).verdict == "pass"
    result = run_case("TC_C_04_CS", wire=Rewriting(name_it), variables=variables)
    assert {None, "transaction-token"} <= rules_of(result)


@pytest.mark.parametrize(("state", "verdict"), [("Charging", "fail"), ("SuspendedEVSE", "pass")])
def test_a_queue_that_ends_suspended_passes_only_if_it_stays_so(state, verdict):
    def suspended(event):
        event["transactionInfo"]["chargingState"] = "SuspendedEVSE"
        return [event]

    def afterwards(event):
        if state_of(event) == "SuspendedEVSE":
            event["transactionInfo"]["chargingState"] = state
        return [event]

    wire = Events(lambda event: is_charging(event) and event.get("offline", False), suspended, afterwards)
    result = run_case("TC_C_17_CS", wire=wire)
    assert result.verdict == verdict, explained(result)


@pytest.mark.parametrize("name", ["TC_C_17_CS", "TC_C_26_CS"])
def test_the_suspension_may_overtake_the_queue(name):
    held, starts = [], []

    def overtake(frame):
        event, now = frame[3], timedelta(seconds=seconds())
        if is_charging(event) and event.get("offline"):
            held.append(copy.deepcopy(event))
            frame[3] = like(event, "ChargingStateChanged", "SuspendedEVSE", seqNo=event["seqNo"] + 1)
            frame[3]["timestamp"] = (starts[0] + now).isoformat(timespec="milliseconds")
        elif held:
            frame[3] = held.pop()

    def rewrite(action, frame):
        if action == "StatusNotification":
            starts.append(datetime.fromisoformat(frame[3]["timestamp"]) - timedelta(seconds=seconds()))
        elif action == "TransactionEvent":
            overtake(frame)

    result = run_case(name, wire=Rewriting(rewrite))
    assert result.verdict == "pass", explained(result)


@pytest.mark.parametrize("extra", [("ChargingRateChanged",), ("ChargingStateChanged", "EVConnected")])
def test_an_extra_event_before_the_awaited_one_is_a_warning(extra):
    result = run_case("TC_F_01_CS", wire=Events(is_charging, lambda event: [like(event, *extra), event]))
    assert result.verdict == "pass", explained(result)
    assert [each.message.startswith(EXTRA_EVENT) for each in result.findings] == [True]


def test_an_event_that_tells_something_new_is_not_passed_over():
    wire = Events(is_charging, lambda event: [like(event, "ChargingRateChanged", "Charging"), event])
    result = run_case("TC_F_01_CS", wire=wire)
    assert [each.path for each in result.findings if each.severity == "fail"] == ["triggerReason"]


def test_slow_and_batched_statuses_change_no_verdict():
    result = run_case("TC_B_20_CS", habits=Habits(("NotifyEvent",), batches_events=True, status_delay=0.08))
    assert (result.verdict, result.findings) == ("pass", [])
    frames = [json.loads(each["frame"]) for each in result.entries if "frame" in each]
    assert any(len(each[3]["eventData"]) > 1 for each in frames if each[2] == "NotifyEvent")


@cache
def control(name):
    return run_case(name)


@pytest.mark.parametrize(
    ("rule", "fault", "name"),
    [
        ("one-transaction", "second-transaction-on-authorization", "TC_E_03_CS"),
        ("transaction-evse", "connector-never-named", "TC_E_04_CS"),
        ("charging-state", "state-change-without-state", "TC_E_03_CS"),
        ("event-time", "event-times-go-back", "TC_E_04_CS"),
        ("trigger-reason", "any-token-stops", "TC_C_04_CS"),
        ("ev-presence", "connected-without-ev", "TC_E_04_CS"),
        ("stopped-reason", "every-stop-is-local", "TC_E_21_CS"),
        ("start-point", "starts-at-any-point", "TC_E_01_CS"),
        ("stop-point", "ends-at-any-point", "TC_F_08_CS"),
        ("token-offered", "asks-about-a-stray-token", "TC_E_04_CS"),
        ("needless-authorize", "authorizes-every-remote-start", "TC_F_03_CS"),
        ("transaction-token", "token-never-named", "TC_E_04_CS"),
        ("token-refused", "starts-on-refused-token", "TC_C_02_CS"),
        ("clear-cache", "clears-disabled-cache", "TC_C_38_CS"),
        ("energy-authorized", "charges-without-authorization", "TC_C_100_CS"),
        ("energy-refused", "charges-on-after-refusal", "TC_C_17_CS"),
        ("connector-occupied", "available-while-charging", "TC_E_04_CS"),
        ("remote-start", "remote-start-omits-transaction", "TC_F_01_CS"),
        ("remote-start-id", "remote-start-id-dropped", "TC_F_01_CS"),
        ("remote-stop", "accepts-any-remote-stop", "TC_F_09_CS"),
        ("unlock", "unlocks-while-charging", "TC_F_05_CS"),
        ("offline-flag", "no-offline-flag", "TC_E_43_CS"),
        ("transaction-status", "denies-queued-messages", "TC_E_31_CS"),
        ("trigger-served", "trigger-never-served", "TC_F_15_CS"),
        ("trigger-answer", "triggered-message-before-answer", "TC_F_13_CS"),
    ],
)
def test_each_rule_finds_its_fault(rule, fault, name):
    assert (control(name).verdict, control(name).findings) == ("pass", [])
    result = run_case(name, faults=[fault])
    assert rule in {each.rule for each in result.findings}, explained(result)
    assert result.verdict != "pass"


def is_resumed():
    seen = []

    def second_charging(event):
        seen.extend([event] * is_charging(event))
        return len(seen) == 2

    return second_charging


@pytest.mark.parametrize(
    ("rule", "make"),
    [
        ("connector-occupied", lambda e: status(e, "Available")),
        ("trigger-reason", lambda e: like(e, "EVCommunicationLost")),
    ],
)
def test_an_earlier_unplugging_explains_nothing_once_the_ev_is_back(rule, make):
    result = run_case("TC_E_26_CS", wire=Events(is_resumed(), lambda event: [event, make(event)]))
    assert rule in rules_of(result), explained(result)
