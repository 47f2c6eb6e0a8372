"""Setting, reporting and clearing charging profiles (Part 2, K01, K05, K09 and K10)."""

from collections.abc import Callable
from dataclasses import dataclass

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.store import Var, fixed, flag

EXTERNAL = "ChargingStationExternalConstraints"
_ENTRIES = "SmartChargingCtrlr.Entries[ChargingProfiles]"

ACCEPTS_ANY = fault("accepts-any-profile", "It accepts every charging profile.")
KEEPS_REJECTED = fault("keeps-rejected-profile", "It installs a charging profile that it has rejected.")
KEEPS_OLD = fault("never-replaces-profile", "It accepts a charging profile with a known id, and keeps the old one.")
FORGETS = fault("profiles-lost-at-reboot", "Its charging profiles do not outlast a reboot.")
OUTLASTS = fault("tx-profile-outlasts-transaction", "A TxProfile stays installed when its transaction has ended.")
IGNORES_REMOTE = fault("ignores-remote-start-profile", "It has smart charging, and ignores a remote start's profile.")
ALWAYS_CLEARED = fault("clear-always-accepted", "ClearChargingProfile is Accepted although nothing matches.")
CLEARS_ALL = fault("clears-every-profile", "ClearChargingProfile clears every profile, whatever it names.")
IGNORES_EVSE = fault("profile-report-ignores-evse", "It reports the profiles of every EVSE, whichever is asked for.")
NO_TBC = fault("profile-report-lacks-tbc", "No part of a report of charging profiles has tbc.")
STOPS = fault("profile-change-ends-transaction", "A change of its charging profiles ends the running transactions.")


@dataclass(eq=False)
class Slot:
    evse_id: int
    profile: Payload
    source: str = "CSO"

    @property
    def purpose(self) -> str:
        return str(self.profile["chargingProfilePurpose"])

    @property
    def level(self) -> int:
        return int(self.profile["stackLevel"])

    def fits(self, criteria: Payload) -> bool:
        own = {"evseId": self.evse_id, "chargingProfilePurpose": self.purpose, "stackLevel": self.level}
        return all(criteria[name] == value for name, value in own.items() if name in criteria)


class ChargingProfiles(Part):
    variables = {
        "SmartChargingCtrlr.Available": flag(True, "ReadOnly"),
        "SmartChargingCtrlr.Enabled": flag(True),
        _ENTRIES: Var("0", mutability="ReadOnly", max=20),
        "SmartChargingCtrlr.LimitChangeSignificance": Var("5", "decimal", min=0, max=100, unit="Percent"),
        "SmartChargingCtrlr.PeriodsPerSchedule": fixed(24),
        "SmartChargingCtrlr.ProfileStackLevel": fixed(8),
        "SmartChargingCtrlr.RateUnit": fixed("A,W", "MemberList", "A,W"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.slots: list[Slot] = self.hardware.flash.setdefault("charging_profiles", [])  # K01.FR.27
        self.watchers: list[Callable[[], None]] = []  # told when the CSMS has changed a profile
        self.store.live[_ENTRIES] = lambda *_: str(len(self.slots))

    def started(self) -> None:
        self.drop(lambda slot: slot.purpose == "TxProfile" or (self.has(FORGETS) and slot.purpose != EXTERNAL))
        self.part(Transactions).watchers.append(self._transaction_changed)

    @property
    def is_supported(self) -> bool:
        return self.store.is_on("SmartChargingCtrlr.Available") and self.store.is_on("SmartChargingCtrlr.Enabled", True)

    def require_support(self) -> None:
        if not self.is_supported:
            raise RpcError("NotSupported", "There is no smart charging")  # K01.FR.29

    def drop(self, is_dropped: Callable[[Slot], bool]) -> bool:
        kept = [slot for slot in self.slots if not is_dropped(slot)]
        has_dropped, self.slots[:] = len(kept) < len(self.slots), kept
        return has_dropped

    def _transaction_changed(self, session: Session) -> None:
        if not session.transaction and not self.has(OUTLASTS):  # K02.FR.05
            self.drop(lambda slot: slot.purpose == "TxProfile" and slot.evse_id == session.evse.id)

    def _changed(self) -> None:
        transactions = self.part(Transactions)
        for session in transactions.running() if self.has(STOPS) else ():
            transactions.end(session, "AbnormalCondition", "Other")
        for watcher in self.watchers:
            watcher()

    def _install(self, new: Slot) -> None:
        if self.has(KEEPS_OLD) and any(slot.profile["id"] == new.profile["id"] for slot in self.slots):
            return
        self.drop(lambda slot: slot.profile["id"] == new.profile["id"])  # K01.FR.05
        self.slots.append(new)

    def on_SetChargingProfile(self, request: Payload) -> Payload | Answer:
        self.require_support()
        new = Slot(request["evseId"], request["chargingProfile"])
        reason = None if self.has(ACCEPTS_ANY) else self._flaw_of(new.profile) or self._conflict_of(new)
        if not reason or self.has(KEEPS_REJECTED):
            self._install(new)
        if reason:
            return {"status": "Rejected", "statusInfo": {"reasonCode": reason}}
        return Answer({"status": "Accepted"}, self._changed)

    def _flaw_of(self, profile: Payload) -> str | None:
        store, kind = self.store, profile["chargingProfileKind"]
        if not 0 <= profile["stackLevel"] <= store.number("SmartChargingCtrlr.ProfileStackLevel"):
            return "InvalidStackLevel"
        if ("recurrencyKind" in profile) != (kind == "Recurring") or profile["chargingProfilePurpose"] == EXTERNAL:
            return "InvalidProfile"
        for schedule in profile["chargingSchedule"]:
            periods = schedule["chargingSchedulePeriod"]
            starts = [each["startPeriod"] for each in periods]
            if schedule["chargingRateUnit"] not in store.members("SmartChargingCtrlr.RateUnit"):
                return "UnsupportedRateUnit"
            if (
                starts != sorted({0, *starts})
                or len(starts) > store.number("SmartChargingCtrlr.PeriodsPerSchedule")
                or ("startSchedule" in schedule) == (kind == "Relative")
                or any("phaseToUse" in each for each in periods)  # K01.FR.48
            ):
                return "InvalidSchedule"
        return None

    def _conflict_of(self, new: Slot) -> str | None:
        if new.evse_id and new.evse_id not in self.hardware.evses:
            return "UnknownEvse"
        others = [slot for slot in self.slots if slot.profile["id"] != new.profile["id"] or slot.purpose == EXTERNAL]
        peers = [slot for slot in others if (slot.purpose, slot.level) == (new.purpose, new.level)]
        if any(slot.profile["id"] == new.profile["id"] for slot in others):
            return "InvalidProfile"
        if len(others) >= (self.store.specs[_ENTRIES].max or 0):
            return "OutOfStorage"
        if new.purpose == "TxProfile":
            session = self.part(Transactions).session_of(new.profile.get("transactionId", ""))
            return None if session and session.evse.id == new.evse_id else "TxNotFound"
        if new.purpose == "TxDefaultProfile":  # K01.FR.52, 53
            return "DuplicateProfile" if any((slot.evse_id == 0) != (new.evse_id == 0) for slot in peers) else None
        return "InvalidProfile" if new.evse_id or new.profile["chargingProfileKind"] == "Relative" else None

    def refuses_with_remote_start(self, profile: Payload | None) -> bool:
        """K05.FR.05. Without smart charging the profile is ignored (K05.FR.04)."""
        if profile is None or not self.is_supported:
            return False
        return profile["chargingProfilePurpose"] != "TxProfile" or self._flaw_of(profile) is not None

    def take_with_remote_start(self, session: Session, profile: Payload | None) -> None:
        if profile is not None and self.is_supported and not self.has(IGNORES_REMOTE):
            self._install(Slot(session.evse.id, profile))

    def on_ClearChargingProfile(self, request: Payload) -> Payload | Answer:
        self.require_support()

        def is_meant(slot: Slot) -> bool:
            if "chargingProfileId" in request:
                return bool(slot.profile["id"] == request["chargingProfileId"])
            return slot.fits(request.get("chargingProfileCriteria", {}))

        is_found = any(slot.purpose != EXTERNAL and is_meant(slot) for slot in self.slots)
        self.drop(lambda slot: slot.purpose != EXTERNAL and (is_meant(slot) or self.has(CLEARS_ALL)))
        if is_found or self.has(ALWAYS_CLEARED):
            return Answer({"status": "Accepted"}, self._changed)
        return {"status": "Unknown"}

    def on_GetChargingProfiles(self, request: Payload) -> Payload | Answer:
        self.require_support()
        criteria = request["chargingProfile"]
        place = {"evseId": request["evseId"]} if "evseId" in request and not self.has(IGNORES_EVSE) else {}
        parts: dict[tuple[object, ...], Payload] = {}
        for slot in self.slots:
            if (
                slot.fits(criteria | place)
                and slot.profile["id"] in criteria.get("chargingProfileId", [slot.profile["id"]])
                and slot.source in criteria.get("chargingLimitSource", [slot.source])
            ):
                # A part holds the profiles of one EVSE and source, or on some stations a single one.
                key = (slot.evse_id, slot.source, slot if self.habits.chatters else None)
                part = {"evseId": slot.evse_id, "chargingLimitSource": slot.source, "chargingProfile": []}
                parts.setdefault(key, part)["chargingProfile"].append(slot.profile)

        def report() -> None:
            for number, part in enumerate(parts.values(), 1):
                more = {"requestId": request["requestId"], "tbc": number < len(parts) and not self.has(NO_TBC)}
                self.part(Outbox).post("ReportChargingProfiles", part | more, invited=True)

        return Answer({"status": "Accepted"}, report) if parts else {"status": "NoProfiles"}
