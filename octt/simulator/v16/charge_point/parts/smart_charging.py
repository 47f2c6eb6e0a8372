"""Charging profiles, and the composite schedule (3.13, 5.5, 5.7 and 5.16)."""

from datetime import datetime

from octt.simulator.rpc import Payload, RpcError
from octt.simulator.v16.charge_point.firmware import Firmware, Key, Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.faults import fault
from octt.support.clock import seconds

_MAXIMUM, _DEFAULT, _TRANSACTION = "ChargePointMaxProfile", "TxDefaultProfile", "TxProfile"
_CYCLES = {"Daily": 86400, "Weekly": 604800}
_UNITS = {"A": "Current", "W": "Power"}
_VOLTS = 230
_LONGEST = 7 * 86400  # seconds of a composite schedule

TOO_LOW = fault("composite-too-low", "Its composite schedule is 1 A below each profile's limit.")
FORGETS = fault("forgets-profiles", "It accepts a charging profile, and does not store it.")
CLEARS_NONE = fault("clear-all-clears-nothing", "It accepts a ClearChargingProfile without fields, and keeps them all.")


def _time(text: str) -> float:
    return datetime.fromisoformat(text).timestamp()


class _Timeline:
    """One profile, in seconds of the POSIX clock."""

    def __init__(self, profile: Payload, charging_began: float) -> None:
        schedule, kind = profile["chargingSchedule"], profile["chargingProfileKind"]
        is_fixed = kind != "Relative" and "startSchedule" in schedule
        self.profile, self._schedule = profile, schedule
        self._start = _time(schedule["startSchedule"]) if is_fixed else charging_began
        self._cycle = _CYCLES[profile.get("recurrencyKind", "Daily")] if kind == "Recurring" else None
        self._validity = [_time(profile[name]) if name in profile else None for name in ("validFrom", "validTo")]

    def _round_at(self, moment: float) -> float:
        return moment - (moment - self._start) % self._cycle if self._cycle and moment > self._start else self._start

    def limit_at(self, moment: float) -> tuple[float, int] | None:
        """Amperes and phases."""
        since, until = self._validity
        elapsed = moment - self._round_at(moment)
        begun = [each for each in self._schedule["chargingSchedulePeriod"] if each["startPeriod"] <= elapsed]
        is_over = elapsed >= self._schedule.get("duration", elapsed + 1) or (until is not None and moment >= until)
        if not begun or is_over or (since is not None and moment < since):
            return None
        phases = begun[-1].get("numberPhases", 3)
        return begun[-1]["limit"] / (_VOLTS * phases if self._schedule["chargingRateUnit"] == "W" else 1), phases

    def next_change(self, moment: float) -> float:
        offsets = [each["startPeriod"] for each in self._schedule["chargingSchedulePeriod"]]
        offsets += [self._schedule.get("duration", 0), self._cycle or 0]
        changes = [*(self._round_at(moment) + each for each in offsets), *filter(None, self._validity)]
        return float(min((each for each in changes if each > moment), default=moment + _LONGEST))


class SmartCharging(Part):
    profile = "SmartCharging"
    keys = {
        "ChargeProfileMaxStackLevel": Key("8", readonly=True),
        "ChargingScheduleAllowedChargingRateUnit": Key("Current,Power", readonly=True),
        "ChargingScheduleMaxPeriods": Key("24", readonly=True),
        "MaxChargingProfilesInstalled": Key("10", readonly=True),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._stored: list[Payload] = self.flash.setdefault("profiles", [])  # each with its connectorId
        self._for_next: dict[int, tuple[str, Payload]] = {}  # of a remote start, by connector, with its tag

    def _can_follow(self, profile: Payload) -> bool:
        schedule = profile["chargingSchedule"]
        return (
            0 <= profile["stackLevel"] <= self.number("ChargeProfileMaxStackLevel")
            and 0 < len(schedule["chargingSchedulePeriod"]) <= self.number("ChargingScheduleMaxPeriods")
            and _UNITS[schedule["chargingRateUnit"]] in self.text("ChargingScheduleAllowedChargingRateUnit")
        )

    def _clear(self, **criteria: object) -> bool:
        before = len(self._stored)
        self._stored[:] = [each for each in self._stored if any(each[key] != value for key, value in criteria.items())]
        return len(self._stored) < before

    def _keep(self, number: int, profile: Payload) -> None:
        self._clear(chargingProfileId=profile["chargingProfileId"])
        self._clear(connectorId=number, **{name: profile[name] for name in ("stackLevel", "chargingProfilePurpose")})
        if not self.has(FORGETS):
            self._stored.append(profile | {"connectorId": number})

    def _refusal(self) -> Payload:
        if self.trait("errs_on_bad_profile"):
            raise RpcError("PropertyConstraintViolation", "The profile does not fit")
        return {"status": "Rejected"}

    def on_SetChargingProfile(self, request: Payload) -> Payload:
        number, profile = request["connectorId"], request["csChargingProfiles"]
        purpose, running = profile["chargingProfilePurpose"], self.part(Connectors).transactions.get(number)
        if number not in (0, *self.sockets):
            raise RpcError("PropertyConstraintViolation", "There is no such connector")  # errata 3.39
        if (purpose == _MAXIMUM and number) or (purpose == _TRANSACTION and running is None):
            return self._refusal()
        is_anothers = purpose == _TRANSACTION and running and profile.get("transactionId", running.id) != running.id
        if (
            is_anothers
            or not self._can_follow(profile)
            or len(self._stored) >= self.number("MaxChargingProfilesInstalled")
        ):
            return {"status": "Rejected"}
        self._keep(number, profile)
        return {"status": "Accepted"}

    def refuses_start(self, number: int, request: Payload) -> Payload | None:
        self._for_next.pop(number, None)
        if profile := request.get("chargingProfile"):
            if profile["chargingProfilePurpose"] != _TRANSACTION or not self._can_follow(profile):
                return self._refusal()
            self._for_next[number] = request["idTag"], profile
        return None

    def starting(self, number: int, tag: str, parent: str | None) -> None:
        if (waiting := self._for_next.pop(number, None)) and waiting[0] == tag:
            self._keep(number, waiting[1])

    def transaction_stopped(self, number: int) -> None:
        self._clear(connectorId=number, chargingProfilePurpose=_TRANSACTION)

    def on_ClearChargingProfile(self, request: Payload) -> Payload:
        if not request and self.has(CLEARS_NONE):
            return {"status": "Accepted"}
        criteria = {"chargingProfileId" if name == "id" else name: value for name, value in request.items()}
        return {"status": "Accepted" if self._clear(**criteria) else "Unknown"}

    def _limit_at(self, timelines: list[_Timeline], moment: float) -> tuple[float, int]:
        leading = {
            each.profile["chargingProfilePurpose"]: (limit[0] - self.has(TOO_LOW), limit[1])
            for each in timelines
            if (limit := each.limit_at(moment))
        }
        own = self.trait("rated_current") or 32, 3
        limits = [own, leading.get(_MAXIMUM, own), leading.get(_TRANSACTION) or leading.get(_DEFAULT, own)]
        return min(each[0] for each in limits), min(each[1] for each in limits)

    def on_GetCompositeSchedule(self, request: Payload) -> Payload:
        number, allowed = request["connectorId"], self.text("ChargingScheduleAllowedChargingRateUnit")
        unit = request.get("chargingRateUnit", "A" if "Current" in allowed else "W")
        if number not in (0, *self.sockets) or _UNITS[unit] not in allowed:
            return {"status": "Rejected"}
        now, running = self.now().replace(microsecond=0), self.part(Connectors).transactions.get(number)
        start, duration = now.timestamp(), min(request["duration"], _LONGEST)
        began = start - round(seconds() - running.began) if running else start
        bearing = [each for each in self._stored if each["connectorId"] in (0, number)]
        bearing.sort(key=lambda each: (each["connectorId"], each["stackLevel"]))
        timelines, moment = [_Timeline(each, began) for each in bearing], start
        periods: list[Payload] = []
        while moment < start + duration:
            amperes, phases = self._limit_at(timelines, moment)
            phases_said = None if phases == 3 and self.habits.omits_defaults else phases
            limit = {"limit": round(amperes * (_VOLTS * phases if unit == "W" else 1), 1), "numberPhases": phases_said}
            if not periods or self.habits.chatters or periods[-1] | limit != periods[-1]:
                periods.append({"startPeriod": round(moment - start)} | limit)
            moment = max(min((each.next_change(moment) for each in timelines), default=start + duration), moment + 1)
        schedule = {"duration": duration, "chargingRateUnit": unit, "chargingSchedulePeriod": periods}
        schedule["startSchedule"] = now if self.trait("repeats_schedule_start") else None  # as before errata 3.57
        return {"status": "Accepted", "connectorId": number, "scheduleStart": now, "chargingSchedule": schedule}
