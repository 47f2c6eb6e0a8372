"""What Part 2 allows breaks no rule, though it looks like something that does."""

import json
from datetime import datetime, timedelta

import pytest
from simulated import explained, run_case
from wires import Rewriting, on

from octt.simulator.rpc import Wire
from octt.v201.version import OCPP_201

NOW = "2026-01-01T00:00:00Z"


def assert_clean(result):
    assert (result.verdict, result.findings, result.run_findings) == ("pass", [], []), explained(result)


def assert_breaks(result, rule):
    assert ("fail", rule) in [(each.severity, each.rule) for each in result.findings], explained(result)


def test_new_charging_needs_may_get_another_limit_under_the_same_id():
    """K16.FR.12 and K01.FR.05."""
    profiles = []

    def change(frame):
        profiles.append(frame[3]["chargingProfile"])
        if len(profiles) == 3:
            profiles[2].update(id=profiles[1]["id"], stackLevel=profiles[1]["stackLevel"])
            profiles[2]["chargingSchedule"][0]["chargingSchedulePeriod"][0]["limit"] = 7

    assert_clean(run_case("TC_K_59_CSMS", wire=on("SetChargingProfile", change)))
    assert len(profiles) == 3


def lower_reading_beside_the_beginning(seconds):
    def change(frame):
        if frame[3]["eventType"] == "Ended":
            moment = frame[3]["meterValue"][0]["timestamp"]
            other = (datetime.fromisoformat(moment) + timedelta(seconds=seconds)).isoformat(timespec="milliseconds")
            frame[3]["meterValue"][:0] = [
                {"timestamp": at, "sampledValue": [{"value": value, "location": "Inlet", "context": context}]}
                for at, value, context in ((other, 5000, "Sample.Periodic"), (moment, 5002, "Transaction.Begin"))
            ]

    return on("TransactionEvent", change)


def test_a_reading_from_before_the_charging_began_may_be_lower():
    """E01.FR.17 and J02.FR.16."""
    assert_clean(run_case("TC_I_02_CS", wire=lower_reading_beside_the_beginning(-1)))


@pytest.mark.parametrize("seconds", [0, 1])
def test_a_reading_from_after_it_may_not(seconds):
    assert_breaks(run_case("TC_I_02_CS", wire=lower_reading_beside_the_beginning(seconds)), "meter-register")


def test_a_profile_may_be_cleared_once_its_transaction_has_ended():
    """K02.FR.05. The last answer of the run is the one to the Ended event."""
    due, answers, profiles, cleared = [], [], [], []
    assert_clean(run_case("TC_K_60_CSMS", wire=on("TransactionEventResponse", due.append)))

    def rewrite(name, frame):
        if name == "SetChargingProfile":
            profiles.append(frame[3]["chargingProfile"]["id"])
        if name != "TransactionEventResponse":
            return None
        answers.append(frame)
        if len(answers) == len(due):
            cleared.append(profiles[-1])
            return [frame, [2, "tidy", "ClearChargingProfile", {"chargingProfileId": profiles[-1]}]]
        return None

    assert_clean(run_case("TC_K_60_CSMS", wire=Rewriting(rewrite)))
    assert len(cleared) == 1


def status(name):
    return "station", "StatusNotification", {"timestamp": NOW, "connectorStatus": name, "evseId": 1, "connectorId": 1}


ASKED = "csms", "GetBaseReport", {"requestId": 1, "reportBase": "SummaryInventory"}
ENTRY = {
    "component": {"name": "Connector", "evse": {"id": 1, "connectorId": 1}},
    "variable": {"name": "AvailabilityState"},
    "variableAttribute": [{"value": "Occupied"}],
}
REPORT = "station", "NotifyReport", {"requestId": 1, "generatedAt": NOW, "seqNo": 0, "reportData": [ENTRY]}


@pytest.mark.parametrize(
    ("requests", "is_wrong"),
    [
        ([status("Occupied"), ASKED, status("Available"), REPORT], False),
        ([status("Occupied"), status("Available"), ASKED, REPORT], True),
        ([status("Available"), ASKED, status("Available"), REPORT], True),
    ],
)
def test_a_report_may_hold_the_state_from_when_it_was_asked_for(requests, is_wrong):
    rules = OCPP_201.general_rules(OCPP_201.schemas(), 4)
    for index, (sender, action, payload) in enumerate(requests):
        other, answer = ("station", {"status": "Accepted"}) if sender == "csms" else ("csms", {})
        rules.frame(sender, json.dumps([2, str(index), action, payload]), 10 * index, 2 * index + 1)
        rules.frame(other, json.dumps([3, str(index), answer]), 10 * index, 2 * index + 2)
    assert ("reported-status" in [each.rule for each in rules.conclude(100)]) == is_wrong


class ParentAvailable(Wire):
    """Once a connector's Unavailable is answered, it notifies that this component is Available."""

    def __init__(self, component):
        self.component, self.count = component, 0

    def wrap(self, socket):
        self._socket, self._due, self.close = socket, None, socket.close
        return self

    async def send(self, text):
        frame = json.loads(text)
        if frame[0] == 2 and frame[3].get("connectorStatus") == "Unavailable" and not self.count:
            self._due = frame
        await self._socket.send(text)

    async def recv(self):
        text = await self._socket.recv()
        if self._due and json.loads(text)[1] == self._due[1]:
            at, self._due, self.count = self._due[3]["timestamp"], None, 1
            event = {"eventId": 9001, "timestamp": at, "trigger": "Delta", "actualValue": "Available"}
            event |= {"eventNotificationType": "HardWiredNotification", "component": self.component}
            event["variable"] = {"name": "AvailabilityState"}
            await self._socket.send(
                json.dumps([2, "parent", "NotifyEvent", {"generatedAt": at, "seqNo": 0, "eventData": [event]}])
            )
            await self._socket.recv()
        return text


def test_an_evse_may_stay_available_beside_its_inoperative_connector():
    """G03, note 1."""
    wire = ParentAvailable({"name": "EVSE", "evse": {"id": 1}})
    assert_clean(run_case("TC_G_07_CS", wire=wire))
    assert wire.count == 1


def test_an_inoperative_evse_may_not():
    assert_breaks(run_case("TC_G_03_CS", wire=ParentAvailable({"name": "EVSE", "evse": {"id": 1}})), "inoperative")
