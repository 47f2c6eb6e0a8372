"""The first screen of the report, in words."""

from typing import NamedTuple

from octt.record.results import Device, RunResult, verdict_of
from octt.report.readiness import Readiness
from octt.support.text import counted


class Headline(NamedTuple):
    text: str
    tone: str  # a verdict, or neutral


def device_name(device: Device) -> str:
    if device.simulator:
        return f"Embedded simulator “{device.simulator}”"
    return " ".join(filter(None, [device.vendor, device.model])) or device.url or device.identity


def headline(run: RunResult, profiles: list[Readiness]) -> Headline:
    """It speaks of the lab only where a real device ran a profile that a lab certifies."""
    troubled = sum(case.is_troubled for case in run.cases)
    outside = verdict_of(run.findings)
    tone = "fail" if run.count("fail") or outside == "fail" else "inconclusive" if troubled or outside != "pass" else ""
    if not run.finished:
        return Headline(f"Not finished: {len(run.cases)} of {max(len(run.selected), len(run.cases))} cases", "neutral")
    if profiles and not all(device.simulator for device in run.devices):
        ready = [each.title for each in profiles if each.is_ready]
        if len(ready) == len(profiles):
            return Headline("Ready for the lab", "pass")
        if ready:
            return Headline(f"Ready for the lab only in {'; '.join(ready)}", "inconclusive")
        return Headline("Not ready for the lab", tone or "neutral")
    if troubled:
        return Headline(f"{counted(troubled, 'case')} did not pass", tone)
    if tone:
        return Headline("A rule was broken outside the cases", tone)
    if not run.count("pass"):
        return Headline("No case was judged", "neutral")
    if run.interrupted or run.missing:
        return Headline("Incomplete, with no failure so far", "neutral")
    return Headline("No case failed", "pass")


def shared_obstacles(profiles: list[Readiness]) -> list[str]:
    """Those of every profile, which are said once."""
    first = profiles[0].obstacles if len(profiles) > 1 else []
    return [text for text in first if all(text in each.obstacles for each in profiles)]


def declared_features(run: RunResult) -> dict[str, list[str]]:
    declared = {
        key.replace("features.", "", 1): str(value) for key, value in run.settings.items() if "features." in key
    }
    return {
        words: names
        for words, truth in (("Declared present", "True"), ("Declared absent", "False"))
        if (names := [name for name, value in declared.items() if value == truth])
    }


def time_spent(run: RunResult) -> dict[str, float]:
    spent = {
        "prescribed waits": sum(case.time.prescribed for case in run.cases),
        "the operator": sum(case.time.operator for case in run.cases),
        "waiting for silence": sum(case.time.settling for case in run.cases),
    }
    return spent | {"the other side": max(sum(case.duration for case in run.cases) - sum(spent.values()), 0)}
