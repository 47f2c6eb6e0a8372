"""The connectors' statuses, and ChangeAvailability (Part 2, G01, G03 and G04)."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager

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
BLINKS = fault("available-before-unavailable", "A connector shows Available just before a scheduled Unavailable.")
STUCK_OCCUPIED = fault("reports-connectors-occupied", "Its device model has every connector as Occupied.")
REVIVES = fault("unplug-makes-available", "An inoperative connector is reported Available when its EV is unplugged.")
FORGETS_ORDER = fault("availability-lost-at-boot", "What was made inoperative is operative again after a boot.")
OVERREACHES = fault("inoperative-evse-stops-station", "An order for a part is applied to the whole station.")
ALWAYS_ALL = fault("reports-all-after-any-outage", "After a short outage too, it reports every connector.")
IGNORES_THRESHOLD = fault("ignores-offline-threshold", "After a long outage, it reports only connectors that changed.")
WEARS_OFF = fault("inoperative-wears-off", "What is inoperative is operative again a moment after a boot.")
SPREADS = fault("inoperative-spreads", "A moment after an order for a part, the whole station is inoperative.")
RELAPSES = fault("operative-does-not-last", "What is made operative is Unavailable a moment later.")
BREAKS_DOWN = fault("faulted-after-order", "A connector is Faulted for a moment after an order to be operative.")
JUMPS_AHEAD = fault("scheduled-order-at-once", "A connector is reported Unavailable while its EV still charges.")
PHANTOM = fault("status-for-missing-evse", "After an order, it also reports an EVSE that it does not have.")
FLICKERS = fault("status-flickers", "A moment after a boot or an order, a connector briefly has another status.")
_MOMENT = 1.5  # seconds


class Availability(Part):
    variables = {
        **{f"{name}.AvailabilityState": _STATE for name in ("ChargingStation", "EVSE", "Connector")},
        "OCPPCommCtrlr.OfflineThreshold": Var("60", min=0, unit="s"),
    }
    features = {"C-29.5": True}

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._inoperative: set[Target] = self.hardware.flash.setdefault("inoperative", set())
        if self.has(FORGETS_ORDER):
            self._inoperative.clear()
        self._restarting: set[int] = set()  # EVSEs
        self._reported: dict[Socket, str] = {}
        self.in_use: set[Socket] = set()  # by a transaction; a change to Inoperative waits for its end
        # Reasons, other than the CSMS's order, for which idle connectors are unavailable.
        self.blocked: set[str] = set()
        self.is_reserved: Callable[[Socket], bool] = lambda socket: False
        self.before_report: list[Callable[[], None]] = []  # told that a status may have changed

    def started(self) -> None:
        for name in ("ChargingStation", "EVSE", "Connector"):
            self.store.live[f"{name}.AvailabilityState"] = self._state_of
        if self.has(STUCK_OCCUPIED):
            self.store.live["Connector.AvailabilityState"] = lambda *_: "Occupied"

    def _state_of(self, evse_id: int | None, connector_id: int | None) -> str:
        statuses = [self.status(socket) for socket in self._sockets((evse_id, connector_id))]
        if evse_id and "Occupied" in statuses:  # an EVSE serves one EV at a time
            return "Occupied"
        return "Available" if "Available" in statuses else statuses[0]

    def _sockets(self, target: Target) -> list[Socket]:
        return [
            each for each in self.hardware.sockets if target[0] in (None, each.evse_id) and target[1] in (None, each.id)
        ]

    def is_operative(self, socket: Socket) -> bool:
        levels = {(None, None), (socket.evse_id, None), (socket.evse_id, socket.id)}
        return not self.blocked and socket.evse_id not in self._restarting and self._inoperative.isdisjoint(levels)

    @contextmanager
    def out_of_service(self, evse_id: int) -> Iterator[None]:
        self._restarting.add(evse_id)
        self.report_changes()
        yield
        self._restarting.discard(evse_id)
        self.report_changes()

    def status(self, socket: Socket) -> str:
        if socket.is_faulted:
            return "Faulted"
        if self.is_reserved(socket) and self.is_operative(socket):
            return "Reserved"
        is_plugged = socket.has_cable or socket.has_ev
        if self.trait("closes_siblings") and not is_plugged and self._has_plugged_sibling(socket):
            return "Unavailable"
        if self.is_operative(socket) or self._waits_for_sibling(socket):
            return "Occupied" if is_plugged else "Available"
        if self.has(REVIVES) and not is_plugged:
            return "Available"
        return "Occupied" if is_plugged and socket in self.in_use else "Unavailable"  # G01.FR.05

    def _has_plugged_sibling(self, socket: Socket) -> bool:
        return any(each.has_cable or each.has_ev for each in self.hardware.evses[socket.evse_id].sockets)

    def _waits_for_sibling(self, socket: Socket) -> bool:
        """An order for its EVSE, or for the station, takes effect when the EVSE's transaction has ended (G03.FR.05)."""
        if self.blocked or socket in self.in_use or (socket.evse_id, socket.id) in self._inoperative:
            return False
        return any(each.evse_id == socket.evse_id for each in self.in_use)

    def accepted(self) -> None:
        if self.trait("unavailable_at_boot"):  # B01, step 4
            for socket in self.hardware.sockets:
                self.report(socket, "Unavailable")
        for socket in self.hardware.sockets[: -1 if self.has(FORGETS_CONNECTOR) else None]:
            self.report(socket)
        if self.has(REPORTS_ZERO):
            self.report(Socket(0, 0, ""))
        if self.has(WEARS_OFF):
            self._soon(self._inoperative.clear)
        if self.has(FLICKERS):
            self._soon(self._flicker)

    def _flicker(self) -> None:
        socket = self.hardware.sockets[0]
        self.report(socket, "Unavailable" if self.status(socket) == "Available" else "Available")

    def _soon(self, change: Callable[[], None]) -> None:
        async def run() -> None:
            await asyncio.sleep(_MOMENT)
            change()
            self.report_changes()

        self.spawn(run())

    def connected(self, offline_seconds: float | None) -> None:
        was_long = (offline_seconds or 0) > self.store.number("OCPPCommCtrlr.OfflineThreshold")
        if self.has(ALWAYS_ALL) or (was_long and not self.has(IGNORES_THRESHOLD)):
            self._reported.clear()  # B04.FR.01
        self.report_changes()

    def report_changes(self) -> None:
        for review in self.before_report:
            review()
        if self.firmware.registration != "Accepted" or not self.part(Outbox).is_online:
            return
        for socket in self.hardware.sockets:
            if self._reported.get(socket) != self.status(socket):
                if self.habits.chatters and socket in self._reported:
                    self.report(socket, self._reported[socket])
                    self.part(Outbox).post("Heartbeat", {})
                if self.has(BLINKS) and (self._reported.get(socket), self.status(socket)) == (
                    "Occupied",
                    "Unavailable",
                ):
                    self.report(socket, "Available")
                self.report(socket)

    def report(self, socket: Socket, status: str | None = None, *, invited: bool = False) -> None:
        status = self._reported[socket] = status or self.status(socket)
        place = {"evseId": socket.evse_id, "connectorId": socket.id}
        for action in self.habits.status_channels:
            payload = {"timestamp": self.now(), "connectorStatus": status, **place}
            if action == "NotifyEvent":
                payload = self._notification({"name": "Connector", "evse": socket.evse}, status)
            self.part(Outbox).post(action, payload, invited=invited)

    def notify(self, component: Payload, variable: str, value: str) -> None:
        self.part(Outbox).post("NotifyEvent", self._notification(component, value, variable))

    def _notification(self, component: Payload, status: str, variable: str = "AvailabilityState") -> Payload:
        self.hardware.flash["event_id"] = event_id = self.hardware.flash.get("event_id", 0) + 1
        event = {
            "eventId": event_id,
            "timestamp": self.now(),
            "trigger": "Delta",
            "actualValue": status,
            "eventNotificationType": "HardWiredNotification",
            "component": component,
            "variable": {"name": variable},
        }
        return {"generatedAt": self.now(), "seqNo": 0, "eventData": [event]}

    def on_ChangeAvailability(self, request: Payload) -> Payload | Answer:
        evse = request.get("evse", {})
        target = (None, None) if self.has(OVERREACHES) else (evse.get("id"), evse.get("connectorId"))
        sockets = self._sockets(target)
        if not sockets:
            return {"status": "Rejected"}
        is_off = request["operationalStatus"] == "Inoperative"
        before = self._state_of(*target)
        is_repeated = is_off and target in self._inoperative
        (self._inoperative.add if is_off else self._inoperative.discard)(target)
        status = "Scheduled" if is_off and self.in_use.intersection(sockets) else "Accepted"

        def announce() -> None:
            if is_repeated and self.trait("repeats_statuses", True):  # the CSMS may have missed them
                for socket in sockets:
                    self._reported.pop(socket, None)
            self.report_changes()
            if target[1] is None and self._state_of(*target) != before:
                self._report_parent(target[0])
            self._misbehave(target, sockets, is_off)

        return Answer({"status": status}, announce)

    def _misbehave(self, target: Target, sockets: list[Socket], is_off: bool) -> None:
        if is_off and self.has(SPREADS):
            self._soon(lambda: self._inoperative.add((None, None)))
        if not is_off and self.has(RELAPSES):
            self._soon(lambda: self._inoperative.add(target))
        if not is_off and self.has(BREAKS_DOWN):
            self.report(sockets[0], "Faulted")
            self.report(sockets[0])
        if self.has(FLICKERS):
            self._soon(self._flicker)
        if self.has(PHANTOM):
            self.report(Socket(len(self.hardware.evses) + 1, 1, ""))
        for socket in self.in_use.intersection(sockets) if is_off and self.has(JUMPS_AHEAD) else ():
            self.report(socket, "Unavailable")

    def _report_parent(self, evse_id: int | None) -> None:
        """Only NotifyEvent can speak of an EVSE, or of the station."""
        if "NotifyEvent" in self.habits.status_channels:
            component = {"name": "EVSE", "evse": {"id": evse_id}} if evse_id else {"name": "ChargingStation"}
            self.notify(component, "AvailabilityState", self._state_of(evse_id, None))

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
