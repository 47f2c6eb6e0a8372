"""What the operator does with the cable and the EV, and the faults that they cause."""

from collections.abc import Mapping

from octt.simulator.v16.charge_point.firmware import Part
from octt.simulator.v16.charge_point.parts.connectors import Connectors
from octt.simulator.v16.charge_point.parts.transactions import Transactions


class Vehicle(Part):
    def route_plugin(self, query: Mapping[str, str]) -> None:
        socket = self.socket_in(query)
        socket.has_cable = socket.has_ev = True
        socket.is_halfway, socket.ev_is_full = query.get("halfway") == "true", False
        if socket.is_halfway:
            self.part(Connectors).authorized.pop(socket.evse_id, None)
        self.part(Transactions).start_if_ready(socket.evse_id)

    def route_plugout(self, query: Mapping[str, str]) -> None:
        socket, connectors = self.socket_in(query), self.part(Connectors)
        is_ev_side = query.get("side") == "ev"
        socket.has_ev = socket.is_halfway = False
        socket.has_cable &= is_ev_side and not socket.has_fixed_cable
        if not is_ev_side or self.is_on("StopTransactionOnEVSideDisconnect"):
            self.part(Transactions).stop(socket.evse_id, "EVDisconnected")
        if not socket.has_cable:
            socket.is_locked = False
            connectors.finishing.discard(socket.evse_id)
        connectors.refresh()

    def route_end(self, query: Mapping[str, str]) -> None:
        self.socket_in(query).ev_is_full = True
        self.part(Connectors).refresh()

    def route_state(self, query: Mapping[str, str]) -> None:
        if query.get("connector_id") == "0":
            self.flash["is_faulted"] = query["faulted"] == "true"
        else:
            for name, field in (
                ("faulted", "is_faulted"),
                ("ready", "ev_is_ready"),
                ("unlock_failed", "lock_is_jammed"),
            ):
                if name in query:
                    setattr(self.socket_in(query), field, query[name] == "true")
        self.part(Connectors).refresh()

    def question_connector_locked(self, query: Mapping[str, str]) -> bool:
        return self.socket_in(query).is_locked

    def question_energy_flowing(self, query: Mapping[str, str]) -> bool:
        return self.part(Connectors).status(self.socket_in(query).evse_id) == "Charging"
