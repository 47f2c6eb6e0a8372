"""What the conversation shows of the station's state."""

from dataclasses import dataclass, field
from typing import Any

from octt.engine.messages import Message
from octt.protocol.shapes import dig, parse_date_time
from octt.v201.changes import Changes201
from octt.v201.device_model import DeviceModel, Key
from octt.v201.messages import seq_no_of, transaction_id_of

_HEARTBEAT_INTERVAL = Key("OCPPCommCtrlr", None, None, None, "HeartbeatInterval", None)
PASSWORD = Key("SecurityCtrlr", None, None, None, "BasicAuthPassword", None)
PRIORITY = Key("OCPPCommCtrlr", None, None, None, "NetworkConfigurationPriority", None)


@dataclass
class Transaction:
    id: str
    evse_id: int | None = None
    ended: bool = False
    seq_nos: set[int] = field(default_factory=set)


class StationState:
    def __init__(self, device: DeviceModel) -> None:
        self.device = device
        self.changes = Changes201()
        self.boot: Message | None = None
        self.boots = 0
        self.transactions: dict[str, Transaction] = {}
        self.clock_lead = 0.0  # of the station's clock over ours
        self._is_withheld = False  # the last boot was not accepted
        self._may_have_rebooted = False  # this connection has had no boot yet

    def ongoing(self) -> list[Transaction]:
        return [transaction for transaction in self.transactions.values() if not transaction.ended]

    def begin_case(self) -> None:
        self.transactions = {name: each for name, each in self.transactions.items() if not each.ended}

    def connection_opened(self) -> None:
        self._may_have_rebooted = True

    def station_called(self, message: Message, is_valid: bool) -> None:
        if message.action == "BootNotification":
            self.boot = message
            self.boots += 1
            self.changes.reset_due = self.changes.may_restart = False
            # A boot that is only repeated or triggered shows no reboot.
            if self._may_have_rebooted and not self._is_withheld and message.get("reason") != "Triggered":
                self.changes.authorization_waits = self.changes.reset_scheduled = self.changes.signing_waits = False
            self._may_have_rebooted = False
        elif message.action == "TransactionEvent":
            self._transaction_event(message)
        elif message.action == "NotifyReport" and is_valid:
            self.device.learn_report(message.get("reportData") or ())

    def _transaction_event(self, message: Message) -> None:
        name = str(message.get("transactionInfo", "transactionId"))
        transaction = self.transactions.setdefault(transaction_id_of(message), Transaction(name))
        message.is_retry = seq_no_of(message) >= 0 and seq_no_of(message) in transaction.seq_nos
        transaction.seq_nos.add(seq_no_of(message))
        transaction.ended |= message.get("eventType") == "Ended"
        if transaction.evse_id is None and isinstance(evse_id := message.get("evse", "id"), int):
            transaction.evse_id = evse_id
        self.changes.authorization_waits = False
        made = parse_date_time(message.get("timestamp"))
        if made and message.get("eventType") == "Started" and not message.get("offline") and not message.is_retry:
            self.clock_lead = made.timestamp() - message.time.timestamp()

    def csms_answered(self, action: str, answer: Any) -> None:
        self.changes.tokens_judged |= dig(answer, "idTokenInfo") is not None
        if action == "Authorize" and dig(answer, "idTokenInfo", "status") == "Accepted":
            self.changes.authorization_waits = True
        if action == "SignCertificate":
            self.changes.signing_waits = dig(answer, "status") == "Accepted"
        if action == "BootNotification":
            self._is_withheld = dig(answer, "status") != "Accepted"
        sets_interval = action == "BootNotification" and dig(answer, "status") == "Accepted" and dig(answer, "interval")
        if sets_interval and self.device.lookup(_HEARTBEAT_INTERVAL):
            self.device.learn_value(_HEARTBEAT_INTERVAL, str(answer["interval"]))

    def station_answered(self, action: str, request: Any, answer: Any) -> None:
        """Both payloads are valid."""
        status = answer.get("status")
        if action == "GetVariables":
            asked, results = request["getVariableData"], answer["getVariableResult"]
            for result in results:
                # Some stations answer without the instance. A value that is not learnt cannot be put back.
                is_for_instance = len(asked) == len(results) == 1 and (
                    Key.of(asked[0])._replace(instance=None).folded == Key.of(result).folded
                )
                self._variable_read(Key.of(asked[0] if is_for_instance else result), result)
        elif action == "SetVariables":
            refused = ("Rejected", "UnknownComponent", "UnknownVariable", "NotSupportedAttributeType")
            kept = {Key.of(each).folded for each in answer["setVariableResult"] if each["attributeStatus"] in refused}
            took_any = any(each["attributeStatus"] not in refused for each in answer["setVariableResult"])
            for data in request["setVariableData"]:
                key, is_actual = Key.of(data), data.get("attributeType", "Actual") == "Actual"
                if took_any and is_actual and key.folded not in (*kept, PASSWORD.folded):
                    self._variable_set(key, data["attributeValue"])
                self.changes.may_restart |= took_any and key.folded in (PASSWORD.folded, PRIORITY.folded)
                self.changes.unconfirmed.pop(key.folded, None)
        elif action == "TriggerMessage" and request["requestedMessage"].startswith("Sign"):
            self.changes.signing_waits |= status == "Accepted"
        elif action == "CertificateSigned":
            self.changes.signing_waits = False
            self.changes.may_restart |= status == "Accepted"
        elif action == "SetNetworkProfile" and status != "Accepted":
            self.changes.slots.pop(request["configurationSlot"], None)
        elif action == "ChangeAvailability":
            # A request for Inoperative was noted when it was sent.
            if (request["operationalStatus"] == "Operative") != (status == "Rejected"):
                self.changes.inoperative = [each for each in self.changes.inoperative if each != request.get("evse")]
        elif action == "RequestStartTransaction" and status == "Accepted" and not self.ongoing():
            self.changes.authorization_waits = True
        elif action == "Reset" and "evseId" not in request:
            self.changes.reset_scheduled |= status == "Scheduled"
            self.changes.reset_due |= status == "Accepted"

    def _variable_read(self, key: Key, result: Any) -> None:
        if result["attributeStatus"] in ("UnknownComponent", "UnknownVariable"):
            self.device.learn_absent(key)
        elif result["attributeStatus"] == "Accepted" and result.get("attributeType", "Actual") == "Actual":
            self.device.learn_value(key, result.get("attributeValue"))

    def _variable_set(self, key: Key, value: str) -> None:
        known = self.device.lookup(key)
        first = self.changes.unconfirmed.get(key.folded, (key, known.value if known else None))
        self.changes.variables.setdefault(key.folded, first)
        self.device.learn_value(key, value)
