"""Going on with an earlier run: which of its results still hold."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import make_contact
from octt.campaign.target import settings_of
from octt.config.loading import ConfigFile
from octt.config.model import Timeouts
from octt.config.reads import RECORDED, VARIABLES
from octt.engine.waivers import Waivers
from octt.record.results import CaseResult, Finding, RunResult
from octt.support.errors import UsageError
from octt.support.text import counted, some_of

# Where the device is reached. That it is the same device is asked of the device itself.
_ADDRESSES = ("station.id", "station.listen", "station.second_listen", "station.journal_folder")
_SIMULATOR = "simulator"
_WAIVERS = ("waive", "lenient")
# More of these only ever forgives. A longer `settle` may show what a shorter one missed.
_PATIENCE = ("timeouts.message", "timeouts.connect", "timeouts.operator", "timeouts.tolerance")


def adopt_settings(run: RunResult, settings: dict[str, Any], waivers: Waivers) -> list[str]:
    """Marks each result that a changed setting can affect. Returns the changes in words."""
    before = run.settings
    if _SIMULATOR in before or _SIMULATOR in settings:  # another one is another device, not another setting
        settings = {key: value for key, value in settings.items() if key != _SIMULATOR}
        settings |= {_SIMULATOR: before[_SIMULATOR]} if _SIMULATOR in before else {}
    keys = sorted(key for key in settings.keys() | before.keys() if settings.get(key) != before.get(key))
    for case in run.cases:
        outside = [each for each in run.findings if case.id in each.cases]
        affecting = (key for key in keys if _can_affect(key, case, outside, before, settings, waivers))
        case.outdated = sorted({*case.outdated, *affecting})
        # Older results do not record --lenient.
        if not case.outdated and any(each.waived and not _judged_anew(each, waivers).waived for each in case.findings):
            case.outdated = ["lenient"]
    run.findings = [_judged_anew(each, waivers) for each in run.findings]
    run.settings = settings
    return [f"{key} was {before.get(key, 'not set')} and is {settings.get(key, 'not set')}." for key in keys]


def _judged_anew(finding: Finding, waivers: Waivers) -> Finding:
    return waivers.apply(replace(finding, severity="fail" if finding.waived else finding.severity, waived=False))


def _can_affect(
    key: str,
    case: CaseResult,
    outside: Sequence[Finding],
    before: Mapping[str, Any],
    now: Mapping[str, Any],
    waivers: Waivers,
) -> bool:
    if key in _ADDRESSES:
        return False
    if not case.steps:  # it was held back by a prerequisite, which the change may let pass
        return True
    if key in _WAIVERS:
        # A failure in the preparation, or one in doubt, is inconclusive, and a waiver would have come first.
        candidates = (
            replace(each, severity="fail") if each.severity == "inconclusive" else each for each in case.findings
        )
        return any(_judged_anew(each, waivers).waived != each.waived for each in candidates)
    if key in _PATIENCE:
        default = Timeouts.model_fields[key.partition(".")[2]].default
        is_raised = float(now.get(key, default)) > float(before.get(key, default))
        # A script may watch for as long as a timeout.
        is_scripted = case.settings_read is None or not {key, "timeouts"}.isdisjoint(case.settings_read)
        return not is_raised or bool(case.findings or outside) or (is_scripted and key == "timeouts.message")
    return _was_read(key, case.settings_read)


def _was_read(key: str, read: Sequence[str] | None) -> bool:
    """True also where that is not known."""
    if read is None or not key.startswith(RECORDED):
        return True
    if key.startswith(VARIABLES) and not any(each.startswith(VARIABLES) for each in read):
        return True
    return any(f"{key}.".casefold().startswith(f"{each}.".casefold()) for each in read)


def sort_out(
    run: RunResult, wanted: Sequence[str], *, repeats_troubled: bool
) -> tuple[dict[str, CaseResult], list[str]]:
    """The results that are kept, and in words which of the `wanted` ones are not."""
    blamed = {name for each in run.findings if each.severity != "warning" for name in each.cases}
    kept: dict[str, CaseResult] = {}
    again: dict[str, list[str]] = {}
    for case in run.cases:
        reasons = {
            "cut short": case.cut_short,
            f"{', '.join(case.outdated)} changed": case.outdated,
            "did not pass": repeats_troubled and case.is_troubled,
            "a rule was broken before or after the scenario": repeats_troubled and case.id in blamed,
        }
        if (reason := next((text for text, applies in reasons.items() if applies), None)) is None:
            kept[case.id] = case
        elif case.id in wanted:
            again.setdefault(reason, []).append(case.id)
    news = [f"Running again ({reason}): {some_of(names, 30)}." for reason, names in again.items()]
    return kept, [f"Keeping {counted(len(kept), 'result')}.", *news]


def _mix(run: RunResult, change: str, is_allowed: bool) -> None:
    if not is_allowed:
        raise UsageError(f"this is not the device of the earlier run: {change}. Start a new run, or add --allow-mixed.")
    run.mixed.append(change)


def require_same_device(run: RunResult, campaign: Campaign, *, allows_mixing: bool) -> None:
    """Raises NoStation when the firmware cannot be asked for."""
    was, simulator = run.settings.get(_SIMULATOR), settings_of(campaign.target).get(_SIMULATOR)
    if was != simulator and run.settings:
        _mix(run, f"the simulator was {was or 'none'} and is {simulator or 'none'}", allows_mixing)
        run.settings.pop(_SIMULATOR, None)
        run.settings |= {_SIMULATOR: simulator} if simulator else {}
        return
    stations = [each for each in run.devices if each.system == "CS"]
    if not isinstance(campaign.target, ConfigFile) or not stations:
        return
    earlier = next((each for each in stations if each.bench == campaign.bench_name), stations[0])
    # A boot that was found at fault has to be seen again, before that finding may go.
    is_boot_in_doubt = any(each.step == "before" for each in run.findings)
    if earlier.firmware_version or is_boot_in_doubt:
        contact = campaign.on_bench(partial(make_contact, needs_boot=True), "CS")
        campaign.carry_over(contact)
    assert campaign.bench
    now = campaign.bench.device()
    facts = {
        "firmware": ([earlier.firmware_version, *earlier.later_firmware][-1], now.firmware_version),
        "model": (earlier.firmware_version and earlier.model, now.model),
        "station": (None if earlier.firmware_version else earlier.identity, now.identity),
    }
    changes = [
        f"the {name} was {was} and is {is_ or 'not reported'}"
        for name, (was, is_) in facts.items()
        if was and was != is_
    ]
    if changes:
        _mix(run, "; ".join(changes), allows_mixing)
