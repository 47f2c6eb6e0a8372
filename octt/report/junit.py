"""junit.xml, in the form that GitLab and Jenkins read."""

from pathlib import Path
from xml.etree import ElementTree

from octt.protocol.editions import EDITIONS
from octt.record.results import CaseResult, Finding, RunResult, verdict_of
from octt.report.console import SIMULATOR_NOTICE
from octt.report.failure_text import failure_text
from octt.report.traces import trace_of
from octt.support.text import printable

_TAGS = {"fail": "failure", "inconclusive": "error", "error": "error", "not_applicable": "skipped"}


def render_junit(run: RunResult, folder: Path) -> str:
    is_simulated = any(device.simulator for device in run.devices)
    title = EDITIONS[run.ocpp].test_cases + (", against the embedded simulator" if is_simulated else "")
    root = ElementTree.Element("testsuites", name=title)
    blocks: dict[str, list[CaseResult]] = {}
    for case in run.cases:
        blocks.setdefault(printable(f"{case.system}.{case.block}"), []).append(case)
    for name, cases in blocks.items():
        suite = ElementTree.SubElement(root, "testsuite", name=name)
        for case in cases:
            suite.append(_testcase(case, name, folder))
        if is_simulated:
            ElementTree.SubElement(suite, "system-out").text = SIMULATOR_NOTICE
        _count(suite)
    if failed := [each for each in run.findings if each.severity != "warning"]:
        suite = ElementTree.SubElement(root, "testsuite", name="run")
        outside = CaseResult(id="outside the cases", verdict=verdict_of(failed), findings=failed)
        suite.append(_testcase(outside, "run", folder))
        _count(suite)
    if run.interrupted or any(case.outdated for case in run.cases):
        suite = ElementTree.SubElement(root, "testsuite", name="missing")
        message = f"The run is not complete. Still to run: {', '.join(run.missing) or 'its last clean-up'}."
        finding = Finding(severity="inconclusive", message=message)
        suite.append(_testcase(CaseResult(id="the rest", verdict="inconclusive", findings=[finding]), "run", folder))
        _count(suite)
    _count(root)
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="unicode", xml_declaration=False).join(
        ['<?xml version="1.0" encoding="UTF-8"?>\n', "\n"]
    )


def _testcase(case: CaseResult, suite: str, folder: Path) -> ElementTree.Element:
    element = ElementTree.Element("testcase", classname=suite, name=printable(case.id), time=f"{case.duration:.3f}")
    text = failure_text(case, trace_of(case, folder) if case.verdict != "pass" else {}) if case.findings else ""
    if tag := "skipped" if case.is_excused else _TAGS.get(case.verdict):
        first = next((each.message for each in case.findings if each.severity != "warning"), case.reason or "")
        first = f"{case.verdict}, known: {case.known_failure}" if case.is_excused else first
        detail = ElementTree.SubElement(element, tag, message=printable(first, 500), type=case.verdict)
        detail.text = text or None
    elif text:
        ElementTree.SubElement(element, "system-out").text = text
    return element


def _count(element: ElementTree.Element) -> None:
    for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        element.set(attribute, str(len(list(element.iter(tag)))))
    element.set("time", f"{sum(float(case.get('time', 0)) for case in element.iter('testcase')):.3f}")
