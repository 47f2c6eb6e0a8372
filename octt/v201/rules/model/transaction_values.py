"""The meter values that a transaction is billed by: those of its beginning and its end (Part 2, E06 and J02)."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.device_model import Key
from octt.v201.rules.model.running_transactions import RunningTransactions
from octt.v201.rules.model.settings import KnownSettings

_ORDINARY_ENDS = (None, "Local", "Remote", "EVDisconnected")  # after a fault the meter may be out of reach
_KEPT = 100  # transactions, and registers of one


@dataclass
class _Record:
    begin: dict[tuple[Any, ...], float] = field(default_factory=dict)  # by time and register
    has_charged: bool = False


class TransactionValues(Part):
    rules = {
        "transaction-values": Rule(
            "Part 2, E06.FR.11, J02.FR.18 and J02.FR.21",
            "A transaction that has charged ends with meter values if some are configured, "
            "tells one reading for its beginning, and has no signed value without data.",
            requirements=("E06.FR.11",),
            proved_by="ended-lacks-values",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._records: dict[str, _Record] = {}  # of those that began under the present settings

    def on_SetVariables(self, request: Request) -> None:
        if any(Key.of(each).component == "SampledDataCtrlr" for each in request.payload["setVariableData"]):
            self._records.clear()

    def on_BootNotification(self, request: Request) -> None:
        self._records.clear()

    def on_MeterValues(self, request: Request) -> None:
        self._judge_signed(request)

    def on_TransactionEvent(self, request: Request) -> None:
        self._judge_signed(request)
        event, info = request.payload, request.payload["transactionInfo"]
        if event["eventType"] == "Started" and not event["offline"]:
            self._records[info["transactionId"]] = _Record()
            if len(self._records) > _KEPT:
                del self._records[next(iter(self._records))]
        if (record := self._records.get(info["transactionId"])) is None:
            return
        record.has_charged |= info.get("chargingState") == "Charging"
        self._judge_begin(request, record)
        if event["eventType"] == "Ended":
            del self._records[info["transactionId"]]
            if record.has_charged and info.get("stoppedReason") in _ORDINARY_ENDS and "meterValue" not in event:
                self._judge_bare_end(request)

    def _judge_bare_end(self, request: Request) -> None:
        settings, place = (
            self.part(KnownSettings),
            Connector(self.part(RunningTransactions).of(request).evse_id or 1, 1),
        )
        measurands = settings.value("SampledDataCtrlr.TxEndedMeasurands", place)
        is_off = any(settings.value(f"SampledDataCtrlr.{name}", place) is False for name in ("Enabled", "Available"))
        if measurands and not is_off:
            self._wrong(request, "it ends without meter values", "meterValue", "E06.FR.11", expected=measurands)

    def _judge_begin(self, request: Request, record: _Record) -> None:
        for path, taken, sample in _samples(request):
            if sample["context"] != "Transaction.Begin" or not sample["measurand"].endswith(".Register"):
                continue
            unit = dig(sample, "unitOfMeasure", "unit"), dig(sample, "unitOfMeasure", "multiplier")
            register = taken, sample["measurand"], sample.get("phase"), sample.get("location"), unit
            first = record.begin.get(register, sample["value"])
            if len(record.begin) < _KEPT:
                record.begin[register] = first
            if abs(first - sample["value"]) >= 1:  # less may be rounding
                problem = "the transaction's beginning has two readings for one moment"
                self._wrong(request, problem, f"{path}.value", "J02.FR.18", expected=first, actual=sample["value"])
                return

    def _judge_signed(self, request: Request) -> None:
        for path, _, sample in _samples(request):
            if dig(sample, "signedMeterValue", "signedMeterData") == "":
                reference = "J01.FR.21" if sample["context"] == "Sample.Clock" else "J02.FR.21"
                self._wrong(
                    request, "a signed value has no data", f"{path}.signedMeterValue.signedMeterData", reference
                )
                return

    def _wrong(self, request: Request, problem: str, path: str, reference: str, **details: Any) -> None:
        message = f"{request.action}Request: {problem}"
        self.breach("station", "transaction-values", message, path=path, reference=reference, **details)


def _samples(request: Request) -> list[tuple[str, str, Any]]:
    """Each with its path and its timestamp."""
    return [
        (f"meterValue[{index}].sampledValue[{number}]", value["timestamp"], sample)
        for index, value in enumerate(request.payload.get("meterValue", ()))
        for number, sample in enumerate(value["sampledValue"])
    ]
