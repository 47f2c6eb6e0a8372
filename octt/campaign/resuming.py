"""Going on with an earlier run, on the same firmware and the same configuration."""

from functools import partial

from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import make_contact
from octt.campaign.target import settings_of
from octt.config.loading import ConfigFile
from octt.record.results import CaseResult, RunResult
from octt.support.errors import UsageError

_IMAGE_SETTINGS = ("files.firmware", "files.sign", "files.broken_")


def finished_cases(run: RunResult, *, only_passed: bool) -> dict[str, CaseResult]:
    return {case.id: case for case in run.cases if not case.cut_short and not (only_passed and case.is_troubled)}


def require_same_bench(run: RunResult, campaign: Campaign, *, allows_mixing: bool) -> None:
    """Raises NoStation when the firmware cannot be asked for."""
    settings = settings_of(campaign.target)
    keys = sorted(key for key in settings.keys() | run.settings.keys() if settings.get(key) != run.settings.get(key))
    # The cases that lacked a firmware image were not judged, so supplying one mixes nothing.
    keys = [key for key in keys if key in run.settings or not key.startswith(_IMAGE_SETTINGS)]
    changes = [f"{key} was {run.settings.get(key, 'not set')} and is {settings.get(key, 'not set')}" for key in keys]
    if allows_mixing or not changes:
        changes += _firmware_change(run, campaign)
    if changes and not allows_mixing:
        raise UsageError(
            f"this is not the bench of the earlier run: {'; '.join(changes)}. Start a new run, or add --allow-mixed."
        )
    run.settings = settings
    run.mixed += changes


def _firmware_change(run: RunResult, campaign: Campaign) -> list[str]:
    earlier = next((each for each in run.devices if (each.system, each.bench) == ("CS", campaign.bench_name)), None)
    if not isinstance(campaign.target, ConfigFile) or earlier is None or earlier.firmware_version is None:
        return []
    campaign.on_bench(partial(make_contact, needs_boot=True), "CS")
    assert campaign.bench
    before, now = [earlier.firmware_version, *earlier.later_firmware][-1], campaign.bench.device().firmware_version
    return [] if before == now else [f"the firmware was {before} and is {now or 'not reported'}"]
