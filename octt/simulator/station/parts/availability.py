"""The connectors' statuses, and ChangeAvailability (Part 2, G01, G03 and G04)."""

from collections.abc import Callable

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part, Query
from octt.simulator.station.hardware import Socket
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.store import Var, fixed

Target = tuple[int | None, int | None]  # EVSE and connector; both None for the whole station
_STATE = fixed("", "OptionList", "Available,Occupied,Reserved,Unavailable,Faulted")

FORGETS_CONNECTOR = fault("boot-skips-a-connector", "After a boot, the last connector's status is not reported.")
REPORTS_ZERO = fault("status-for-evse-zero", "After a boot, it also reports a status for EVSE 0, as in OCPP 1.6.")


class Availability(Part):
    variables = {
        **{f"{name}.AvailabilityState": _STATE for name in ("ChargingStation", "EVSE", "Connector")},
        "OCPPCommCtrlr.OfflineThreshold": Var("60", min=0, unit="s"),
    }
    features = {"C-29.5": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._inoperative: set[Target] = self.hardware.flash.setdefault("inoperative", set())
        self._reported: dict[Socket, str] = {}
        self.in_use: set[Socket] = set()  # by a transaction; a change to Inoperative waits for its end
        self.blocked: set[str] = (
            set()
        )  # reasons, other than the CSMS's order, for which idle connectors are unavailable

    def started(self) -> None:
        for name in ("ChargingStation", "EVSE", "Connector"):
            self.store.live[f"{name}.AvailabilityState"] = self._state_of

    def _state_of(self, evse_id: int | None, connector_id: int | None) -> str:
        statuses = [self.status(socket) for socket in self._sockets((evse_id, connector_id))]
        return "Available" if "Available" in statuses else statuses[0]

    def _sockets(self, target: Target) -> list[Socket]:
        return [
            each for each in self.hardware.sockets if target[0] in (None, each.evse_id) and target[1] in (None, each.id)
        ]

    def is_operative(self, socket: Socket) -> bool:
        levels = {(None, None), (socket.evse_id, None), (socket.evse_id, socket.id)}
        return not self.blocked and self._inoperative.isdisjoint(levels)

    def status(self, socket: Socket) -> str:
        if socket.is_faulted:
            return "Faulted"
        if not self.is_operative(socket) and socket not in self.in_use:
            return "Unavailable"
        return "Occupied" if socket.has_cable or socket.has_ev else "Available"

    def accepted(self) -> None:
        for socket in self.hardware.sockets[: -1 if self.has(FORGETS_CONNECTOR) else None]:
            self.report(socket)
        if self.has(REPORTS_ZERO):
            self.report(Socket(0, 0, ""))

    def connected(self, offline_seconds: float | None) -> None:
        if offline_seconds is not None and offline_seconds > self.store.number("OCPPCommCtrlr.OfflineThreshold"):
            self._reported.clear()  # B04.FR.01
        self.report_changes()

    def report_changes(self) -> None:
        if self.firmware.registration != "Accepted" or not self.part(Outbox).is_online:
            return
        for socket in self.hardware.sockets:
            if self._reported.get(socket) != self.status(socket):
                if self.habits.chatters and socket in self._reported:
                    self.report(socket, self._reported[socket])
                    self.part(Outbox).post("Heartbeat", {})
                self.report(socket)

    def report(self, socket: Socket, status: str | None = None, *, invited: bool = False) -> None:
        status = self._reported[socket] = status or self.status(socket)
        self.hardware.flash["event_id"] = event_id = self.hardware.flash.get("event_id", 0) + 1
        event = {
            "eventId": event_id,
            "timestamp": self.now(),
            "trigger": "Delta",
            "actualValue": status,
            "eventNotificationType": "HardWiredNotification",
            "component": {"name": "Connector", "evse": socket.evse},
            "variable": {"name": "AvailabilityState"},
        }
        place = {"evseId": socket.evse_id, "connectorId": socket.id}
        payloads: dict[str, Payload] = {
            "StatusNotification": {"timestamp": self.now(), "connectorStatus": status, **place},
            "NotifyEvent": {"generatedAt": self.now(), "seqNo": 0, "eventData": [event]},
        }
        for action in self.habits.status_channels:
            self.part(Outbox).post(action, payloads[action], invited=invited)

    def on_ChangeAvailability(self, request: Payload) -> Payload | Answer:
        evse = request.get("evse", {})
        target = (evse.get("id"), evse.get("connectorId"))
        sockets = self._sockets(target)
        if not sockets:
            return {"status": "Rejected"}
        is_off = request["operationalStatus"] == "Inoperative"
        (self._inoperative.add if is_off else self._inoperative.discard)(target)
        status = "Scheduled" if is_off and self.in_use.intersection(sockets) else "Accepted"
        return Answer({"status": status}, self.report_changes)

    def trigger_StatusNotification(self, evse: Payload | None) -> Callable[[], None] | None:
        socket = self.hardware.socket(evse["id"], evse.get("connectorId", 0)) if evse else None
        return (lambda: self.report(socket, invited=True)) if socket else None  # F06.FR.12

    def route_state(self, query: Query) -> None:
        socket = self.socket_in(query)
        for key, attribute in (
            ("ready", "ev_is_ready"),
            ("faulted", "is_faulted"),
            ("unlock_failed", "lock_is_jammed"),
        ):
            if key in query:
                setattr(socket, attribute, query[key] == "true")
        self.report_changes()
