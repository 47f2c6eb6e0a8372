"""The cases of monitors, display messages and cost: what they catch, and what they let a correct station do."""

import asyncio
import json
from datetime import datetime, timedelta

import pytest
from simulated import explained, run_case, run_cases
from wires import Rewriting, on, setting

from octt.api import AskPerson, OperatorError
from octt.campaign.embedded import Embedded, Simulation
from octt.simulator.station.parts.monitors import Monitors


def reasons(result):
    return {each.reference or each.step for each in result.findings if each.severity == "fail"}


@pytest.mark.parametrize(
    ("case", "fault", "reason"),
    [
        ("TC_N_01_CS", "monitoring-report-unfiltered", "N02.FR.05"),
        ("TC_N_05_CS", "base-keeps-custom-monitors", "N02.FR.11"),
        ("TC_N_09_CS", "monitor-ids-repeat", "N04.FR.11"),
        ("TC_N_15_CS", "accepts-duplicate-monitors", "N04.FR.10"),
        ("TC_N_16_CS", "ignores-monitoring-level", "4"),
        ("TC_N_18_CS", "cleared-monitor-stays", "4"),
        ("TC_N_23_CS", "queues-every-monitor-event", "post"),
        ("TC_N_24_CS", "periodic-monitor-too-fast", "3"),
        ("TC_N_43_CS", "alerts-without-crossing", "N07.FR.16"),
        ("TC_N_52_CS", "cleared-monitor-stays", "post"),
        ("TC_N_53_CS", "monitors-lost-at-boot", "N07.FR.13"),
        ("TC_N_61_CS", "delta-fires-on-any-change", "3"),
        ("TC_O_04_CS", "cleared-message-stays", "O03.FR.02"),
        ("TC_O_12_CS", "replaced-message-stays", "O06.FR.01"),
        ("TC_O_13_CS", "message-shown-before-start", "6"),
        ("TC_O_20_CS", "display-messages-lost-at-boot", "O03.FR.02"),
        ("TC_O_36_CS", "message-shown-in-any-state", "2"),
        ("TC_I_01_CS", "cost-is-not-updated", "9"),
        ("TC_I_07_CS", "cost-is-not-updated", "9"),
    ],
)
def test_a_planted_fault_fails_its_case(case, fault, reason):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail" and reason in reasons(result), explained(result)
    assert not run_case(case).findings


def test_a_priority_that_is_not_listed_must_be_refused():
    assert "O01.FR.01" in reasons(run_case("TC_O_17_CS", simulator="dc", faults=("accepts-any-display-message",)))
    assert not run_case("TC_O_17_CS", simulator="dc").findings


def event(nth=1, **fields):
    return on("NotifyEvent", lambda frame: frame[3]["eventData"][0].update(fields), nth)


def without_first(action, field, nth=None):
    def change(frame):
        del frame[-1][field][0]

    return on(action, change, nth)


@pytest.mark.parametrize(
    ("case", "wire", "requirement"),
    [
        ("TC_N_45_CS", lambda: event(trigger="Periodic"), "N07.FR.18"),
        ("TC_N_45_CS", lambda: event(variable={"name": "HeartbeatInterval"}), "N07.FR.06"),
        ("TC_N_48_CS", lambda: event(None, actualValue="secret"), "N07.FR.10"),
        ("TC_N_52_CS", lambda: event(cleared=True), "N07.FR.02"),
        ("TC_N_43_CS", lambda: event(cleared=True, actualValue="99"), "N07.FR.02"),
        ("TC_N_10_CS", lambda: without_first("SetVariableMonitoringResponse", "setMonitoringResult"), "N04.FR.01"),
        (
            "TC_N_18_CS",
            lambda: without_first("ClearVariableMonitoringResponse", "clearMonitoringResult", 1),
            "N06.FR.05",
        ),
        ("TC_N_47_CS", lambda: without_first("NotifyMonitoringReport", "monitor", 2), "N02.FR.11"),
        ("TC_N_17_CS", lambda: setting("SetMonitoringLevelResponse", 1, status="Accepted"), "N05.FR.02"),
        ("TC_O_04_CS", lambda: setting("ClearDisplayMessageResponse", 1, status="Unknown"), "O05.FR.01"),
        ("TC_O_07_CS", lambda: setting("NotifyDisplayMessages", requestId=4242), "O03.FR.05"),
    ],
)
def test_the_model_names_the_requirement(case, wire, requirement):
    result = run_case(case, wire=wire())
    assert requirement in reasons(result), explained(result)


def test_results_may_come_in_any_order():
    for case in ("TC_N_09_CS", "TC_N_15_CS", "TC_N_43_CS"):
        wire = on("SetVariableMonitoringResponse", lambda frame: frame[2]["setMonitoringResult"].reverse())
        assert not (result := run_case(case, wire=wire)).findings, explained(result)


def test_an_event_that_was_made_before_its_monitor_was_cleared_may_come_after():
    held = []

    def rewrite(name, frame):
        if name == "NotifyEvent":
            held.append([2, "late", *frame[2:]])
        elif name == "SetMonitoringLevelResponse" and held:  # the clean-up has cleared it
            return [held.pop(), frame]
        return None

    result = run_case("TC_N_45_CS", wire=Rewriting(rewrite))
    assert any('"late"' in each.get("frame", "") for each in result.entries)
    assert not result.findings and not result.run_findings


class EventAfterClearing(Rewriting):
    """Sends the last event anew, stamped then, some seconds after its monitor was cleared."""

    def __init__(self, delay, cleared):
        super().__init__(self._note)
        self._delay, self._cleared, self._report, self._late = delay, cleared, None, None

    def wrap(self, socket):
        self._socket = socket
        return super().wrap(socket)

    def _note(self, name, frame):
        if name == "NotifyEvent":
            self._report, self._at = frame[3], asyncio.get_running_loop().time()
        elif name == "ClearVariableMonitoringResponse" and self._report and not self._late:
            self._late = asyncio.ensure_future(self._send_late(self._report, self._at))

    async def _send_late(self, report, at):
        await asyncio.sleep(self._delay)
        passed = timedelta(seconds=asyncio.get_running_loop().time() - at, microseconds=1000)
        stamp = (datetime.fromisoformat(report["generatedAt"]) + passed).isoformat(timespec="milliseconds")
        events = [report["eventData"][0] | {"timestamp": stamp, "cleared": self._cleared}]
        late = report | {"generatedAt": stamp, "eventData": events}
        await self._socket.send(json.dumps([2, "late", "NotifyEvent", late]))


@pytest.mark.parametrize(
    ("delay", "cleared", "severity"), [(1, False, "warning"), (1, True, "fail"), (3, False, "fail")]
)
def test_an_event_just_after_its_monitor_was_cleared_may_be_of_an_earlier_change(delay, cleared, severity):
    results = run_cases(["TC_N_45_CS", "TC_J_01_CS"], Simulation(wire=EventAfterClearing(delay, cleared))).values()
    findings = [each for result in results for each in result.findings + result.run_findings]
    assert [each.severity for each in findings if each.rule == "monitor-event"] == [severity]


def test_other_ids_after_a_boot_are_legal_and_warned_of():
    result = run_case("TC_N_53_CS", faults=("monitor-ids-change-at-boot",))
    assert (result.verdict, [each.step for each in result.findings]) == ("pass", ["3"])


def manual_actions(result):
    return [each["action"]["name"] for each in result.entries if "action" in each]


def test_the_way_to_move_a_value_follows_the_device_model_and_the_setting():
    assert manual_actions(run_case("TC_N_45_CS")) == []
    assert "plug_in" in manual_actions(run_case("TC_N_45_CS", simulator="dc"))
    assert manual_actions(run_case("TC_N_45_CS", simulator="tethered")) == ["raise_value", "lower_value"]
    chosen = run_case("TC_N_45_CS", values={"monitored_number": "EVSE.Power"})
    assert chosen.verdict == "pass" and "plug_in" in manual_actions(chosen)


def test_a_variable_that_the_station_lacks_is_named():
    result = run_case("TC_N_45_CS", values={"monitored_number": "EVSE.Nothing"})
    assert result.verdict == "inconclusive" and "values.monitored_number" in result.findings[0].message


@pytest.fixture
def refusing_settings(monkeypatch):
    """The simulator takes no monitor on the number that the harness chooses."""
    vet = Monitors._vet

    def refuse(data, spec):
        return vet(data, spec) if data["component"]["name"] == "EVSE" else {"status": "Rejected"}

    monkeypatch.setattr(Monitors, "_vet", staticmethod(refuse))


@pytest.mark.usefixtures("refusing_settings")
@pytest.mark.parametrize("case", ["TC_N_12_CS", "TC_N_24_CS", "TC_N_39_CS", "TC_N_43_CS", "TC_N_45_CS"])
def test_a_chosen_number_that_takes_no_monitor_decides_nothing(case):
    result = run_case(case)
    assert result.verdict == "inconclusive" and "values.monitored_number" in explained(result)
    assert not run_case(case, values={"monitored_number": "EVSE.Power"}).findings


@pytest.mark.usefixtures("refusing_settings")
def test_a_number_that_the_user_named_must_take_the_monitor():
    assert run_case("TC_N_43_CS", values={"monitored_number": "OCPPCommCtrlr.OfflineThreshold"}).verdict == "fail"


def test_a_station_that_reports_inactive_monitors_needs_the_preconfigured_one_named(monkeypatch):
    report = Monitors.on_GetMonitoringReport

    def with_inactive(self, request):
        active, self.active = self.active, self._from_factory() | self.active
        answer, self.active = report(self, request), active
        return answer

    monkeypatch.setattr(Monitors, "on_GetMonitoringReport", with_inactive)
    for values in ({}, {"preconfigured_monitor_id": 77}):
        result = run_case("TC_N_41_CS", values=values)
        assert result.verdict == "inconclusive" and "values.preconfigured_monitor_id" in result.findings[0].message
    assert not (result := run_case("TC_N_41_CS", values={"preconfigured_monitor_id": 2})).findings, explained(result)


def answering(monkeypatch, error):
    async def observe(self, question):
        raise error

    monkeypatch.setattr(Embedded, "observe", observe)


def test_a_screen_that_nobody_can_see_is_unconfirmed(monkeypatch):
    answering(monkeypatch, AskPerson)
    result = run_case("TC_O_01_CS")
    assert (result.verdict, [(each.severity, each.rule) for each in result.findings]) == (
        "pass",
        [("warning", "unconfirmed")],
    )
    assert run_case("TC_E_24_CS").verdict == "inconclusive"  # the lock is no such question


def test_a_bench_that_fails_to_answer_confirms_nothing(monkeypatch):
    answering(monkeypatch, OperatorError("the camera is off"))
    assert run_case("TC_O_01_CS").verdict == "inconclusive"


def test_an_answer_after_the_start_time_is_not_held_against_the_station():
    assert run_case("TC_O_13_CS", values={"display_time_offset": 1, "reaction_time": 2}).verdict == "inconclusive"


def test_an_event_above_the_level_fails_also_without_its_monitors_id():
    def unnamed(frame):
        for event in frame[3]["eventData"]:
            event.pop("variableMonitoringId", None)

    result = run_case("TC_N_16_CS", faults=("ignores-monitoring-level",), wire=on("NotifyEvent", unnamed))
    assert "4" in reasons(result), explained(result)


@pytest.mark.parametrize(("case", "requirement"), [("TC_N_11_CS", "N04.FR.03"), ("TC_N_38_CS", "N04.FR.05")])
def test_a_status_that_only_part_6_allows_is_a_warning(case, requirement):
    def rejected(frame):
        frame[2]["setMonitoringResult"][0]["status"] = "Rejected"

    result = run_case(case, wire=on("SetVariableMonitoringResponse", rejected, 1))
    assert result.verdict == "pass", explained(result)
    assert [each.reference for each in result.findings] == [requirement]
