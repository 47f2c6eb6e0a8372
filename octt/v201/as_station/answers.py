"""What the played station does where no script says: it serves a CSMS's housekeeping, and keeps the bench as it is."""

from typing import Any

from octt.common.as_station.answers import BlockAnswers
from octt.engine.messages import Connector, Message
from octt.engine.played_side import Reply
from octt.engine.session import Session
from octt.protocol.shapes import dig
from octt.support.discovery import subclasses_in
from octt.v201.as_station import blocks
from octt.v201.as_station.block import Block
from octt.v201.as_station.played_station import PlayedStation

_ACCEPTING = ("Accepted", "AcceptedCanceled", "Scheduled", "Unlocked")


class Answers(BlockAnswers[Block]):
    def __init__(self, station: PlayedStation, session: Session) -> None:
        super().__init__(session, [kind(station) for kind in subclasses_in(blocks, Block)])
        self._station = station
        self.overruled: str | None = None  # why the script's course cannot be followed any further
        for block in self.blocks:
            station.device.add(block.variables)

    def default_reply(self, request: Message) -> Reply:
        self._station.refresh_device()
        if refusal := self._refusal(request):
            return Reply({"status": refusal})
        return super().default_reply(request)

    def _refusal(self, request: Message) -> str | None:
        return next(filter(None, (each(request.payload) for each in self._methods(f"refuse_{request.action}"))), None)

    def amended(self, request: Message, scripted: Reply) -> Reply:
        if dig(scripted.payload, "status") in _ACCEPTING and (refusal := self._refusal(request)):
            self.overruled = f"a station has to answer this {request.name} with {refusal}"
            return Reply({"status": refusal})
        return scripted

    def end_scenario(self) -> None:
        self.overruled = None

    def result_came(self, action: str, request: Any, result: Any) -> None:
        for learn in self._methods(f"on_{action}Response"):
            learn(request, result)

    def as_of_now(self, action: str, payload: dict[str, Any], connector: Connector) -> dict[str, Any] | None:
        station = self._station  # F06.FR.09
        if action == "StatusNotification":
            payload = {"connectorStatus": station.statuses[connector]}
        elif action == "TransactionEvent":
            if connector not in station.transactions:
                return None
            payload = payload | {"transactionInfo": {"chargingState": station.transactions[connector].charging_state}}
        return station.complete(action, payload, connector)

    def keep_alive(self, interval: int) -> None:
        """From here on, a Heartbeat goes out at this interval, also while a person is being waited for."""
        self._station.device.put("OCPPCommCtrlr.HeartbeatInterval", interval)
        self.repeat("Heartbeat", lambda: self._station.device.value("OCPPCommCtrlr.HeartbeatInterval"))
