"""`octt inspect` on other programs' logs."""

import json
from pathlib import Path

import pytest

SHARED = Path(__file__).parents[3] / "shared" / "faults" / "logs"
STATUS = {"timestamp": "2026-03-01T23:59:59Z", "connectorStatus": "Available", "evseId": 1}
FRAMES = [
    (True, [2, "a", "Heartbeat", {}]),
    (False, [3, "a", {"currentTime": "2026-03-01T23:59:58Z"}]),
    (True, [2, "b", "StatusNotification", STATUS]),
    (False, [3, "b", {}]),
    (False, [2, "c", "ClearCache", {}]),
    (True, [3, "c", {"status": "Accepted"}]),
]
EVEREST = {True: "ChargePoint>CentralSystem", False: "CentralSystem>ChargePoint"}
LAYOUTS = {
    "alliance": lambda up, frame, time: (
        f"[{time.replace('.', ':')}] [msg-{'in' if up else 'out'}]  {json.dumps(frame)}"
    ),
    "everest": lambda up, frame, time: f"2026-03-01T{time}Z: {EVEREST[up]} X\n{json.dumps(frame, indent=1)}\n",
    "python, at the station": lambda up, frame, time: (
        f"INFO:ocpp:CP_1: {'send' if up else 'receive message'} {json.dumps(frame)}"
    ),
    "steve": lambda up, frame, time: (
        f"2026-03-01 {time} - [chargeBoxId=A, sessionId=1] {'Received' if up else 'Sending'}: {json.dumps(frame)}"
    ),
    "bare": lambda up, frame, time: json.dumps(frame),
    "in JSON": lambda up, frame, time: json.dumps({"time": time, "raw": json.dumps(frame)}),
    "in HTML": lambda up, frame, time: f"<pre>{json.dumps(frame).replace(chr(34), '&quot;')}</pre>",
}


def written(layout, frames=FRAMES):
    lines = [LAYOUTS[layout](up, frame, f"23:59:58.{index:03}") for index, (up, frame) in enumerate(frames)]
    return "\n".join(["started [2 stations]", *lines, ""])


@pytest.fixture
def inspect(octt, tmp_path):
    def run(text, encoding="utf-8"):
        (tmp_path / "a.log").write_bytes(text.encode(encoding))
        return [
            (each["rule"], each["sender"], each["line"])
            for each in json.loads(octt("inspect", "a.log", "--json").output)["findings"]
        ]

    return run


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_shows_the_one_fault_at_the_files_own_line(layout, inspect):
    [(rule, sender, line)] = inspect(text := written(layout))
    assert (rule, sender) == ("schema", "station")
    assert "StatusNotification" in "".join(text.split("\n")[line - 1 : line + 3 if layout == "everest" else line])


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_the_encoding_does_not_matter(encoding, inspect):
    assert inspect(f"Zähler\r\n{written('steve')}", encoding) == [("schema", "station", 5)]


def test_stations_are_judged_apart(inspect):
    one = written("steve").split("\n")
    both = [line for pair in zip(one, (each.replace("Id=A", "Id=B") for each in one), strict=True) for line in pair]
    assert inspect("\n".join(both)) == [("schema", "station", 7), ("schema", "station", 8)]


def test_a_log_that_both_sides_write_to(inspect):
    twice = [(way, frame) for _, frame in FRAMES for way in (True, False)]
    assert [rule for rule, *_ in inspect(written("python, at the station", twice))] == ["schema"]


def test_an_answer_to_nothing_counts_only_where_its_request_would_be_in_the_log(inspect):
    stray = (False, [3, "x", {}])
    assert inspect(written("alliance", [stray, *FRAMES[:2]])) == []
    assert inspect(written("alliance", [*FRAMES[:2], stray])) == [("reply-to-nothing", "csms", 4)]


def test_only_a_log_with_times_shows_a_call_that_comes_too_soon(inspect):
    hasty = [FRAMES[0], (True, [2, "z", "Heartbeat", {}])]
    assert [rule for rule, *_ in inspect(written("alliance", hasty))] == ["one-call"]
    assert inspect(written("bare", hasty)) == []
    past_midnight = written("alliance", hasty).replace("23:59:58:001", "00:00:40:000")
    assert [rule for rule, *_ in inspect(past_midnight)] == ["csms-answer"]


def test_a_frame_that_is_cut_off_is_counted_and_not_judged(octt, tmp_path):
    (tmp_path / "a.log").write_text(written("steve").replace(', "evseId": 1}]', "..."))
    result = octt("inspect", "a.log")
    assert (result.exit_code, "cut them off: 1 frame, from line 4" in result.output) == (0, True)


@pytest.mark.parametrize("text", ["", "nothing [1, 2] here"])
def test_a_file_without_frames_is_told_which_layouts_are_read(text, octt, tmp_path):
    (tmp_path / "a.log").write_text(text)
    result = octt("inspect", "a.log")
    assert (result.exit_code, "SteVe" in result.output) == (2, True)


def test_the_report_draws_the_conversation_without_its_secrets(octt, tmp_path):
    secret = {
        "component": {"name": "SecurityCtrlr"},
        "variable": {"name": "BasicAuthPassword"},
        "attributeValue": "0123456789abcdef",
    }
    (tmp_path / "a.log").write_text(
        written("steve", [*FRAMES, (False, [2, "d", "SetVariables", {"setVariableData": [secret]}])])
    )
    assert octt("inspect", "a.log", "--report-dir", "report").exit_code == 1
    page = (tmp_path / "report/index.html").read_text(encoding="utf-8")
    assert "a.log, line 4" in page and "ClearCache" in page and "0123456789abcdef" not in page


@pytest.mark.skipif(not SHARED.exists(), reason="the sample logs are not at hand")
@pytest.mark.parametrize("name", ["alliance-tool.log.txt", "everest.log", "python-ocpp.log", "steve.log"])
def test_the_sample_logs(name, octt):
    [finding] = json.loads(octt("inspect", SHARED / name, "--json").output)["findings"]
    assert (finding["severity"], finding["path"]) == ("fail", "connectorId")
