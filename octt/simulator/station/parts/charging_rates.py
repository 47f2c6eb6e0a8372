"""The limits that follow from the charging profiles, and external ones (Part 2, K08 and K11 to K13)."""

from collections.abc import Iterable

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.limits import VOLTS, Limit, Stretch, added, covering, epoch, laid_over, lower, stretches_of
from octt.simulator.station.parts.charging_profiles import EXTERNAL, ChargingProfiles, Slot
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import flag

_RATED = 32  # amperes of an EVSE
_UNLIMITED = Limit(float("inf"), 3)
_LONGEST = 31 * 24 * 3600
_MAXIMUM = "ChargingStationMaxProfile"

NO_MAXIMUM = fault("composite-ignores-maximum", "Its composite schedule leaves out the ChargingStationMaxProfile.")
TOO_LOW = fault("composite-too-low", "Every limit of its composite schedule is a fifth of the right one.")
UPSIDE_DOWN = fault("lowest-stack-level-leads", "The lowest stack level leads in its composite schedule.")
NO_VALIDITY = fault("ignores-profile-validity", "It disregards validFrom and validTo.")
EVERYWHERE = fault("default-profile-on-every-evse", "It applies one EVSE's TxDefaultProfile to all of them.")
FROM_CSO = fault("external-limit-from-cso", "It gives CSO as the source of an external limit.")


class ChargingRates(Part):
    variables = {
        "SmartChargingCtrlr.ExternalControlSignalsEnabled": flag(True),
        "SmartChargingCtrlr.NotifyChargingLimitWithSchedules": flag(False),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._began: dict[int, int] = {}  # by EVSE, when its transaction did
        self._offered: dict[int, float] = {}  # by EVSE, the amperes that its transaction was last known to get

    def started(self) -> None:
        self.part(Transactions).watchers.append(self._transaction_changed)
        # Only a change by an external system has to be reported (K01.FR.61).
        self.part(ChargingProfiles).watchers.append(lambda: self._apply(is_reported=self.habits.chatters))

    def _transaction_changed(self, session: Session) -> None:
        self._began.pop(session.evse.id, None)
        if session.transaction:
            self._began[session.evse.id] = epoch(self.now())
            self._offered[session.evse.id] = self._amperes_now(session.evse.id)

    def _amperes_now(self, evse_id: int) -> float:
        now = epoch(self.now())
        return self.limits(evse_id, now, now + 1)[0].limit.amperes

    def _apply(self, *, is_reported: bool) -> None:
        significance = float(self.store.get("SmartChargingCtrlr.LimitChangeSignificance") or 0) / 100
        for session in self.part(Transactions).running():
            before, now = self._offered.get(session.evse.id, _RATED), self._amperes_now(session.evse.id)
            self._offered[session.evse.id] = now
            if is_reported and session.state == "Charging" and abs(now - before) > significance * before:
                self.part(Transactions).event(session, "ChargingRateChanged")  # K11.FR.04, K13.FR.03

    def _stack(self, purposes: Iterable[str], evse_id: int, begin: int, end: int) -> list[Stretch]:
        """Later purposes and higher levels cover the rest."""
        stretches = [Stretch(begin, end, _UNLIMITED)]
        slots = sorted(self.part(ChargingProfiles).slots, key=lambda slot: slot.level, reverse=self.has(UPSIDE_DOWN))
        for slot in (slot for purpose in purposes for slot in slots if slot.purpose == purpose):
            if slot.evse_id in (0, evse_id) or self.has(EVERYWHERE):
                ignored = ("validFrom", "validTo") if self.has(NO_VALIDITY) else ()
                profile = {name: value for name, value in slot.profile.items() if name not in ignored}
                for top in stretches_of(profile, begin, end, self._began.get(evse_id, begin)):
                    stretches = laid_over(stretches, top, covering)
        return stretches

    def limits(self, evse_id: int, begin: int, end: int) -> list[Stretch]:
        phases = self.store.number("EVSE.SupplyPhases") or 3
        stretches = [Stretch(begin, end, Limit(_RATED if evse_id else 0, phases))]
        stacks = [[EXTERNAL]] if self.has(NO_MAXIMUM) else [[EXTERNAL], [_MAXIMUM]]
        if evse_id:
            stacks.append(["TxDefaultProfile", "TxProfile"])
        else:  # K08.FR.03
            for top in (top for each in self.hardware.evses for top in self.limits(each, begin, end)):
                stretches = laid_over(stretches, top, added)
        for top in (top for purposes in stacks for top in self._stack(purposes, evse_id, begin, end)):
            stretches = laid_over(stretches, top, lower)
        return stretches

    def on_GetCompositeSchedule(self, request: Payload) -> Payload:
        self.part(ChargingProfiles).require_support()
        units = self.store.members("SmartChargingCtrlr.RateUnit")
        evse_id, duration, unit = request["evseId"], request["duration"], request.get("chargingRateUnit", units[0])
        if unit not in units or (evse_id and evse_id not in self.hardware.evses) or not 0 < duration <= _LONGEST:
            return {"status": "Rejected"}
        start = self.now().replace(microsecond=0)
        stretches = self.limits(evse_id, epoch(start), epoch(start) + duration)
        is_ac = self.store.number("EVSE.SupplyPhases") > 0
        periods = []
        for before, each in zip([None, *stretches], stretches, strict=False):
            if before is None or before.limit != each.limit or self.habits.chatters:  # some do not merge equal ones
                amperes, phases = each.limit
                limit = amperes * (VOLTS * phases if unit == "W" else 1) / (5 if self.has(TOO_LOW) else 1)
                period = {"startPeriod": each.begin - epoch(start), "limit": round(limit, 1)}
                is_named = is_ac and not (phases == 3 and self.habits.omits_defaults)
                periods.append(period | {"numberPhases": phases if is_named else None})
        schedule = {"evseId": evse_id, "duration": duration, "scheduleStart": start, "chargingRateUnit": unit}
        return {"status": "Accepted", "schedule": schedule | {"chargingSchedulePeriod": periods}}

    def route_externallimit(self, query: Query) -> None:
        """An energy management system sets a limit on the whole station, or without one lifts it."""
        profiles, outbox = self.part(ChargingProfiles), self.part(Outbox)
        if not (profiles.is_supported and self.store.is_on("SmartChargingCtrlr.ExternalControlSignalsEnabled")):
            return
        limit = float(query["limit"]) if "limit" in query else None
        had_one = profiles.drop(lambda slot: slot.purpose == EXTERNAL)
        source = {"chargingLimitSource": "CSO" if self.has(FROM_CSO) else "EMS"}
        if limit is not None:
            period = {"startPeriod": 0, "limit": limit, "numberPhases": self.store.number("EVSE.SupplyPhases") or None}
            schedule = {
                "id": 1,
                "startSchedule": self.now(),
                "chargingRateUnit": query.get("unit", "A"),
                "chargingSchedulePeriod": [period],
            }
            profile = {"id": -1, "stackLevel": 0, "chargingProfilePurpose": EXTERNAL, "chargingProfileKind": "Absolute"}
            profiles.slots.append(Slot(0, profile | {"chargingSchedule": [schedule]}, source["chargingLimitSource"]))
            shown = [schedule] if self.store.is_on("SmartChargingCtrlr.NotifyChargingLimitWithSchedules") else None
            outbox.post("NotifyChargingLimit", {"chargingLimit": source, "chargingSchedule": shown})
        elif had_one:
            outbox.post("ClearedChargingLimit", source)
        self._apply(is_reported=True)
