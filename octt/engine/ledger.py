"""What the conversation shows of the station's state, and what the harness has changed on it."""

from dataclasses import dataclass, field
from typing import Any

from octt.engine.device_model import DeviceModel, Key
from octt.engine.messages import Connector, Message, StatusReport, status_reports
from octt.protocol.shapes import dig, parse_date_time

_HEARTBEAT_INTERVAL = Key("OCPPCommCtrlr", None, None, None, "HeartbeatInterval", None)
PASSWORD = Key("SecurityCtrlr", None, None, None, "BasicAuthPassword", None)
PRIORITY = Key("OCPPCommCtrlr", None, None, None, "NetworkConfigurationPriority", None)
_MAX_CONNECTORS = 1000


@dataclass
class Transaction:
    id: str
    evse_id: int | None = None
    ended: bool = False
    seq_nos: set[int] = field(default_factory=set)


@dataclass
class Changes:
    """What the clean-up has to put back."""

    variables: dict[tuple[Any, ...], tuple[Key, str | None]] = field(default_factory=dict)  # with the first value
    unconfirmed: dict[tuple[Any, ...], tuple[Key, str | None]] = field(default_factory=dict)  # sent, and no answer yet
    inoperative: list[Any] = field(default_factory=list)  # the `evse` of each request; None for the station
    undo_actions: dict[tuple[str, Connector], bool] = field(default_factory=dict)  # true once it has been tried
    tokens_judged: bool = False
    authorization_waits: bool = False  # a token or remote start was accepted, and no transaction has used it
    reset_scheduled: bool = False
    signing_waits: bool = False  # a signing request was asked for or accepted, and no certificate has followed
    reset_due: bool = False  # a Reset was accepted, and the boot has not come
    may_restart: bool = False  # some stations reconnect or reboot for what was last changed
    home: str | None = None  # the endpoint that the station was on
    passwords: list[str] = field(default_factory=list)
    slots: dict[int, dict[str, Any]] = field(default_factory=dict)  # the `connectionData` that was sent
    roots_sent: list[tuple[str, str]] = field(default_factory=list)  # type and PEM
    roots_found: list[Any] | None = None  # the `certificateHashDataChain` before the case


class Ledger:
    CHANGING = ("SetVariables", "ChangeAvailability", "SetNetworkProfile", "InstallCertificate")

    def __init__(self, device: DeviceModel) -> None:
        self.device = device
        self.changes = Changes()
        self.boot: Message | None = None
        self.boots = 0
        self.statuses: dict[Connector, Any] = {}  # since the last boot
        self.connectors_seen: set[Connector] = set()
        self.transactions: dict[str, Transaction] = {}
        self.clock_lead = 0.0  # of the station's clock over ours
        self._is_withheld = False  # the last boot was not accepted
        self._may_have_rebooted = False  # this connection has had no boot yet
        self._by_channel: dict[tuple[Connector, str], Any] = {}

    @property
    def reports_twice(self) -> bool:
        """Statuses come both as StatusNotification and as NotifyEvent."""
        return len({action for _, action in self._by_channel}) > 1

    def ongoing(self) -> list[Transaction]:
        return [transaction for transaction in self.transactions.values() if not transaction.ended]

    def begin_case(self) -> None:
        self.transactions = {name: each for name, each in self.transactions.items() if not each.ended}

    def connection_opened(self) -> None:
        self._may_have_rebooted = True

    def station_called(self, message: Message, is_valid: bool) -> list[StatusReport]:
        if message.action == "BootNotification":
            self.boot = message
            self.boots += 1
            self.changes.reset_due = self.changes.may_restart = False
            self.statuses.clear()
            self._by_channel.clear()
            # A boot that is only repeated or triggered shows no reboot.
            if self._may_have_rebooted and not self._is_withheld and message.get("reason") != "Triggered":
                self.changes.authorization_waits = self.changes.reset_scheduled = self.changes.signing_waits = False
            self._may_have_rebooted = False
        elif message.action == "TransactionEvent":
            self._transaction_event(message)
        elif message.action == "NotifyReport" and is_valid:
            self.device.learn_report(message.get("reportData") or ())
        reports = status_reports(message)
        for report in reports:
            self._status(report)
        return reports

    def _status(self, report: StatusReport) -> None:
        connector, channel = report.connector, (report.connector, report.message.action)
        report.is_repeat = self.statuses.get(connector) == report.status
        report.is_repeat_on_channel = self._by_channel.get(channel) == report.status
        if min(connector.evse_id, connector.connector_id) > 0 and len(self._by_channel) < _MAX_CONNECTORS:
            self.statuses[connector] = self._by_channel[channel] = report.status
            self.connectors_seen.add(connector)

    def _transaction_event(self, message: Message) -> None:
        name = str(message.get("transactionInfo", "transactionId"))
        transaction = self.transactions.setdefault(message.transaction_id, Transaction(name))
        message.is_retry = message.seq_no >= 0 and message.seq_no in transaction.seq_nos
        transaction.seq_nos.add(message.seq_no)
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

    def csms_asks(self, action: str, request: Any, configured_password: str | None) -> None:
        """A valid request is about to be sent. It may take effect even if its answer never comes."""
        changes = self.changes
        if action == "SetVariables":
            for data in request["setVariableData"]:
                key, value, known = Key.of(data), data["attributeValue"], self.device.lookup(Key.of(data))
                if key.folded == PASSWORD.folded:
                    changes.passwords += [] if value in (configured_password, *changes.passwords) else [value]
                elif known and known.value is not None and data.get("attributeType", "Actual") == "Actual":
                    changes.unconfirmed.setdefault(key.folded, (key, known.value))
        elif action == "ChangeAvailability":
            if request["operationalStatus"] == "Inoperative" and request.get("evse") not in changes.inoperative:
                changes.inoperative.append(request.get("evse"))
        elif action == "SetNetworkProfile":
            changes.slots[request["configurationSlot"]] = request["connectionData"]
        elif action == "InstallCertificate":
            changes.roots_sent.append((request["certificateType"], request["certificate"]))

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
