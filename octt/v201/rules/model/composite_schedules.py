"""The composite schedules that a station reports (Part 2, K08)."""

from dataclasses import replace
from typing import Any

from octt.common.model import Part, Response
from octt.common.schedule_comparison import MAX_DURATION, Comparison
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.v201.charging_profiles import DEFAULT, MAXIMUM, OF_TRANSACTION, moment_of, periods_of
from octt.v201.rules.model.installed_profiles import Installed, InstalledProfiles
from octt.v201.rules.model.settings import KnownSettings

_RESPONSE = "GetCompositeScheduleResponse"


class CompositeSchedules(Part):
    rules = {
        "composite-schedule": Rule(
            "Part 2, K08",
            "A composite schedule is for the EVSE, the unit and the time that were asked for, "
            "and nowhere above the profiles.",
            requirements=("K08.FR.04", "K08.FR.07"),
            proved_by="composite-ignores-maximum",
        ),
    }

    def on_GetCompositeScheduleResponse(self, response: Response) -> None:
        asked, schedule = response.request.payload, response.payload.get("schedule")
        if response.status != "Accepted":
            return
        units = self.part(KnownSettings).value("SmartChargingCtrlr.RateUnit", Connector(asked["evseId"], 1))
        if units and asked.get("chargingRateUnit", units[0]) not in units:
            self._wrong("it accepts a unit that RateUnit does not list", "status", "Rejected", "Accepted", "K08.FR.07")
        elif schedule is None:
            self._wrong("schedule is missing", "schedule", "present", None)
        else:
            for name in ("evseId", "chargingRateUnit"):
                if asked.get(name, schedule[name]) != schedule[name]:
                    self._wrong(f"it is for another {name}", f"schedule.{name}", asked[name], schedule[name])
                    return
            self._hold_to_duration(schedule, asked["duration"])
            self._hold_to_profiles(schedule)

    def _hold_to_duration(self, schedule: Any, duration: int) -> None:
        limit, tolerance = f"at most {duration}", self.model.tolerance
        if schedule["duration"] > duration + tolerance:
            self._wrong(
                "it is longer than was asked for", "schedule.duration", limit, schedule["duration"], "K08.FR.02"
            )
            return
        for index, period in enumerate(schedule["chargingSchedulePeriod"]):
            if not 0 <= period["startPeriod"] <= duration + tolerance:
                path = f"schedule.chargingSchedulePeriod[{index}].startPeriod"
                problem = "a period begins outside the time that was asked for"
                self._wrong(problem, path, f"0 to {duration}", period["startPeriod"], "K08.FR.02")
                return

    def _hold_to_profiles(self, schedule: Any) -> None:
        installed, evse_id = self.part(InstalledProfiles), schedule["evseId"]
        start, unit = moment_of(schedule["scheduleStart"], 0), schedule["chargingRateUnit"]
        if not (installed.is_complete and start and 0 < schedule["duration"] <= MAX_DURATION):
            return
        bearing = installed.live(installed.bearing_on(evse_id))
        # A transaction may have ended or begun unreported, so either its profile or the default may lead.
        is_displaced = bool(installed.offered) or any(each.purpose == OF_TRANSACTION for each in bearing)
        binding: list[Installed] = []
        for purpose in (MAXIMUM,) if is_displaced else (MAXIMUM, DEFAULT):
            stack = [each for each in bearing if each.purpose == purpose]
            binding += stack if all(_is_exact(each, unit) for each in stack) else []
        profiles = installed.as_profiles(binding, evse_id, start)
        phases = {period.phases for profile in profiles for period in profile.periods}
        if len(phases) > 1 and unit == "W":  # Part 2 can be read in two ways here
            return
        # A DC station may ignore the phases (K01.FR.44).
        reported = [replace(period, phases=None) for period in periods_of(schedule)]
        comparison = Comparison(
            profiles, reported, start, schedule["duration"], unit, self.model.tolerance, is_ceiling=True
        )
        if profiles and comparison.difference is not None:
            expected, actual = comparison.expected_text, comparison.reported_text
            path = "schedule.chargingSchedulePeriod"
            self._wrong("it is not within the installed profiles", path, expected, actual, "K08.FR.04")

    def _wrong(self, problem: str, path: str, expected: Any, actual: Any, reference: str | None = None) -> None:
        message = f"{_RESPONSE}: {problem}"
        self.breach(
            "station", "composite-schedule", message, path=path, expected=expected, actual=actual, reference=reference
        )


def _is_exact(installed: Installed, unit: str) -> bool:
    """Another unit needs the voltage of the region, and the start of a relative profile is only recommended."""
    schedule = installed.profile["chargingSchedule"][0]
    is_constant = len(schedule["chargingSchedulePeriod"]) == 1 and "duration" not in schedule
    has_start = installed.profile["chargingProfileKind"] != "Relative" and "startSchedule" in schedule
    return installed.is_of_csms and schedule["chargingRateUnit"] == unit and (has_start or is_constant)
