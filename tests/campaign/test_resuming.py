"""Which results a changed setting costs."""

from copy import deepcopy

import pytest
from live_bench import live_bench
from processes import results, verdicts
from simulated import run_cases
from wires import setting

from octt.campaign.embedded import Simulation
from octt.campaign.resuming import adopt_settings, sort_out
from octt.engine.waivers import Waivers
from octt.record.results import Finding, Finished, RunResult
from octt.report.folder import ReportFolder

GET, INVALID_TOKEN, PLUG, LOG, FAILING = NAMES = ("TC_B_06_CS", "TC_C_02_CS", "TC_E_03_CS", "TC_N_25_CS", "TC_B_09_CS")


@pytest.fixture(scope="module")
def ran():
    wire = setting("SetVariablesResponse", unknown=1)
    found = run_cases(NAMES[:-1]) | run_cases([FAILING], Simulation(wire=wire))
    assert [each.verdict for each in found.values()] == ["pass"] * 4 + ["fail"]
    return list(found.values())


@pytest.fixture
def run(ran):
    return RunResult(selected=list(NAMES), cases=deepcopy(ran))


@pytest.mark.parametrize(
    ("settings", "outdated"),
    [
        ({"timeouts.message": "60.0"}, [INVALID_TOKEN, FAILING]),
        ({"timeouts.connect": "200.0"}, [FAILING]),
        ({"timeouts.message": "5.0"}, NAMES),
        ({"timeouts.settle": "2.0"}, NAMES),
        ({"values.invalid_idtoken.id": "DEAD"}, [INVALID_TOKEN]),
        ({"values.blocked_idtoken.id": "DEAD"}, []),
        ({"values.evse_id": "2"}, NAMES),
        ({"features.C-49": "True"}, [INVALID_TOKEN]),
        ({"files.protocol": "FTP"}, [LOG]),
        ({"station.variables.ocppcommctrlr.FileTransferProtocols.value": "FTP"}, [LOG]),
        ({"station.connectors": "[(1, 1)]"}, NAMES),
        ({"station.listen": "0.0.0.0:9100"}, []),
    ],
)
def test_only_what_a_setting_can_affect_is_outdated(run, settings, outdated):
    adopt_settings(run, settings, Waivers())
    assert (run.missing, run.mixed) == (list(outdated), [])


def test_results_that_do_not_say_what_they_read_are_all_outdated(run):
    for case in run.cases:
        case.settings_read = None
    adopt_settings(run, {"values.blocked_idtoken.id": "DEAD"}, Waivers())
    assert run.missing == list(NAMES)


def test_a_waiver_outdates_the_cases_with_that_finding_and_applies_to_the_runs_own(run):
    run.findings = [Finding(severity="fail", message="m", rule="schema", case=GET)]
    adopt_settings(run, {"waive": "['schema']"}, Waivers(names=["schema"]))
    assert (run.missing, run.findings[0].severity) == ([FAILING], "warning")
    adopt_settings(run, {}, Waivers())
    assert (run.findings[0].severity, run.findings[0].waived) == ("fail", False)


def test_a_pass_by_lenience_is_run_again_without_it(octt, tmp_path):
    arguments = ("run", "--fast", "--report-dir", "out", "--fault", "asks-about-a-stray-token", PLUG, GET)
    assert octt(*arguments, "--lenient").exit_code == 0
    strict = octt(*arguments, "--rerun")
    assert f"Running again (lenient changed): {PLUG}." in strict.output
    assert (strict.exit_code, verdicts(tmp_path / "out")) == (1, {PLUG: "fail", GET: "pass"})
    assert octt(*arguments, "--rerun", "--lenient").exit_code == 0


def test_a_finding_of_the_run_stays_until_each_case_that_showed_it_is_clean(tmp_path, run):
    def add(cases, *, is_broken):
        folder = ReportFolder(tmp_path, record, {})
        for case in deepcopy(cases):
            outside = [Finding(severity="fail", message="m", rule="integer", case=case.id)] * is_broken
            folder.add(Finished(case, '{"t": 0, "from": "link", "event": "open"}\n', None, {}, outside))
        folder.finish()

    record, passing = RunResult(virtual_time=True), run.cases[:4]
    add(passing, is_broken=True)
    assert len(record.findings) == 3 and sort_out(record, NAMES, repeats_troubled=True)[0] == {}
    add(passing[:3], is_broken=False)
    assert record.exit_code == 1 and len(sort_out(record, NAMES, repeats_troubled=True)[0]) == 3
    add(passing[3:], is_broken=False)
    assert record.exit_code == 0


async def test_a_campaign_goes_on_after_a_token_and_a_timeout_were_changed(tmp_path):
    async with live_bench(tmp_path) as bench:
        assert (await bench.run(GET, "TC_D_02_CS")).exit_code == 0
        bench.configure('valid_idtoken = { id = "DEAD", type = "ISO14443" }', message=20)
        rerun = await bench.run("--rerun")
    assert rerun.exit_code == 0 and "(values.valid_idtoken.id changed): TC_D_02_CS." in rerun.output
    record = results(bench.out)
    assert ([len(case["attempts"]) for case in record["cases"]], record["mixed"]) == ([0, 1], [])
    assert "DEAD" in (bench.out / "traces/TC_D_02_CS.jsonl").read_text()


def test_a_waived_finding_of_an_older_run_is_not_kept_by_a_strict_one(run):
    run.cases[0].findings = [Finding(severity="warning", message="m", basis="specification", waived=True)]
    adopt_settings(run, {}, Waivers())
    assert run.missing == [GET]


def test_another_simulator_is_another_device(octt, tmp_path):
    arguments = ("run", "--fast", "--report-dir", "out")
    octt(*arguments, GET)
    other = (*arguments, FAILING, "--resume", "--simulator", "dc")
    assert "the simulator was default and is dc" in octt(*other).output
    assert octt(*other, "--allow-mixed").exit_code == 0 and len(results(tmp_path / "out")["mixed"]) == 1
