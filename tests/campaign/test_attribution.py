"""A finding belongs to the case that caused it, or else to the run."""

import json

import pytest
from simulated import catalogue, explained, run_case, run_cases
from wires import Rewriting, on, setting

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.campaign.versions import version_of
from octt.engine.inspection import inspect_trace
from octt.record.loading import load_results
from octt.record.results import RunResult
from octt.report.folder import ReportFolder
from octt.simulator.habits import Habits

SIX_DECIMALS = "2026-01-01T10:00:00.123456Z"


def rules(findings):
    return {(each.rule, each.severity, each.step) for each in findings}


def broken_opening():
    return setting("StatusNotification", 1, timestamp=SIX_DECIMALS)


def test_a_rule_broken_in_the_opening_boot_is_a_finding_of_the_run():
    result = run_case("TC_B_06_CS", wire=broken_opening())
    assert (result.verdict, result.findings) == ("pass", [])
    assert rules(result.run_findings) == {("date-time", "fail", "before")}


def test_so_is_one_in_the_first_answer_of_a_csms():
    wire = on(
        "BootNotificationResponse", lambda frame: frame[2].update(currentTime=frame[2]["currentTime"][:-1] + "456Z")
    )
    result = run_case("TC_F_24_CSMS", wire=wire)
    assert (result.verdict, result.findings) == ("pass", [])
    assert rules(result.run_findings) == {("date-time", "fail", "before")}


def test_so_is_one_in_the_cleanup():
    wire = on("TransactionEvent", lambda frame: frame[3].update(cableMaxCurrent=2**31) if is_end(frame) else None)
    result = run_case("TC_F_01_CS", wire=wire)
    assert (result.verdict, result.findings) == ("pass", [])
    assert rules(result.run_findings) == {("integer", "fail", "cleanup")}


def is_end(frame):
    return frame[3]["eventType"] == "Ended"


def test_a_finding_of_the_run_makes_it_red_until_its_case_is_repeated_without_it(tmp_path):
    def run_into(run, wire):
        folder = ReportFolder(tmp_path, run, {})
        campaign = Campaign(Simulation(wire=wire), catalogue(), folder.add, is_virtual=True)
        campaign.run(catalogue().cases["TC_B_06_CS"])
        campaign.close()
        folder.finish()
        return load_results(tmp_path)

    run = run_into(run_into(RunResult(virtual_time=True), broken_opening()), broken_opening())
    [finding] = run.findings
    assert ([case.verdict for case in run.cases], run.exit_code, finding.case) == (["pass"], 1, "TC_B_06_CS")
    assert SIX_DECIMALS in (tmp_path / finding.trace).read_text().splitlines()[finding.line - 1]
    assert "is not a valid date-time" in (tmp_path / "index.html").read_text()
    assert 'failures="1"' in (tmp_path / "junit.xml").read_text()
    assert run_into(run, Rewriting(lambda *_: None)).exit_code == 0


def burst_after_last_step():
    """Three statuses at once, behind the answer that the last step takes."""
    status = {"timestamp": "2026-01-01T10:00:00Z", "connectorStatus": "Available", "evseId": 1, "connectorId": 1}
    burst = [[2, f"burst-{number}", "StatusNotification", status] for number in range(3)]
    return on("ChangeAvailabilityResponse", lambda frame: [frame, *burst])


def test_what_follows_the_last_step_belongs_to_the_case():
    result = run_case("TC_G_12_CS", wire=burst_after_last_step())
    assert result.verdict == "fail", explained(result)
    assert "one-call" in [each.rule for each in result.findings]
    assert run_case("TC_G_12_CS").verdict == "pass"


@pytest.mark.parametrize("delay", [0, 1.2])
def test_the_statuses_of_a_boot_that_a_case_set_off_do_not_reach_the_next(delay):
    def accept_and_boot(frame):
        boot = {"reason": "Triggered", "chargingStation": {"model": "m", "vendorName": "v"}}
        return [[3, frame[1], {"status": "Accepted"}], [2, "boot", "BootNotification", boot]]

    wire = on("TriggerMessageResponse", accept_and_boot, 1)
    results = run_cases(["TC_F_26_CS", "TC_F_27_CS"], Simulation(wire=wire, habits=Habits(reply_delay=delay)))
    assert [each.verdict for each in results.values()] == ["fail", "pass"]
    assert "BootNotification" not in json.dumps(results["TC_F_27_CS"].entries)


@pytest.mark.parametrize(
    ("name", "wire"),
    [("TC_G_12_CS", burst_after_last_step), ("TC_B_06_CS", broken_opening)],
)
def test_inspecting_a_trace_finds_nothing_that_the_run_did_not(name, wire):
    result = run_case(name, wire=wire())
    found = inspect_trace(enumerate(result.entries, 1), version_of().general_rules(version_of().schemas(), 4))
    live = {(each.rule, each.line) for each in result.findings + result.run_findings}
    assert found
    assert {(each.rule, each.line) for each in found} <= live
