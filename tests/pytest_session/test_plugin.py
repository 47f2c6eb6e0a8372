import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from processes import (
    ENVIRONMENT,
    PASSWORD,
    ROOT,
    StationBench,
    finished,
    free_port,
    read_until,
    results,
    started,
    verdicts,
)


def pytest_in(folder, *arguments):
    return finished("pytest", "-q", "-p", "no:cacheprovider", *arguments, cwd=folder)


def test_a_full_id_runs_exactly_that_item_on_real_sockets(tmp_path):
    done = pytest_in(ROOT, "-k", "TC_B_02_CS", "--octt-report-dir", tmp_path)
    assert done.returncode == 0, done.stdout
    assert "1 passed" in done.stdout
    assert "embedded simulator" in done.stdout
    assert list(verdicts(tmp_path)) == ["TC_B_06_CS", "TC_B_09_CS", "TC_B_13_CS", "TC_B_02_CS"]
    assert not results(tmp_path)["virtual_time"]


def test_a_failure_is_no_traceback_and_not_applicable_is_the_only_skip(tmp_path):
    options = ("--octt-fast", "--octt-simulator", "minimal", "--octt-fault", "report-lacks-variables")
    done = pytest_in(tmp_path, "-k", "TC_B_02_CS or TC_B_13_CS or tc_e_11_cs", *options)
    assert done.returncode == 1
    assert "2 failed, 1 skipped" in done.stdout
    assert "TC_B_02_CS before: inconclusive: Its prerequisite did not pass: TC_B_13_CS" in done.stdout
    assert ".py:" not in done.stdout.partition("FAILURES")[2]


def test_an_unknown_id_is_exit_2_with_the_nearest(tmp_path):
    done = pytest_in(tmp_path, "-k", "TC_B_002_CS")
    assert done.returncode == 2
    assert "Did you mean TC_B_02_CS?" in done.stdout


def test_it_is_silent_and_imports_nothing_in_other_projects(tmp_path):
    test = "import sys\ndef test_it():\n    assert not {'octt.engine', 'websockets', 'pydantic'} & set(sys.modules)"
    (tmp_path / "test_other.py").write_text(test)
    done = pytest_in(tmp_path)
    assert done.returncode == 0, done.stdout
    assert "OCPP" not in done.stdout
    assert not (tmp_path / "reports").exists()


def test_remote_workers_each_get_a_bench_and_one_report_names_them(tmp_path):
    benches = {name: StationBench(tmp_path / name) for name in ("left", "right")}
    config = f'[station]\nid = "CS001"\npassword = "{PASSWORD}"\n[operator]\nkind = "http"\n'
    workers = []
    with ExitStack() as running:
        for name, bench in benches.items():
            bench.folder.mkdir()
            config += (
                f'[[benches]]\nname = "{name}"\nstation.listen = {bench.port}\noperator.url = "{bench.operator_url}"\n'
            )
            running.enter_context(bench.station())
            address = f"127.0.0.1:{free_port()}"
            read_until(
                running.enter_context(started("execnet.script.socketserver", address, cwd=bench.folder)), "Accept loop"
            )
            workers += ["--tx", f"socket={address}//chdir={bench.folder}"]
        (tmp_path / "controller").mkdir()
        (tmp_path / "controller/octt.toml").write_text(config)
        selection = "TC_B_02_CS or TC_B_06_CS or TC_E_11_CS or TC_B_13_CS"
        done = pytest_in(
            tmp_path / "controller", "--dist", "load", *workers, "-k", selection, "--octt-report-dir", "out"
        )
    assert done.returncode == 0, done.stdout
    record = results(tmp_path / "controller/out")
    assert {device["bench"] for device in record["devices"]} == {"left", "right"}
    cases = {case["id"]: case for case in record["cases"]}
    assert len(cases) == len(record["cases"]) == 5
    for name in ("TC_B_06_CS", "TC_B_09_CS", "TC_B_13_CS"):
        assert cases["TC_B_02_CS"]["bench"] in {each["bench"] for each in (cases[name], *cases[name]["attempts"])}
    assert all((tmp_path / "controller/out" / case["trace"]).is_file() for case in cases.values())
    assert not [path for bench in benches.values() for path in bench.folder.rglob("results.json")]


def test_more_workers_than_benches_are_refused(bench, tmp_path):
    bench.configure()
    done = pytest_in(tmp_path, "-n", "2", "-k", "TC_B_09_CS")
    assert done.returncode == 2
    assert "more workers than benches" in done.stdout


@pytest.mark.parametrize("venv", ["elsewhere", "empty/env"])
def test_an_installed_wheel_works_outside_the_checkout(tmp_path, venv):
    site, folder = tmp_path / venv / "site-packages", tmp_path / "empty"
    folder.mkdir()
    site.mkdir(parents=True)
    (site.parent / "pyvenv.cfg").touch()
    (site / "test_of_another_package.py").write_text("raise SystemExit")
    install = ("install", "-q", "--no-deps", "--no-build-isolation", "--target", site, ROOT)
    assert finished("pip", *install, cwd=tmp_path).returncode == 0
    environment = ENVIRONMENT | {"PYTHONPATH": str(site)}
    where = subprocess.check_output(
        [sys.executable, "-c", "import octt; print(octt.__file__)"], env=environment, cwd=folder, text=True
    )
    assert Path(where.strip()).is_relative_to(site)
    for module, *arguments in (("octt", "run", "TC_B_02_CS", "--fast"), ("pytest", "-k", "TC_B_02_CS", "--octt-fast")):
        done = finished(module, *arguments, cwd=folder, env=environment)
        assert done.returncode == 0, done.stdout
    assert "1 passed" in done.stdout
    assert len(list(folder.glob("reports/*/index.html"))) == 2
    assert (site / "octt/data/schemas/script.json").is_file()
