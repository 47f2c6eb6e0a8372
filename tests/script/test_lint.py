import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from octt.protocol.schemas import load_schemas
from octt.script.catalogue import Catalogue, ScriptFile, script_file
from octt.script.lint import lint
from octt.support.files import shipped
from octt.v201.message_set import MESSAGES
from octt.v201.vocabulary import vocabulary

HEAD = "id: TC_X_01_CS\nname: Own\npurpose: Own.\n"


def problems(tmp_path, text, name="TC_X_01_CS", encoding="utf-8"):
    path = tmp_path / f"{name}.yaml"
    path.write_bytes(text.encode(encoding))
    files, schemas = [script_file(path)], load_schemas(MESSAGES)
    return [(each.line, each.message) for each in lint(files, Catalogue.around(files), schemas, vocabulary(schemas))]


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("expect: TransactionEvent\n    check: {meterValues: present}", "Did you mean meterValue?"),
        ("send: ClearCache\n    check: {status: Acepted}", "Did you mean Accepted?"),
        ("when: true\n    expect: Hartbeat", "Did you mean Heartbeat?"),
        ("when: true\n    expect: Reset", "not sent by a station"),
        ("send: Reset\n    with: {evseId: 1}", "needs the field type"),
        ("send: Reset\n    with: {type: OnIdle, evseId: one}", "is of type integer"),
        ("expect: Heartbeat\n    when: answer.status", "answer is not defined"),
        ("expect: Heartbeat\n    when: values.evse == 1", "Did you mean evse_id?"),
        ("expect: Heartbeat\n    when: feature('C-999')", "no feature C-999"),
        ("expect: Heartbeat\n    when: var('TxCtrlr.TxStartPoints')", "Did you mean TxCtrlr.TxStartPoint?"),
        ("expect: Heartbeat\n    when: tx.charging_state == 'Chraging'", "Did you mean Charging?"),
        ("expect: Heartbeat\n    when: __import__('os')", "no function __import__"),
        ("expect: Heartbeat\n    chek: {}", "Did you mean check?"),
        ("expect: Heartbeat\n    since: 9", "no earlier step 9"),
        ("when: true\n    use: Authorised", "Did you mean Authorized?"),
        ("expect: Heartbeat\n    expect: Authorize", "given twice"),
        ("send: Reset\n    with: {type: {{ kind }}}", "needs quotes"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, step, message):
    [(line, text)] = problems(tmp_path, f"{HEAD}main:\n  - {step}\n")
    assert line == 6
    assert message in text


def test_a_case_with_nothing_to_judge(tmp_path):
    assert "judges nothing" in problems(tmp_path, f"{HEAD}main: [{{manual: reboot}}]")[0][1]


def test_prerequisites_that_go_round(tmp_path):
    text = f"{HEAD}prerequisites: {{passed: [TC_X_01_CS]}}\nmain: [{{expect: Heartbeat}}]"
    assert "go round" in problems(tmp_path, text)[0][1]


def test_a_newer_format_is_refused(tmp_path):
    assert "format" in problems(tmp_path, f"format: 2\n{HEAD}main: [{{expect: Heartbeat}}]")[0][1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_script_as_windows_saves_it(tmp_path, encoding):
    text = f"{HEAD}# größer\nmain:\n  - expect: Hartbeat\n"
    assert problems(tmp_path, text.replace("\n", "\r\n"), encoding=encoding) == problems(tmp_path, text)


SOURCE = (shipped("testcases") / "cs/E/TC_E_11_CS.yaml").read_text().split("\n")
PIECES = st.sampled_from(
    ["", "[]", "{}", "null", "1", "-1", "true", "x", "[[1]]", "{a: b}", '"{{ 1 + }}"', '"{{"', "[{}]", "*a", "!x y"]
)


@settings(max_examples=300, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(st.integers(0, len(SOURCE) - 1), PIECES | st.text(max_size=12))
def test_any_script_gets_problems_with_lines_and_no_crash(tmp_path, number, piece):
    lines = list(SOURCE)
    lines[number] = f"{lines[number].partition(':')[0]}: {piece}"
    assert all(line >= 1 and text for line, text in problems(tmp_path, "\n".join(lines), "TC_E_11_CS"))


@pytest.mark.parametrize(("is_shipped", "count"), [(True, 1), (False, 0)])
def test_a_shipped_watch_sees_more_than_the_first_entry(is_shipped, count, tmp_path, monkeypatch):
    monkeypatch.setattr(ScriptFile, "is_shipped", is_shipped)
    path = tmp_path / "TC_X_01_CS.yaml"
    watch = "absent: NotifyEvent\n    where:\n      eventData[0].actualValue: Unavailable"
    path.write_text(f"id: TC_X_01_CS\nname: n\npurpose: p\nmain:\n  - {watch}\n")
    files, schemas = [script_file(path)], load_schemas(MESSAGES)
    problems = lint(files, Catalogue.around(files), schemas, vocabulary(schemas))
    assert ["a watch sees every entry" in each.message for each in problems] == [True] * count
