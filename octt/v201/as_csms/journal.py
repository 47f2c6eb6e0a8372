"""What the restore journal holds of an OCPP 2.0.1 station."""

from typing import Any

from octt.common.as_csms.journal import Journal, Owed
from octt.engine.session import Session
from octt.v201.changes import Changes201
from octt.v201.device_model import Key
from octt.v201.station_state import PASSWORD, StationState


class _Owed(Owed):
    variables: list[tuple[Key, str | None]] = []
    inoperative: list[dict[str, int] | None] = []
    slots: dict[int, dict[str, Any]] = {}


class Journal201(Journal):
    owed_model = _Owed
    changes: Changes201

    def __init__(self, session: Session, station: StationState) -> None:
        super().__init__(session, station.changes)
        self._device = station.device

    def own_fields(self) -> dict[str, Any]:
        changes = self.changes
        variables = list((changes.unconfirmed | changes.variables).values())
        return {"variables": variables, "inoperative": changes.inoperative, "slots": changes.slots}

    def take_over_own(self, owed: _Owed) -> None:
        self.changes.unconfirmed = {key.folded: (key, first) for key, first in owed.variables}
        self.changes.inoperative, self.changes.slots = list(owed.inoperative), dict(owed.slots)

    def other_profiles(self) -> set[int]:
        return {each["securityProfile"] for each in self.changes.slots.values()}

    def note(self, action: str, request: Any) -> None:
        changes = self.changes
        if action == "SetVariables":
            for data in request["setVariableData"]:
                key, value, known = Key.of(data), data["attributeValue"], self._device.lookup(Key.of(data))
                if key.folded == PASSWORD.folded:
                    self._session.listener.latest_password = value
                    changes.passwords += [] if value in (self._configured.password, *changes.passwords) else [value]
                elif known and known.value is not None and data.get("attributeType", "Actual") == "Actual":
                    changes.unconfirmed.setdefault(key.folded, (key, known.value))
        elif action == "ChangeAvailability":
            if request["operationalStatus"] == "Inoperative" and request.get("evse") not in changes.inoperative:
                changes.inoperative.append(request.get("evse"))
        elif action == "SetNetworkProfile":
            changes.slots[request["configurationSlot"]] = request["connectionData"]
        elif action == "InstallCertificate":
            changes.roots_sent.append((request["certificateType"], request["certificate"]))
