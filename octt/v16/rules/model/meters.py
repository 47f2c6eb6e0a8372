"""What the sampled values say (4.7, 7.31 and 7.43)."""

from datetime import datetime
from math import isfinite
from typing import Any

from octt.common.model import ConversationModel, Part, Request
from octt.engine.general_rules import Rule
from octt.protocol.shapes import parse_date_time

_MAX_REGISTERS = 200
_SAME_SERIES = ("measurand", "phase", "location", "unit", "context")


def _number(text: str) -> float | None:
    try:
        return number if isfinite(number := float(text)) else None
    except ValueError:
        return None


class Meters(Part):
    rules = {
        "sampled-value": Rule("OCPP 1.6, 4.7 and 7.43", "A value of the format Raw is a number."),
        "meter-register": Rule("OCPP 1.6, 7.31; errata 3.78", "Within a transaction, a register does not go down."),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._latest: dict[tuple[Any, ...], tuple[datetime, float]] = {}

    def on_StartTransaction(self, request: Request) -> None:
        self._latest.clear()  # a central system may give an id again

    def on_MeterValues(self, request: Request) -> None:
        self._read(request, "meterValue")

    def on_StopTransaction(self, request: Request) -> None:
        self._read(request, "transactionData")

    def _read(self, request: Request, field: str) -> None:
        transaction = request.payload.get("transactionId")
        for index, entry in enumerate(request.payload.get(field, ())):
            moment = parse_date_time(entry["timestamp"])
            for position, sample in enumerate(entry["sampledValue"]):
                if sample.get("format", "Raw") != "Raw":
                    continue
                details = {"path": f"{field}[{index}].sampledValue[{position}].value", "actual": sample["value"]}
                if (value := _number(sample["value"])) is None:
                    message = f"{request.action}Request has a Raw value that is no number"
                    self.breach("station", "sampled-value", message, expected="a number", **details)
                    return
                if moment and transaction is not None and sample.get("measurand", ".Register").endswith(".Register"):
                    series = (transaction, request.payload.get("connectorId"), *map(sample.get, _SAME_SERIES))
                    if (higher := self._note(series, moment, value)) is not None:
                        message = f"{request.action}Request: a register is below its earlier reading"
                        self.breach("station", "meter-register", message, expected=f"at least {higher}", **details)

    def _note(self, series: tuple[Any, ...], moment: datetime, value: float) -> float | None:
        """The earlier reading, if it is higher."""
        earlier = self._latest.get(series)
        if earlier and earlier[0] >= moment:
            return None
        if earlier or len(self._latest) < _MAX_REGISTERS:
            self._latest[series] = moment, value
        return earlier[1] if earlier and earlier[1] > value else None
