"""Faulty stations, and what the preparation and the clean-up make of them."""

import asyncio
import json

import pytest
from simulated import explained, run_case, run_cases
from wires import Rewriting, on

from octt.api import AskPerson, OperatorError
from octt.campaign.embedded import Embedded, Simulation
from octt.simulator.station.parts.monitors import Monitors


def requests(result, action):
    frames = (json.loads(each["frame"]) for each in result.entries if "frame" in each and each["from"] == "csms")
    return [frame[3] for frame in frames if frame[0] == 2 and frame[2] == action]


def without_component(name):
    def leave_out(frame):
        if kept := [each for each in frame[3].pop("reportData") if each["component"]["name"] != name]:
            frame[3]["reportData"] = kept

    return on("NotifyReport", leave_out)


@pytest.mark.parametrize(("lost", "is_complete"), [(0, False), (1, False), (1000, True)])
def test_a_report_that_lost_a_part_is_not_taken_for_complete(lost, is_complete):
    def skip_a_number(frame):
        frame[3]["seqNo"] += frame[3]["seqNo"] >= lost

    result = run_case("TC_B_06_CS", wire=on("NotifyReport", skip_a_number))
    assert any("no complete FullInventory" in each.message for each in result.findings) != is_complete


def test_a_feature_is_asked_for_when_the_report_leaves_its_variable_out():
    result = run_case("TC_C_08_CS", wire=without_component("AuthCacheCtrlr"))
    assert result.verdict == "pass", result.reason or explained(result)


def test_a_cache_that_is_said_to_be_off_is_cleared_too():
    result = run_case("TC_E_04_CS", variables={"AuthCacheCtrlr.Enabled": "false"})
    assert len(requests(result, "ClearCache")) == 1


def test_a_station_without_a_cache_is_not_asked_to_clear_it():
    result = run_case("TC_E_04_CS", simulator="minimal")
    assert (result.verdict, requests(result, "ClearCache")) == ("pass", [])


def operator_actions(result):
    return [each["action"]["name"] for each in result.entries if each["from"] == "operator"]


@pytest.mark.parametrize(("trouble", "is_undone"), [(AskPerson, False), (OperatorError, True)])
def test_only_an_action_that_may_have_been_begun_is_undone(monkeypatch, trouble, is_undone):
    perform = Embedded.perform

    async def without_a_cable(self, action):
        if action.name == "plug_in":
            raise trouble
        await perform(self, action)

    monkeypatch.setattr(Embedded, "perform", without_a_cable)
    result = run_case("TC_G_02_CS")
    assert (result.verdict, "unplug" in operator_actions(result)) == ("inconclusive", is_undone)


@pytest.mark.parametrize(("failing", "is_asked_again"), [({"plug_in", "unplug"}, False), ({"unplug"}, True)])
def test_a_failed_undo_is_asked_for_again_only_if_the_action_was_done(monkeypatch, failing, is_asked_again):
    perform = Embedded.perform

    async def without_routes(self, action):
        if action.name in failing:
            raise OperatorError
        await perform(self, action)

    monkeypatch.setattr(Embedded, "perform", without_routes)
    first, later = run_cases(["TC_G_02_CS", "TC_B_06_CS"]).values()
    assert "unplug" in operator_actions(first)
    assert ("unplug" in operator_actions(later)) == is_asked_again


class SlowToBoot(Rewriting):
    """Loses the refusal of a monitoring report, and takes a moment from connecting to the boot."""

    def __init__(self):
        super().__init__(lambda name, frame: [] if frame[-1] == {"status": "Rejected"} else None)

    def wrap(self, socket):
        wrapped = super().wrap(socket)
        send = wrapped.send

        async def slowly(text):
            await asyncio.sleep(0.5 if '"BootNotification"' in text else 0)
            await send(text)

        wrapped.send = slowly
        return wrapped


def test_a_request_after_a_crash_does_not_overtake_the_boot(monkeypatch):
    report = Monitors.on_GetMonitoringReport

    def crash(self, request):
        monkeypatch.setattr(Monitors, "on_GetMonitoringReport", report)
        self.firmware.reboot("Watchdog")
        return {"status": "Rejected"}

    monkeypatch.setattr(Monitors, "on_GetMonitoringReport", crash)
    result = run_case("TC_N_37_CS", wire=SlowToBoot())
    frames = [each.get("frame", "") for each in result.entries]
    booted, asked = (
        next(line for line, frame in enumerate(frames) if text in frame) for text in ("Watchdog", "setMonitoringData")
    )
    assert (result.verdict, booted < asked) == ("inconclusive", True), explained(result)


def test_a_value_that_came_without_its_instance_is_put_back():
    def without_instances(name, frame):
        lists = {"NotifyReport": "reportData", "GetVariablesResponse": "getVariableResult"}
        for element in frame[-1].get(lists[name], ()) if name in lists else ():
            element["variable"].pop("instance", None)

    name = "OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]"
    result = run_case("TC_E_50_CS", wire=Rewriting(without_instances), variables={name: "77"})
    assert "77" in [each["setVariableData"][0]["attributeValue"] for each in requests(result, "SetVariables")]


def first_ended_event_invalid(*, is_retried=True):
    spoilt = []

    def spoil(frame):
        event = frame[3]
        name = event["transactionInfo"]["transactionId"]
        if event["eventType"] == "Ended" and spoilt[:1] in ([], [name]):
            spoilt.append(name)
            del event["triggerReason"]
            return None if is_retried or len(spoilt) == 1 else []
        return None

    return on("TransactionEvent", spoil)


def test_the_retry_of_an_invalid_event_does_not_land_in_the_next_case():
    results = run_cases(["TC_E_15_CS", "TC_E_04_CS"], Simulation(wire=first_ended_event_invalid()))
    assert [each.verdict for each in results.values()] == ["fail", "pass"], explained(results["TC_E_04_CS"])
    assert not any("sent it again" in each.message for each in results["TC_E_15_CS"].findings)


def test_a_refused_event_that_stays_in_the_queue_is_named():
    result = run_case("TC_E_15_CS", wire=first_ended_event_invalid(is_retried=False))
    assert any("has not sent it again" in each.message and each.severity == "warning" for each in result.findings)


def test_an_unanswered_event_is_waited_for_when_the_station_cannot_say_what_is_queued():
    def secretive(name, frame):
        if name == "NotifyReport":
            frame[3]["reportData"] = [each for each in frame[3]["reportData"] if not is_timeout(each)]
        elif name == "GetVariablesResponse" and is_timeout(frame[2]["getVariableResult"][0]):
            frame[2]["getVariableResult"][0]["attributeStatus"] = "UnknownVariable"
        return [[4, frame[1], "NotImplemented", "", {}]] if name == "GetTransactionStatusResponse" else None

    def is_timeout(element):
        return element["variable"]["name"] == "MessageTimeout"

    result = run_case("TC_E_42_CS", wire=Rewriting(secretive))
    assert (result.verdict, requests(result, "Reset")) == ("inconclusive", []), explained(result)
    assert any('"eventType":"Ended"' in each.get("frame", "").replace(" ", "") for each in result.entries)


def test_a_rule_broken_in_the_reset_of_the_clean_up_is_a_finding_of_the_run():
    def never_idle_and_bad_boot(name, frame):
        if name == "BootNotification" and frame[3]["reason"] != "PowerUp":
            frame[1] = "x" * 37
        if name == "ChangeAvailabilityResponse":
            answers.append(frame)
        return [] if name in ("StatusNotification", "NotifyEvent") and len(answers) == 3 else None

    answers = []
    result = run_case("TC_G_10_CS", wire=Rewriting(never_idle_and_bad_boot))
    assert result.verdict == "pass", explained(result)
    assert ("fail", "message-id") in [(each.severity, each.rule) for each in result.run_findings]


class LateNonsense(Rewriting):
    """Accepts a trigger, and follows it a moment later with a CALL that does not exist."""

    def __init__(self):
        super().__init__(self._accept)

    def wrap(self, socket):
        self._socket = socket
        return super().wrap(socket)

    def _accept(self, name, frame):
        if name == "TriggerMessageResponse":
            frame[2] = {"status": "Accepted"}
            self._late = asyncio.ensure_future(self._send_late())

    async def _send_late(self):
        await asyncio.sleep(0.05)
        await self._socket.send(json.dumps([2, "late", "NoSuchAction", {}]))


def test_what_the_case_set_off_is_not_excused_by_the_reset():
    result = run_cases(["TC_B_06_CS", "TC_F_27_CS"], Simulation(wire=LateNonsense()))["TC_F_27_CS"]
    assert requests(result, "Reset")
    assert ("fail", "action") in [(each.severity, each.rule) for each in result.findings]
