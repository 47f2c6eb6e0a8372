"""Requests of ours that break a schema on purpose, or exceed a limit of the station."""

import pytest
from simulated import explained, run_case, run_cases
from wires import on

BAD_VALUE = """
id: TC_X_01_CS
name: A type that does not exist
purpose: It is refused.
main:
  - send: TriggerMessage
    breaks_schema: {on_purpose}
    with: {{requestedMessage: "{{{{ 'Diary' }}}}"}}
    check: {{status: NotImplemented}}
"""


@pytest.mark.parametrize(("on_purpose", "is_error"), [("true", False), ("false", True)])
def test_only_a_step_that_says_so_may_break_the_schema(tmp_path, on_purpose, is_error):
    script = BAD_VALUE.format(on_purpose=on_purpose)
    (tmp_path / "TC_X_01_CS.yaml").write_text(script)
    result = run_cases(["TC_X_01_CS"], scripts=tmp_path)["TC_X_01_CS"]
    assert result.verdict == ("error" if is_error else "pass"), explained(result)


@pytest.mark.parametrize(("case", "action"), [("TC_B_07_CS", "GetVariables"), ("TC_B_10_CS", "SetVariables")])
@pytest.mark.parametrize(
    ("unit", "limit", "verdict"),
    [("Items", "1", "inconclusive"), ("Bytes", "250", "inconclusive"), ("Items", "2", "fail")],
)
def test_a_refusal_counts_only_within_the_limits(case, action, unit, limit, verdict):
    def refuse_two(frame):
        has_two = frame[0] == 3 and len(next(iter(frame[2].values()))) == 2
        return [[4, frame[1], "OccurrenceConstraintViolation", "", {}]] if has_two else None

    name = f"DeviceDataCtrlr.{unit}PerMessage[{action}]"
    result = run_case(case, variables={name: limit}, wire=on(f"{action}Response", refuse_two))
    assert result.verdict == verdict, explained(result)
    assert (name in explained(result)) == (verdict == "inconclusive")
