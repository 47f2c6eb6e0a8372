"""Meter values against the settings for them, and against each other (Part 2, J01 and J02)."""

import math
from collections import deque
from datetime import datetime
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig, parse_date_time
from octt.v201.device_model import Key, Variable
from octt.v201.rules.model.reports import Reports
from octt.v201.rules.model.running_transactions import RunningTransactions
from octt.v201.rules.model.settings import KnownSettings

_CONTROLLERS = {"Sample.Clock": "AlignedDataCtrlr", "Sample.Periodic": "SampledDataCtrlr"}
_CONTEXT_OF = {"MeterValueClock": "Sample.Clock", "MeterValuePeriodic": "Sample.Periodic"}
_LIVE = {"Sample.Clock": ("Measurands", "Interval"), "Sample.Periodic": ("TxUpdatedMeasurands", "TxUpdatedInterval")}
_ENDED = ("TxEndedMeasurands", "TxEndedInterval")
_UNITS = {"Energy.Active": ("wh", "kwh"), "Power.Active": ("w", "kw"), "Current": ("a",), "Voltage": ("v",)}
_RANK = {"Transaction.Begin": -1, "Transaction.End": 1}
_GRACE = 30.0  # seconds for which samples may still follow a setting that was changed
_ZONE_STEP = 900  # seconds: whichever midnight a station counts from is a multiple of this from UTC's
_KEPT = 100  # readings of a register, registers, and former settings


class MeterReadings(Part):
    rules = {
        "meter-clock": Rule(
            "Part 2, J01.FR.14 and J01.FR.22",
            "Clock-aligned values are a whole number of intervals after midnight. Within the tolerance, a warning.",
            requirements=("J01.FR.14", "J01.FR.22"),
            proved_by="aligned-values-off-the-clock",
        ),
        "meter-register": Rule(
            "Part 2, J02.FR.16",
            "A register does not fall within a transaction, nor on the main meter. Elsewhere, a warning.",
            requirements=("J02.FR.16",),
            proved_by="register-runs-backwards",
        ),
        "meter-context": Rule(
            "Part 2, J01 and J02",
            "Meter values have the context that their message is sent for, an EVSE that exists, "
            "and the time of their event's interval.",
            requirements=("J01.FR.02", "J01.FR.08", "J02.FR.04", "J02.FR.10"),
            proved_by="aligned-values-called-periodic",
        ),
        "meter-settings": Rule(
            "Part 2, J, 2.1 and 2.2",
            "Warning: a sample of a measurand that is not configured, at an interval of 0, or in a wrong unit.",
            requirements=("J01.FR.07", "J02.FR.03"),
            proved_by="samples-unconfigured-measurand",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._former: deque[tuple[float, str, Any]] = deque(maxlen=_KEPT)  # until when, which setting, its value
        self._registers: dict[tuple[Any, ...], deque[tuple[float, str, float]]] = {}  # when, context, value
        self._reported: set[tuple[str, bool]] = set()  # in this case: one fault shows in every sample

    def _report(self, rule: str, request: Request, problem: str, path: str, *, warn: bool = False, **more: Any) -> None:
        if (rule, warn) not in self._reported:
            self._reported.add((rule, warn))
            self.breach("station", rule, f"{request.action}Request: {problem}", path=path, warn=warn, **more)

    def conclude(self) -> None:
        self._reported.clear()

    def on_SetVariables(self, request: Request) -> None:
        for element in request.payload["setVariableData"]:
            if (key := Key.of(element)).component in _CONTROLLERS.values():
                known = self.part(KnownSettings).device.lookup(key) or Variable(key)
                # The new value too, which may be in force before the answer says so.
                for text in (known.value, element["attributeValue"]):
                    self._former.append((request.at, key.name.casefold(), known.typed(text)))

    def on_BootNotification(self, request: Request) -> None:
        self._registers.clear()

    def _settings(self, names: list[str], evse_id: int | None, since: float) -> list[Any] | None:
        """Each value that these have had since then; None if one is not known."""
        current = [self.part(KnownSettings).value(name, Connector(evse_id or 1, 1)) for name in names]
        folded = [name.casefold() for name in names]
        values = current + [value for until, name, value in self._former if name in folded and until > since - _GRACE]
        return None if None in values else values

    def on_MeterValues(self, request: Request) -> None:
        evse_id, existing = request.payload["evseId"], {each.evse_id for each in self.part(Reports).connectors}
        if existing and evse_id not in {0, *existing}:
            problem = "the station's FullInventory has no such EVSE"
            self._report("meter-context", request, problem, "evseId", actual=evse_id, reference="J01.FR.02")
        if any(sample["context"] in _RANK for sample in _samples(request)):
            self._report("meter-context", request, "it has a value of a transaction", "meterValue", warn=True)
        self._judge(request, evse_id, evse_id, request.at)

    def on_TransactionEvent(self, request: Request) -> None:
        event, transaction = request.payload, self.part(RunningTransactions).of(request)
        contexts = {sample["context"] for sample in _samples(request)}
        if not contexts:
            return
        due = _CONTEXT_OF.get(event["triggerReason"]) if event["eventType"] == "Updated" else None
        if due and due not in contexts and not contexts <= set(_RANK):
            problem = f"it is sent for {event['triggerReason']}, and has no value of that context"
            self._report("meter-context", request, problem, "meterValue", expected=due, actual=sorted(contexts))
        if event["eventType"] == "Started" and "Transaction.End" in contexts:
            self._report("meter-context", request, "a Started event has a value of the transaction's end", "meterValue")
        if event["eventType"] != "Ended" and len(event["meterValue"]) > 1:
            # An interval that was replaced before the transaction began is not its own.
            grace = _GRACE if transaction.has_begun_in_sight and not event["offline"] else 0
            self._judge_spread(request, transaction.evse_id, transaction.first_seen + grace)
        since = transaction.first_seen if transaction.has_begun_in_sight else -math.inf
        self._judge(request, event["transactionInfo"]["transactionId"], transaction.evse_id, since)

    def _judge_spread(self, request: Request, evse_id: int | None, since: float) -> None:
        intervals = _numbers(self._settings(["SampledDataCtrlr.TxUpdatedInterval"], evse_id, since))
        made, tolerance = parse_date_time(request.payload["timestamp"]), self.model.tolerance
        for index, value in enumerate(request.payload["meterValue"]):
            taken = parse_date_time(value["timestamp"])
            is_periodic = any(sample["context"] == "Sample.Periodic" for sample in value["sampledValue"])
            if not (made and taken and is_periodic and intervals and min(intervals) > 0):
                continue
            if not -tolerance <= (made - taken).total_seconds() <= max(intervals) + tolerance:
                problem, path = "a value is of another interval than its event", f"meterValue[{index}].timestamp"
                self._report("meter-context", request, problem, path, actual=value["timestamp"], reference="J02.FR.10")

    def _judge(self, request: Request, meter: int | str, evse_id: int | None, since: float) -> None:
        for index, value in enumerate(request.payload["meterValue"]):
            taken = parse_date_time(value["timestamp"])
            contexts = {sample["context"] for sample in value["sampledValue"]}
            # Sample.Periodic is also what an omitted context stands for.
            is_sampled = request.payload.get("triggerReason") == "MeterValuePeriodic"
            for context in contexts & ({"Sample.Clock", "Sample.Periodic"} if is_sampled else {"Sample.Clock"}):
                self._judge_settings(request, index, context, evse_id, since)
            for number, sample in enumerate(value["sampledValue"]):
                path = f"meterValue[{index}].sampledValue[{number}]"
                self._judge_unit(request, sample, path)
                if taken and sample["measurand"].endswith(".Register"):
                    self._judge_register(request, meter, taken.timestamp(), sample, f"{path}.value")

    def _judge_settings(self, request: Request, index: int, context: str, evse_id: int | None, since: float) -> None:
        value, path = request.payload["meterValue"][index], f"meterValue[{index}]"
        pairs = [_LIVE[context], *([_ENDED] if request.payload.get("eventType") == "Ended" else [])]
        lists, intervals = (
            self._settings([f"{_CONTROLLERS[context]}.{pair[kind]}" for pair in pairs], evse_id, since)
            for kind in (0, 1)
        )
        sampled = {sample["measurand"] for sample in value["sampledValue"] if sample["context"] == context}
        if lists is not None and (extra := sampled.difference(*(each for each in lists if isinstance(each, list)))):
            problem = f"it has {context} values of a measurand that is not configured"
            self._report("meter-settings", request, problem, f"{path}.sampledValue", warn=True, actual=sorted(extra))
        running = [int(each) for each in _numbers(intervals) if each >= 1]
        if _numbers(intervals) and not running:
            self._report(
                "meter-settings", request, f"it has {context} values, and their interval is 0", path, warn=True
            )
        taken = parse_date_time(value["timestamp"])
        if context == "Sample.Clock" and running and taken and (off := min(_off(taken, each) for each in running)) >= 1:
            self._report(
                "meter-clock",
                request,
                f"a clock-aligned value is {off:.1f} s off the clock",
                f"{path}.timestamp",
                warn=off <= self.model.tolerance,
                expected=f"a multiple of {' or '.join(map(str, sorted(set(running))))} s after midnight",
                actual=value["timestamp"],
            )

    def _judge_unit(self, request: Request, sample: Any, path: str) -> None:
        unit = dig(sample, "unitOfMeasure", "unit") or "Wh"
        fitting = next((units for kind, units in _UNITS.items() if sample["measurand"].startswith(kind)), None)
        # Wh is also what an omitted unit stands for.
        if fitting and unit.lower() not in (*fitting, "wh"):
            problem = f"{sample['measurand']} has the unit of something else"
            self._report("meter-settings", request, problem, f"{path}.unitOfMeasure.unit", warn=True, actual=unit)

    def _judge_register(self, request: Request, meter: int | str, at: float, sample: Any, path: str) -> None:
        unit = dig(sample, "unitOfMeasure", "unit") or "Wh", dig(sample, "unitOfMeasure", "multiplier") or 0
        register = (meter, sample["measurand"], sample.get("phase"), sample.get("location", "Outlet"), unit)
        readings = self._registers.setdefault(register, deque(maxlen=_KEPT))
        context, value = sample["context"], sample["value"]
        rounding = 0.999 if unit == ("Wh", 0) else 0  # some values come in whole watt-hours
        for other_at, other_context, other in readings:
            # The timestamp of a clock-aligned value is nominal, so across contexts only a clear gap gives an order.
            gap = at - other_at if context == other_context or abs(at - other_at) > self.model.tolerance else 0
            order = (isinstance(meter, str) and _RANK.get(context, 0) - _RANK.get(other_context, 0)) or gap
            if _precedes_begin(at, context, other_at, other_context) or _precedes_begin(
                other_at, other_context, at, context
            ):
                continue
            earlier, later = (other, value) if order > 0 else (value, other)
            if order and later + rounding < earlier:
                problem = f"{sample['measurand']} has fallen from {earlier} to {later}"
                # J02.FR.17 only advises against starting each transaction at zero.
                self._report("meter-register", request, problem, path, warn=isinstance(meter, int) and meter > 0)
                readings.clear()
                break
        readings.append((at, context, value))
        if len(self._registers) > _KEPT:
            del self._registers[next(iter(self._registers))]


def _samples(request: Request) -> list[Any]:
    return [sample for value in request.payload.get("meterValue", ()) for sample in value["sampledValue"]]


def _precedes_begin(at: float, context: str, other_at: float, other_context: str) -> bool:
    """Transaction.Begin may be read only when charging starts (E01.FR.17), and so after other samples."""
    return context not in _RANK and other_context == "Transaction.Begin" and at < other_at


def _numbers(values: list[Any] | None) -> list[float]:
    return values if values and all(isinstance(each, int | float) for each in values) else []


def _off(moment: datetime, interval: int) -> float:
    step = math.gcd(interval, _ZONE_STEP)
    return min(moment.timestamp() % step, -moment.timestamp() % step)
