"""`octt run` and its companions, against the embedded simulators."""

import json
import socket
from xml.etree import ElementTree

import jsonschema
import pytest
from processes import PASSWORD, ROOT, results, verdicts

FAULT = ("--fault", "remote-start-while-pending")


def run(octt, *arguments, folder="out"):
    return octt("run", "--fast", "--report-dir", folder, *arguments)


def test_a_failure_reads_like_a_compilers_and_is_in_every_file(octt, tmp_path):
    done = run(octt, "tc_b_02_cs", *FAULT)
    assert done.exit_code == 1
    for words in (
        "TC_B_02_CS step 12: fail",
        "testcases/cs/B/TC_B_02_CS.yaml:",
        "status: Rejected",
        "field:    status",
        "expected: Rejected",
        "actual:   Accepted",
        "last frames:",
        "embedded simulator",
    ):
        assert words in done.output
    record = results(tmp_path / "out")
    [finding] = record["cases"][-1]["findings"]
    assert [finding[key] for key in ("severity", "step", "path", "expected", "actual")] == [
        "fail",
        "12",
        "status",
        "Rejected",
        "Accepted",
    ]
    assert list(verdicts(tmp_path / "out")) == ["TC_B_06_CS", "TC_B_09_CS", "TC_B_13_CS", "TC_B_02_CS"]
    suites = ElementTree.parse(tmp_path / "out/junit.xml").getroot()
    assert (suites.get("tests"), suites.get("failures")) == ("4", "1")
    assert "step 12" in suites.find(".//testcase[@name='TC_B_02_CS']/failure").text


def test_results_and_traces_fit_their_published_schemas(octt, tmp_path):
    run(octt, "TC_B_02_CS", *FAULT)
    schemas = {name: json.loads((ROOT / f"schemas/{name}.json").read_text()) for name in ("results", "trace")}
    jsonschema.validate(results(tmp_path / "out"), schemas["results"])
    for line in (tmp_path / "out/traces/TC_B_06_CS.jsonl").read_text().splitlines():
        jsonschema.validate(json.loads(line), schemas["trace"])
    assert octt("inspect", "out/traces/TC_B_02_CS.jsonl").exit_code == 0


def test_no_password_reaches_the_report(octt, tmp_path):
    done = run(octt, "TC_B_45_CS", "TC_F_24_CSMS")
    texts = [done.output, *(path.read_text() for path in (tmp_path / "out").rglob("*.*"))]
    assert not [text for text in texts if PASSWORD in text or "Q1MwMDE6" in text]


def test_a_new_run_in_a_used_folder_keeps_the_old_one(octt, tmp_path):
    for name in ("TC_B_06_CS", "TC_B_09_CS", "TC_B_13_CS"):
        octt("run", name, "--fast", "--report-dir", "out")
    for folder, name in (("out/earlier/1", "TC_B_06_CS"), ("out/earlier/2", "TC_B_09_CS"), ("out", "TC_B_13_CS")):
        assert verdicts(tmp_path / folder) == {name: "pass"}
        assert [path.stem for path in (tmp_path / folder / "traces").iterdir()] == [name]


def test_the_default_report_folder_is_new_each_time(octt, tmp_path):
    assert [octt("run", "--fast", "TC_B_09_CS").exit_code for _ in range(2)] == [0, 0]
    assert len(list(tmp_path.glob("reports/*/index.html"))) == 2


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["run", "TC_B_2_CS"], "Did you mean TC_B_"),
        (["run", "TC_Z_*"], "no case matches"),
        (["run", "--simulator", "acc"], "Did you mean ac?"),
        (["run", "--fault", "no-ofline-flag"], "Did you mean no-offline-flag?"),
        (["run", "--config", "none.toml"], "none.toml: cannot be read"),
        (["run", "--resume"], "no earlier run"),
        (["run", "TC_F_24_CSMS", "--simulator", "dc"], "no case for a station"),
        (["show", "TC_B_002_CS"], "Did you mean TC_B_02_CS?"),
        (["lint", "nowhere"], "no such file"),
        (["inspect", "none.jsonl"], "cannot be read"),
        (["report", "."], "results.json: cannot be read"),
    ],
)
def test_a_wrong_call_gets_one_message_and_exit_2(octt, tmp_path, arguments, words):
    done = octt(*arguments)
    assert (done.exit_code, len(done.output.splitlines())) == (2, 1)
    assert words in done.output
    assert not list(tmp_path.iterdir())


def test_a_port_in_use_is_named(octt, bench):
    bench.configure()
    with socket.create_server(("127.0.0.1", bench.port)):
        done = octt("run", "TC_B_09_CS")
    assert done.exit_code == 2
    assert f"port {bench.port} on 127.0.0.1 is already in use" in done.output


def test_virtual_time_is_refused_for_a_real_device(octt, bench):
    bench.configure()
    assert "embedded simulator" in octt("run", "--fast").output


def test_when_nobody_connects_the_run_stops_after_one_wait(octt, bench, tmp_path):
    (tmp_path / "octt.toml").write_text(f'[station]\nid = "A|1"\nlisten = {bench.port}\n[timeouts]\nconnect = 0.2')
    done = octt("run", "TC_B_*", "--report-dir", "out")
    assert done.exit_code == 3
    assert done.output.count(f"Point it at ws://127.0.0.1:{bench.port}/ocpp/A%7C1") == 1
    assert set(verdicts(tmp_path / "out").values()) == {"inconclusive"}


def test_list_and_show(octt):
    listed = {case["id"]: case for case in json.loads(octt("list", "--json").output)}
    assert (listed["TC_F_24_CSMS"]["system"], listed["TC_F_24_CSMS"]["block"]) == ("CSMS", "F")
    shown = octt("show", "tc_b_02_cs").output
    assert "11-12  Send RequestStartTransactionRequest" in shown
    assert "check status: Rejected" in shown


def test_a_teams_own_case_runs_lints_and_reports_beside_ours(octt, tmp_path):
    folder = ROOT / "examples/own-cases"
    assert octt("lint", folder).exit_code == 0
    assert run(octt, "--scripts", folder, "TC_ACME_*", "TC_B_09_CS").exit_code == 0
    assert verdicts(tmp_path / "out") == {"TC_ACME_01_CS": "pass", "TC_B_09_CS": "pass"}


def test_a_bad_script_stops_the_run_before_it_begins(octt, tmp_path):
    (tmp_path / "TC_X_01_CS.yaml").write_text("id: TC_X_01_CS\nname: n\npurpose: p\nmain:\n- expect: Hartbeat\n")
    done = run(octt, "--scripts", ".", "TC_X_01_CS")
    assert (done.exit_code, done.output) == (
        2,
        "error: TC_X_01_CS.yaml:5: there is no action Hartbeat. Did you mean Heartbeat?\n",
    )
    assert not (tmp_path / "out").exists()


def test_diff_tells_regressions_from_fixes(octt):
    run(octt, "TC_B_02_CS", folder="good")
    run(octt, "TC_B_02_CS", *FAULT, folder="bad")
    worse, better = octt("diff", "good", "bad"), octt("diff", "bad", "good/results.json", "--json")
    assert (worse.exit_code, better.exit_code) == (1, 0)
    assert "TC_B_02_CS    pass -> fail" in worse.output
    assert [each["id"] for each in json.loads(better.stdout)["fixes"]] == ["TC_B_02_CS"]


def test_report_renders_the_same_page_again(octt, tmp_path):
    run(octt, "TC_B_02_CS", *FAULT)
    page = tmp_path / "out/index.html"
    first = page.read_text()
    page.unlink()
    assert octt("report", "out").exit_code == 0
    assert page.read_text() == first


def test_results_of_a_newer_format_are_refused(octt, tmp_path):
    (tmp_path / "results.json").write_text('{"format": 2, "cases": []}')
    assert "has format 2" in octt("report", ".").output


def test_a_known_failure_keeps_the_run_green_and_its_verdict(octt, tmp_path):
    (tmp_path / "known.toml").write_text('[failures]\ntc_b_02_cs = "ticket 12"\nTC_B_09_CS = "ticket 13"')
    done = run(octt, "TC_B_02_CS", *FAULT, "--known-failures", "known.toml")
    assert done.exit_code == 0
    assert verdicts(tmp_path / "out")["TC_B_02_CS"] == "fail"
    assert "TC_B_09_CS is listed as a known failure, and no longer fails" in done.output
    assert ElementTree.parse(tmp_path / "out/junit.xml").getroot().get("failures") == "0"


def test_an_error_is_never_excused(octt, tmp_path):
    (tmp_path / "known.toml").write_text('[failures]\nTC_X_01_CS = "ours"')
    script = "id: TC_X_01_CS\nname: n\npurpose: p\nmain:\n- {send: Reset, with: {type: '{{ 1 }}'}}"
    (tmp_path / "TC_X_01_CS.yaml").write_text(script)
    assert run(octt, "--scripts", ".", "TC_X_01_CS", "--known-failures", "known.toml").exit_code == 3


def test_a_dry_run_shows_the_plan_and_touches_nothing(octt, bench, tmp_path):
    bench.configure('[features]\n"C-09.3" = false')
    with socket.create_server(("127.0.0.1", bench.port)):
        done = octt("run", "--profile", "core", "--dry-run")
    assert done.exit_code == 0
    for words in (
        "manual: reboot",
        "TC_E_11_CS    not applicable: Part 5's condition does not hold: C-09.3",
        "Expected duration",
    ):
        assert words in done.output
    assert "_CSMS" not in done.output
    assert not (tmp_path / "reports").exists()


def test_a_dry_run_goes_by_the_connectors_only_where_they_are_configured(octt, bench, tmp_path):
    bench.configure()
    assert "(if it applies)" in octt("run", "TC_B_41_CS", "--no-prerequisites", "--dry-run").output
    path = tmp_path / "octt.toml"
    path.write_text(path.read_text().replace("[operator]", "connectors = [[1, 1]]\n[operator]"))
    assert "needs more than one EVSE" in octt("run", "TC_B_41_CS", "--no-prerequisites", "--dry-run").output


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_trace_as_windows_saves_it(octt, tmp_path, encoding):
    line = json.dumps({"t": 0, "from": "station", "frame": "pöng"}, ensure_ascii=False)
    (tmp_path / "t.jsonl").write_bytes(f"\r\n{line}\r\n".encode(encoding))
    done = octt("inspect", "t.jsonl", "--json")
    assert done.exit_code == 1
    assert [(each["line"], each["actual"]) for each in json.loads(done.output)["findings"]] == [(2, "pöng")]
