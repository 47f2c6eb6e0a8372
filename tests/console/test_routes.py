"""The JSON routes, as CI uses them."""

import json
import signal

import pytest
from processes import PASSWORD, StationBench, results, verdicts

QUESTION_CASE = "TC_O_01_CS"
FAULT = "remote-start-while-pending"


def prompt_of(console):
    return console.until(lambda state: state["prompt"])["prompt"]


def test_a_failed_run_its_files_a_diff_and_a_repeat(console):
    clean = console.run(cases=["TC_B_02_CS"], fast=True)
    faulty = console.run(cases=["TC_B_02_CS"], fast=True, faults=[FAULT])
    assert [(run["status"], run["exit_code"]) for run in (clean, faulty)] == [("finished", 0), ("finished", 1)]
    assert b"<failure" in console.fetch(f"/reports/{faulty['report']}/junit.xml")[2]
    assert {clean["report"], faulty["report"]} <= {run["name"] for run in console.api("runs")}
    changes = console.api(f"runs/{clean['report']}/diff/{faulty['report']}")
    assert [each["id"] for each in changes["regressions"]] == ["TC_B_02_CS"]
    again = console.run(report=faulty["report"], rerun=True, fast=True, faults=[FAULT])
    assert (again["report"], again["done"], again["exit_code"]) == (faulty["report"], 1, 1)


def test_a_stopped_run_is_resumed_and_only_the_open_prompt_is_answered(console):
    console.api("run", {"cases": ["TC_E_03_CS"], "by_hand": True})
    prompt = prompt_of(console)
    console.api("run", {"cases": ["TC_B_01_CS"]}, status=409)
    console.api("answer", {"prompt": "earlier", "answer": "done"}, status=409)
    console.api("answer", {"prompt": prompt["id"], "answer": "yes"}, status=400)
    console.api("run/stop", {})
    stopped = console.api("run?wait=90")
    assert (stopped["exit_code"], stopped["missing"], console.api("state")["prompt"]) == (3, 1, None)
    resumed = console.run(report=stopped["report"], resume=True)
    assert (resumed["exit_code"], resumed["verdicts"]) == (0, {"pass": 1})


def test_cannot_makes_the_case_inconclusive(console):
    console.api("run", {"cases": ["TC_E_03_CS"], "by_hand": True})
    console.api("answer", {"prompt": prompt_of(console)["id"], "answer": "skip"})
    assert console.api("run?wait=90")["verdicts"] == {"inconclusive": 1}


def test_a_question_is_answered_by_the_person(console):
    console.api("run", {"cases": [QUESTION_CASE], "by_hand": True})
    asked = []
    while (state := console.until(lambda state: state["prompt"] or state["run"]["status"] == "finished"))["prompt"]:
        prompt = state["prompt"]
        asked.append(prompt["answers"][0])
        untrue = "no" if "simulator: yes" in prompt["text"] else "yes"
        console.api("answer", {"prompt": prompt["id"], "answer": "done" if "done" in prompt["answers"] else untrue})
    assert ("yes" in asked, state["run"]["verdicts"]) == (True, {"fail": 1})


def test_ocpp_16(console):
    case = console.api("setup?ocpp=1.6")["cases"][0]["id"]
    assert [each["id"] for each in console.api("plan", {"cases": [case]})["cases"]] == [case]
    run = console.run(cases=[case], fast=True)
    assert (run["exit_code"], results(console.folder / "reports" / run["report"])["ocpp"]) == (0, "1.6")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("{", "not valid JSON"),
        ("[]", "the request"),
        ('{"cases": ["TC_NONE"]}', "TC_NONE"),
        ('{"config": "other.toml"}', "config"),
        ('{"resume": true}', "report names"),
        ('{"fast": true, "by_hand": true}', "exclude each other"),
    ],
)
def test_a_bad_request_is_told_what_is_wrong(console, body, words):
    status, _, content = console.fetch("/api/run", body)
    assert (status, words in json.loads(content)["error"]) == (400, True), content


def test_no_secret_is_shown_and_sigterm_waits_for_the_clean_up(serve, tmp_path):
    bench = StationBench(tmp_path)
    bench.configure(operator='kind = "prompt"')
    console = serve()
    with bench.station():
        console.api("run", {"cases": ["TC_E_03_CS"]})
        first = prompt_of(console)
        bench.post("plugin?evse_id=1&connector_id=1")
        console.until(lambda state: state["prompt"] and state["prompt"]["id"] != first["id"])
        shown = json.dumps([console.api(route) for route in ("setup", "state", "run/case", "features")])
        assert "[redacted]" in shown and PASSWORD not in shown and "Q1MwMDE6" not in shown
        console.process.send_signal(signal.SIGTERM)
        prompt = console.until(lambda state: state["prompt"] and state["prompt"]["is_cleanup"])["prompt"]
        bench.post("plugout?evse_id=1&connector_id=1")
        console.fetch("/api/answer", json.dumps({"prompt": prompt["id"], "answer": "done"}))
        assert console.process.wait(60) == 3
    (report,) = (tmp_path / "reports").iterdir()
    assert verdicts(report) == {"TC_E_03_CS": "inconclusive"}
    assert not list(tmp_path.glob("octt-journal-*"))
