"""Faults in remote control and metering fail their case at the right step, and legal variety does not."""

import pytest
from simulated import explained, failures, run_case

from octt.simulator.habits import Habits
from octt.simulator.station.parts.meter import POWER
from octt.simulator.station.parts.sampling import Sampling
from octt.simulator.station.parts.transactions import Transactions

ALL_MEASURANDS = "Energy.Active.Import.Register,Power.Active.Import,Current.Import,Voltage"
KEY_POLICY = "OCPPCommCtrlr.PublicKeyWithSignedMeterValue"


@pytest.mark.parametrize("simulator", ["ac", "dc"])
@pytest.mark.parametrize(
    ("case", "steps"),
    [
        ("TC_J_01_CS", {"1"}),
        ("TC_J_02_CS", {"1", "3"}),
        ("TC_J_03_CS", {"post"}),
        ("TC_J_07_CS", {"post"}),
        ("TC_J_09_CS", {"1"}),
        ("TC_J_10_CS", {"post"}),
    ],
)
def test_a_configured_measurand_never_appears(case, steps, simulator):
    result = run_case(case, simulator=simulator, faults=("measurand-never-sampled",))
    if (case, simulator) == ("TC_J_02_CS", "dc"):
        steps = {"1"}  # it sends every clock-aligned value as MeterValues
    assert result.verdict == "fail"
    assert set(failures(result)) == {(step, "meterValue") for step in steps}, explained(result)
    assert all(POWER in finding.expected for finding in result.findings)


@pytest.mark.parametrize(
    ("case", "fault", "expected"),
    [
        ("TC_F_03_CS", "authorizes-every-remote-start", {("post", None)}),
        ("TC_F_04_CS", "generic-reason-for-ev-timeout", {("1", "triggerReason")}),
        ("TC_F_04_CS", "early-ev-timeout", {("1", "timestamp")}),
        ("TC_F_05_CS", "unlocks-while-charging", {("2", "status")}),
        ("TC_F_11_CS", "triggered-message-before-answer", {("3", None)}),
        ("TC_F_20_CS", "triggered-message-before-answer", {("3", None)}),
        ("TC_F_23_CS", "triggered-message-before-answer", {("3", None)}),
        ("TC_J_02_CS", "no-aligned-values-while-charging", {("3", None)}),
        ("TC_J_06_CS", "aligned-values-ignore-idle-only", {("4", None)}),
        *((f"TC_J_{number:02}_CS", "samples-at-half-pace", {("post", None)}) for number in (1, 2, 3, 9, 10)),
    ],
)
def test_a_fault_fails_its_step_and_no_other(case, fault, expected):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail"
    assert set(failures(result)) == expected, explained(result)


def test_the_next_start_does_not_overtake_the_end_of_the_last_transaction():
    result = run_case("TC_F_04_CS", habits=Habits(frees_evse_after=0.05))
    assert result.verdict == "pass", explained(result)


@pytest.mark.parametrize("case", ["TC_F_11_CS", "TC_F_12_CS"])
def test_a_triggered_reading_that_lacks_a_measurand_fails(case):
    result = run_case(case, faults=("measurand-never-sampled",))
    assert {(each.severity, each.path) for each in result.findings} == {("fail", "meterValue")}, explained(result)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 6, 7, 8, 9, 10, 11])
def test_every_metering_case_refuses_values_located_at_the_ev(number):
    result = run_case(f"TC_J_{number:02}_CS", faults=("samples-located-at-ev",))
    assert {(step, path.rpartition(".")[2]) for step, path in failures(result)} == {("post", "location")}


@pytest.mark.parametrize("case", ["TC_J_04_CS", "TC_J_11_CS"])
def test_values_that_are_never_signed(case):
    result = run_case(case, faults=("readings-never-signed",))
    assert ("post", "signedMeterValue") in {(step, path.rpartition(".")[2]) for step, path in failures(result)}


@pytest.mark.parametrize("number", [1, 3, 9, 10])
def test_timestamps_that_differ_within_the_tolerance_are_a_warning(number):
    result = run_case(f"TC_J_{number:02}_CS", faults=("samples-stamped-apart",))
    assert (result.verdict, [finding.severity for finding in result.findings]) == ("pass", ["warning"])


@pytest.mark.parametrize(
    ("case", "variables"),
    [
        *(
            (case, {KEY_POLICY: how})
            for case in ("TC_J_04_CS", "TC_J_11_CS")
            for how in ("Never", "OncePerTransaction")
        ),
        ("TC_J_01_CS", {"AlignedDataCtrlr.Measurands": "", "AlignedDataCtrlr.Enabled": "false"}),
        ("TC_J_02_CS", {"AlignedDataCtrlr.Measurands": ALL_MEASURANDS}),
        ("TC_J_04_CS", {"SampledDataCtrlr.TxEndedInterval": "3"}),
        ("TC_J_06_CS", {"SampledDataCtrlr.TxUpdatedInterval": "2"}),
        ("TC_J_09_CS", {"AlignedDataCtrlr.Interval": "3"}),
        ("TC_J_11_CS", {"AlignedDataCtrlr.TxEndedInterval": "3"}),
        ("TC_F_11_CS", {"AlignedDataCtrlr.Measurands": ""}),
        ("TC_F_11_CS", {"AlignedDataCtrlr.Enabled": "false"}),
        ("TC_F_13_CS", {"SampledDataCtrlr.Enabled": "false"}),
        ("TC_F_13_CS", {"SampledDataCtrlr.TxUpdatedMeasurands": ""}),
    ],
    ids=str,
)
def test_the_stations_other_settings_do_not_matter(case, variables):
    result = run_case(case, variables=variables)
    assert (result.verdict, result.findings) == ("pass", []), explained(result)


@pytest.mark.parametrize(
    ("case", "part", "method"), [("TC_F_12_CS", Sampling, "_meters"), ("TC_F_14_CS", Transactions, "running")]
)
def test_the_evses_may_answer_a_trigger_in_any_order(case, part, method, monkeypatch):
    usual = getattr(part, method)
    monkeypatch.setattr(part, method, lambda self: list(usual(self))[::-1])
    result = run_case(case)
    assert (result.verdict, result.findings) == ("pass", []), explained(result)


def test_a_shared_reader_leaves_the_evse_unknown_at_the_start():
    result = run_case("TC_J_08_CS", simulator="tethered")
    assert (result.verdict, result.findings) == ("pass", []), explained(result)
    (started,) = (entry["frame"] for entry in result.entries if '"Started"' in entry.get("frame", ""))
    assert '"evse"' not in started


@pytest.mark.parametrize(
    ("simulator", "verdict", "severity"), [("tethered", "pass", "warning"), ("ac", "fail", "fail")]
)
def test_the_first_reading_may_wait_for_charging_only_if_the_evse_was_unknown(
    simulator, verdict, severity, monkeypatch
):
    usual, held = Transactions._payload, []

    def late(self, *arguments):
        payload = usual(self, *arguments)
        held.extend(payload.pop("meterValue", None) or [])
        if held and payload["transactionInfo"].get("chargingState") == "Charging":
            payload["meterValue"] = held.copy()
            held.clear()
        return payload

    monkeypatch.setattr(Transactions, "_payload", late)
    result = run_case("TC_J_08_CS", simulator=simulator)
    assert (result.verdict, {each.severity for each in result.findings}) == (verdict, {severity}), explained(result)
