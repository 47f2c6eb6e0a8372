import pytest

from octt.record.results import CaseResult, Device, Finding, Required, RunResult
from octt.report.readiness import readiness
from octt.report.summary import headline

CORE = [Required(id="A", system="CS", profiles=["core"])]
SIMULATOR = [Device(system="CS", identity="CS001", simulator="ac")]


@pytest.mark.parametrize(
    ("verdict", "more", "text", "tone"),
    [
        ("pass", {"required": CORE}, "Ready for the lab", "pass"),
        ("fail", {"required": CORE}, "Not ready for the lab", "fail"),
        ("pass", {"required": CORE, "devices": SIMULATOR}, "No case failed", "pass"),
        ("pass", {"required": CORE, "ocpp": "1.6"}, "No case failed", "pass"),
        ("inconclusive", {}, "1 case did not pass", "inconclusive"),
        ("not_applicable", {}, "No case was judged", "neutral"),
        ("pass", {"selected": ["A", "B"]}, "Incomplete, with no failure so far", "neutral"),
        ("pass", {"findings": [Finding(severity="fail", message="")]}, "A rule was broken outside the cases", "fail"),
    ],
)
def test_the_headline(verdict, more, text, tone):
    real = {"devices": [Device(system="CS", identity="CS001")], "finished": "2026-01-01T00:00:00Z"}
    run = RunResult(cases=[CaseResult(id="A", verdict=verdict)], **real | more)
    assert headline(run, readiness(run)) == (text, tone)
