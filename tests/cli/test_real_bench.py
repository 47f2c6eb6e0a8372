"""The command against simulators in processes of their own: real sockets, real time, a real operator."""

import json
import os
import signal
import sys
import tomllib

import pytest
from processes import PASSWORD, finished, free_port, read_until, results, started, verdicts, wait_for

posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals or a pseudo-terminal")
SLOW = """
id: TC_X_01_CS
name: Slow
purpose: Waits.
main: [{use: EnergyTransferStarted}, {wait: 120, when: values.custom.waits}]
"""


def octt(folder, *arguments):
    return finished("octt", *arguments, cwd=folder)


def test_from_init_to_a_readiness_report(bench, tmp_path):
    with bench.station("--fault", "remote-start-while-pending"):
        made = octt(tmp_path, "init", "--listen", bench.port, "--operator-url", bench.operator_url)
        assert made.returncode == 0, made.stdout
        assert PASSWORD not in made.stdout
        text = (tmp_path / "octt.toml").read_text()
        done = octt(tmp_path, "run", "--profile", "core", "TC_B_02_CS", "--report-dir", "out")
    config = tomllib.loads(text)
    assert config["station"]["id"] == "CS001"
    assert "# connectors = [[1, 1], [2, 1]]" in text
    assert '# "C-56" = false  # SummaryInventory' in text
    assert done.returncode == 1, done.stdout
    assert "Core, station: not ready. 1 required case did not pass. The run is partial" in done.stdout
    assert "simulator" not in done.stdout
    again = octt(tmp_path, "init")
    assert (again.returncode, (tmp_path / "octt.toml").read_text()) == (2, text)


def test_init_for_a_csms_writes_a_configuration_that_runs(tmp_path):
    port, operator = free_port(), free_port()
    with started("octt", "simulate", "csms", "--listen", port, "--operator", operator, cwd=tmp_path) as csms:
        read_until(csms, "operator routes")
        places = ("--csms", f"ws://127.0.0.1:{port}/ocpp", "--operator-url", f"http://127.0.0.1:{operator}/api/v1")
        assert octt(tmp_path, "init", *places, "--password", PASSWORD).returncode == 0
        done = octt(tmp_path, "run", "TC_F_24_CSMS")
    assert done.returncode == 0, done.stdout
    assert "blocked_idtoken" in (tmp_path / "octt.toml").read_text()


@posix
def test_ctrl_c_cleans_up_and_reports_and_the_run_can_be_resumed(bench, tmp_path):
    (tmp_path / "TC_X_01_CS.yaml").write_text(SLOW)
    bench.configure("[values.custom]\nwaits = true")
    arguments = ("run", "--scripts", "TC_X_01_CS.yaml", "--report-dir", "out")
    with bench.station():
        with started("octt", *arguments, "TC_B_09_CS", "TC_X_01_CS", "TC_B_06_CS", cwd=tmp_path) as run:
            read_until(run, "TC_B_09_CS")
            wait_for(lambda: bench.observe("energy_flowing"))
            run.send_signal(signal.SIGINT)
            assert run.wait(60) == 3
        assert not bench.observe("energy_flowing")
        assert verdicts(tmp_path / "out") == {"TC_B_09_CS": "pass", "TC_X_01_CS": "inconclusive"}
        assert "The run was interrupted" in (tmp_path / "out/index.html").read_text()

        bench.configure("[values.custom]\nwaits = false")
        resumed = octt(tmp_path, *arguments, "--resume")
    assert "values.custom.waits was True and is False" in resumed.stdout
    assert resumed.returncode == 0, resumed.stdout
    assert "TC_B_09_CS" not in resumed.stdout
    cases = {case["id"]: case for case in results(tmp_path / "out")["cases"]}
    assert [cases[name]["verdict"] for name in ("TC_B_09_CS", "TC_X_01_CS", "TC_B_06_CS")] == ["pass"] * 3
    [earlier] = cases["TC_X_01_CS"]["attempts"]
    assert "RequestStopTransaction" in (tmp_path / "out" / earlier["trace"]).read_text()


def test_one_campaign_goes_through_the_security_profiles_without_being_mixed(bench, tmp_path):
    bench.configure()
    arguments = ("run", "TC_A_01_CS", "TC_A_07_CS", "--report-dir", "out")
    with bench.station():
        assert octt(tmp_path, *arguments).returncode == 3
    config = tmp_path / "octt.toml"
    config.write_text(config.read_text().replace("[station]", "[station]\nsecurity_profile = 3"))
    assert octt(tmp_path, "pki").returncode == 0
    with bench.station("--security-profile", "3", scheme="wss"):
        rerun = octt(tmp_path, *arguments, "--rerun")
    assert rerun.returncode == 0, rerun.stdout
    assert verdicts(tmp_path / "out") == {"TC_A_01_CS": "pass", "TC_A_07_CS": "pass"}
    assert not results(tmp_path / "out")["mixed"]


def test_a_kill_loses_no_finished_case_and_other_firmware_is_refused(bench, tmp_path):
    bench.configure()
    arguments = ("run", "TC_B_02_CS", "TC_E_29_CS", "--report-dir", "out")
    with bench.station("--fault", "remote-start-while-pending"), started("octt", *arguments, cwd=tmp_path) as run:
        read_until(run, "TC_B_02_CS step 12")
    assert verdicts(tmp_path / "out")["TC_B_02_CS"] == "fail"
    path = tmp_path / "out/results.json"
    record = path.read_text()
    version = json.loads(record)["devices"][0]["firmware_version"]
    with bench.station():
        path.write_text(record.replace(f'"firmware_version": "{version}"', '"firmware_version": "older"'))
        refused = octt(tmp_path, "run", "--rerun", "TC_B_02_CS", "--report-dir", "out")
        path.write_text(record)
        rerun = octt(tmp_path, "run", "--rerun", "TC_B_02_CS", "--report-dir", "out")
    assert refused.returncode == 2
    assert f"the firmware was older and is {version}" in refused.stdout
    assert rerun.returncode == 0, rerun.stdout
    assert "Earlier attempt" in (tmp_path / "out/index.html").read_text()


FORWARD = "urllib.request.urlopen('{url}/reboot', b'')"


@pytest.mark.parametrize(
    ("operator", "program"),
    [
        (
            f'kind = "command"\ncommand = [{json.dumps(sys.executable)}, "bench.py", "$HOME; true"]',
            f"import sys, urllib.request\nassert sys.argv[1:] == ['$HOME; true', 'reboot']\n{FORWARD}",
        ),
        (
            'kind = "python"\nclass = "bench.py:Bench"',
            "import octt, urllib.request\nclass Bench(octt.Operator):\n"
            f"  def perform(self, action):\n    assert action.name == 'reboot'\n    {FORWARD}",
        ),
    ],
    ids=["command", "python"],
)
def test_an_operator_of_the_teams_own(bench, tmp_path, operator, program):
    (tmp_path / "bench.py").write_text(program.format(url=bench.operator_url))
    bench.configure(operator=operator)
    with bench.station():
        done = octt(tmp_path, "run", "TC_B_02_CS", "--no-prerequisites")
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("operator", ["", 'kind = "http"\nurl = "{url}/elsewhere"'], ids=["nobody", "HTTP 404"])
def test_an_operator_that_does_not_act_makes_it_inconclusive(bench, tmp_path, operator):
    bench.configure(operator=operator.format(url=bench.operator_url))
    with bench.station():
        done = octt(tmp_path, "run", "TC_B_02_CS", "--no-prerequisites")
    assert done.returncode == 3
    assert "The operator did not do this: Power-cycle the station." in done.stdout


@posix
def test_the_prompt_works_under_pytest_and_moves_on_by_itself(bench, tmp_path):
    bench.configure(operator="")
    keyboard, terminal = os.openpty()
    arguments = ("-k", "TC_B_02_CS", "--octt-no-prerequisites")
    with bench.station(), started("pytest", *arguments, cwd=tmp_path, stdin=terminal) as run:
        read_until(run, "Power-cycle the station.")
        bench.post("reboot")
        assert "1 passed" in run.stdout.read()
    os.close(keyboard)
    os.close(terminal)
