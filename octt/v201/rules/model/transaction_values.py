"""The meter values that a transaction is billed by: those of its beginning and its end (Part 2, E01, E06 and J02)."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig, parse_date_time
from octt.v201.device_model import Key
from octt.v201.rules.model.running_transactions import RunningTransactions
from octt.v201.rules.model.settings import KnownSettings

_ORDINARY_ENDS = (None, "Local", "Remote", "EVDisconnected")  # after a fault the meter may be out of reach
_PHASES = range(4)
_KEPT = 100  # transactions, and registers of one


@dataclass
class _Record:
    started: Request
    begin: dict[tuple[Any, ...], float] = field(default_factory=dict)  # by time and register
    has_charged: bool = False
    lacks: Any = None  # the measurands that were due in a Started without values


class TransactionValues(Part):
    rules = {
        "transaction-values": Rule(
            "Part 2, E01.FR.09, E02.FR.18, E06.FR.11, J02.FR.18 and J02.FR.21",
            "A transaction starts and, if it has charged, ends with meter values where some are configured. It tells "
            "one reading for its beginning, has no signed value without data, uses at most three phases, and charges "
            "for no longer than it lasts.",
            requirements=("E06.FR.11",),
            proved_by="ended-lacks-values",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._records: dict[str, _Record] = {}  # of those that began under the present settings
        self._has_meter = False  # a station without one may still list measurands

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
        self._has_meter |= "meterValue" in event
        if (phases := event.get("numberOfPhasesUsed", 0)) not in _PHASES:
            self._wrong(request, "no supply has so many phases", "numberOfPhasesUsed", "E02.FR.18", actual=phases)
        if event["eventType"] == "Started" and not event["offline"]:
            is_bare = "evse" in event and "meterValue" not in event
            lacks = self._configured(request, "TxStartedMeasurands") if is_bare else None
            self._records[info["transactionId"]] = _Record(request, lacks=lacks)
            if len(self._records) > _KEPT:
                del self._records[next(iter(self._records))]
        if (record := self._records.get(info["transactionId"])) is None:
            return
        record.has_charged |= info.get("chargingState") == "Charging"
        self._judge_begin(request, record)
        self._judge_time_spent(request, record.started)
        if record.lacks and self._has_meter:
            problem = "the transaction's Started has no meter values"
            self._wrong(request, problem, "meterValue", "E01.FR.09", expected=record.lacks)
            record.lacks = None
        if event["eventType"] == "Ended":
            del self._records[info["transactionId"]]
            if record.has_charged and info.get("stoppedReason") in _ORDINARY_ENDS and "meterValue" not in event:
                self._judge_bare_end(request)

    def _configured(self, request: Request, variable: str) -> Any:
        """The measurands that the event's EVSE is known to sample."""
        settings, place = (
            self.part(KnownSettings),
            Connector(self.part(RunningTransactions).of(request).evse_id or 1, 1),
        )
        is_off = any(settings.value(f"SampledDataCtrlr.{name}", place) is False for name in ("Enabled", "Available"))
        return None if is_off else settings.value(f"SampledDataCtrlr.{variable}", place)

    def _judge_bare_end(self, request: Request) -> None:
        if measurands := self._configured(request, "TxEndedMeasurands"):
            self._wrong(request, "it ends without meter values", "meterValue", "E06.FR.11", expected=measurands)

    def _judge_time_spent(self, request: Request, started: Request) -> None:
        spent = request.payload["transactionInfo"].get("timeSpentCharging")
        begin, now = (parse_date_time(each.payload["timestamp"]) for each in (started, request))
        if spent is None or begin is None or now is None:
            return
        # The station's clock may have been set back, or Started may have come late.
        lasted = max((now - begin).total_seconds(), request.at - started.at)
        if spent > lasted + self.model.tolerance + 1:  # both ends may be rounded
            problem, path = "it has charged for longer than it has lasted", "transactionInfo.timeSpentCharging"
            self._wrong(
                request, problem, path, "Part 2, TransactionType", expected=f"at most {lasted:.0f}", actual=spent
            )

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
