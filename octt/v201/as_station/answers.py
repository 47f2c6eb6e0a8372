"""What the played station does where no script says: it serves a CSMS's housekeeping, and keeps the bench as it is."""

import asyncio
from collections.abc import Coroutine
from typing import Any

from octt.engine.messages import Connector, Message
from octt.engine.played_side import PlayedSide, Reply
from octt.engine.session import Session
from octt.protocol.shapes import dig
from octt.v201.as_station.played_device import PASSWORD
from octt.v201.as_station.played_station import PlayedStation

Payload = dict[str, Any]
OwedRequest = tuple[str, Payload, Connector]

# What would change the station behind a script's back is declined. Other blocks of Part 2 get NotSupported.
_STATUSES = {
    "CertificateSigned": "Rejected",
    "ClearCache": "Accepted",
    "CustomerInformation": "Rejected",
    "DataTransfer": "UnknownVendorId",
    "DeleteCertificate": "NotFound",
    "GetBaseReport": "Accepted",
    "GetInstalledCertificateIds": "NotFound",
    "GetLog": "Rejected",
    "InstallCertificate": "Accepted",
    "RequestStartTransaction": "Rejected",
    "RequestStopTransaction": "Rejected",
    "Reset": "Rejected",
    "SetNetworkProfile": "Rejected",
    "UpdateFirmware": "Rejected",
}
_TRIGGERED_READING = {"meterValue": [{"sampledValue": [{"context": "Trigger"}]}]}
_MAX_SENDING = 50


class Answers(PlayedSide):
    def __init__(self, station: PlayedStation, session: Session) -> None:
        self._station = station
        self._session = session
        self._peer = session.peer
        self._timeout = session.config.timeouts.message
        self._sending: set[asyncio.Task[None]] = set()
        self._heart: asyncio.Task[None] | None = None

    def default_reply(self, request: Message) -> Reply:
        self._station.refresh_device()
        device, payload = self._station.device, request.payload
        match request.action:
            case "GetVariables":
                return Reply({"getVariableResult": [device.read(each) for each in payload["getVariableData"]]})
            case "SetVariables":
                return Reply({"setVariableResult": [device.consider(each) for each in payload["setVariableData"]]})
            case "GetReport" if "componentCriteria" in payload:
                status = "NotSupported"
            case "GetReport":
                status = "Accepted" if device.report(payload) else "EmptyResultSet"
            case "TriggerMessage":
                triggered = self._triggered(payload)
                status = "NotImplemented" if triggered is None else "Accepted" if triggered else "Rejected"
            case "ChangeAvailability":
                status = "Accepted" if payload["operationalStatus"] == "Operative" else "Rejected"
            case "UnlockConnector":
                status = self._unlocked(Connector(payload["evseId"], payload["connectorId"]))
            case "GetTransactionStatus":
                return Reply({"messagesInQueue": False} | self._ongoing(payload.get("transactionId")))
            case "GetLocalListVersion":
                return Reply({"versionNumber": 0})
            case "CostUpdated":
                return Reply({})
            case action if action in _STATUSES:
                status = _STATUSES[action]
            case _:
                return Reply(error_code="NotSupported")
        return Reply({"status": status})

    def _unlocked(self, connector: Connector) -> str:
        if connector not in self._station.statuses:
            return "UnknownConnector"
        return "OngoingAuthorizedTransaction" if connector in self._station.transactions else "Unlocked"

    def _ongoing(self, transaction_id: str | None) -> Payload:
        if transaction_id is None:
            return {}
        ongoing = (each.id.casefold() for each in self._station.transactions.values())
        return {"ongoingIndicator": transaction_id.casefold() in ongoing}

    def _triggered(self, trigger: Payload) -> list[OwedRequest] | None:
        """What a TriggerMessage asks for (F06). None for a message that the station never sends unscripted."""
        station, action = self._station, trigger["requestedMessage"]
        evse_id, connector_id = dig(trigger, "evse", "id"), dig(trigger, "evse", "connectorId")
        anywhere = next(iter(station.statuses))
        named = [
            each
            for each in station.statuses
            if evse_id in (None, each.evse_id) and connector_id in (None, each.connector_id)
        ]
        match action:
            case "BootNotification":
                is_accepted = self._session.registration == "Accepted"
                return [] if is_accepted else [(action, {"reason": "Triggered"}, anywhere)]
            case "Heartbeat":
                return [(action, {}, anywhere)]
            case "LogStatusNotification" | "FirmwareStatusNotification":
                return [(action, {"status": "Idle"}, anywhere)]
            case "StatusNotification":
                return [(action, {}, each) for each in named]
            case "MeterValues":
                evse_ids = [0] if evse_id == 0 else sorted({each.evse_id for each in named})
                return [(action, {"evseId": each} | _TRIGGERED_READING, anywhere) for each in evse_ids]
            case "TransactionEvent":
                event = {"eventType": "Updated", "triggerReason": "Trigger"} | _TRIGGERED_READING
                return [(action, event, each) for each in named if each in station.transactions]
        return None

    def replied(self, request: Message, reply: Reply, *, scripted: bool) -> None:
        """What was accepted takes effect. Messages that a scripted answer promises are for the script to send."""
        station, payload, answer = self._station, request.payload, reply.payload
        if answer is None or reply.error_code:
            return
        if request.action == "SetVariables":
            for element, result in zip(payload["setVariableData"], answer["setVariableResult"], strict=False):
                if result["attributeStatus"] == "Accepted" and station.device.write(element) == PASSWORD:
                    station.dialer.account.password = element["attributeValue"]
        elif answer.get("status") != "Accepted":
            return
        elif request.action == "CertificateSigned":
            station.dialer.account.certificate = payload["certificateChain"]
        elif request.action == "TriggerMessage" and not scripted:
            self._start(self._send(self._triggered(payload) or []))
        elif request.action in ("GetBaseReport", "GetReport") and not scripted:
            anywhere = next(iter(station.statuses))
            self._start(self._send([("NotifyReport", part, anywhere) for part in station.device.report(payload)]))

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        if len(self._sending) >= _MAX_SENDING:
            work.close()
            return
        task = asyncio.create_task(work)
        self._sending.add(task)
        task.add_done_callback(self._sending.discard)

    async def _send(self, owed: list[OwedRequest]) -> None:
        station = self._station
        connection = station.dialer.attempts
        for action, payload, connector in owed:
            if not station.dialer.connected or station.dialer.attempts != connection:
                return
            # As things are now, which a script may have changed since the trigger (F06.FR.09).
            if action == "StatusNotification":
                payload = {"connectorStatus": station.statuses[connector]}
            elif action == "TransactionEvent":
                if connector not in station.transactions:
                    continue
                payload = payload | {
                    "transactionInfo": {"chargingState": station.transactions[connector].charging_state}
                }
            answer = await self._peer.call(action, station.complete(action, payload, connector), self._timeout)
            if answer is None:
                return

    async def finish(self) -> bool:
        """Waits for the messages that are still owed. Returns whether there were any."""
        if owed := set(self._sending):
            await asyncio.wait(owed, timeout=self._timeout)
        return bool(owed)

    def keep_alive(self, interval: int) -> None:
        """From here on, a Heartbeat goes out at this interval, also while a person is being waited for."""
        self._station.device.put("OCPPCommCtrlr.HeartbeatInterval", interval)
        self._heart = self._heart or asyncio.create_task(self._beat())

    async def _beat(self) -> None:
        peer = self._peer
        while True:
            interval = min(int(self._station.device.value("OCPPCommCtrlr.HeartbeatInterval")[:9]), 86400) or 300
            await asyncio.sleep(interval)
            if self._session.is_accepted:
                await peer.call("Heartbeat", {}, self._timeout)

    async def close(self) -> None:
        tasks = [*self._sending, *filter(None, [self._heart])]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
