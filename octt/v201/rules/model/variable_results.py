"""The answers to GetVariables and SetVariables, and whether a value lasts (Part 2, B05 and B06)."""

from collections import Counter
from typing import Any, NamedTuple

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.shapes import dig, parse_date_time
from octt.protocol.sides import Side
from octt.support.text import members
from octt.v201.device_model import LIST_TYPES, Key, Variable
from octt.v201.rules.model.reports import Reports, is_write_only
from octt.v201.rules.model.settings import KnownSettings
from octt.v201.variables import standard_of

_UNKNOWN = ("UnknownComponent", "UnknownVariable")
_WITHOUT_VALUE = (*_UNKNOWN, "NotSupportedAttributeType")
_TAKEN = ("Accepted", "RebootRequired")
# The station changes these by itself.
_SELF_CHANGING = ("networkconfigurationpriority", "nexttimeoffsettransitiondatetime", "timeoffset")
_MAX_REMEMBERED = 5000


class _Value(NamedTuple):
    text: str
    line: int
    since: str | None = None  # what was done to it; None if it was only shown


def _subject(element: Any) -> tuple[Any, ...]:
    return (*(part or None for part in Key.of(element).folded), element["attributeType"])


def _lasts(key: Key) -> bool:
    """A standard setting keeps its value until it is set again, also over a reboot."""
    standard = standard_of(key.name)
    is_setting = standard is not None and standard.mutability != "ReadOnly" and key.component.lower().endswith("ctrlr")
    return is_setting and key.variable.casefold() not in _SELF_CHANGING and not is_write_only(key, None)


def _is_same(key: Key, one: str, other: str) -> bool:
    variable = Variable(key, one)
    if variable.kind == "dateTime":
        return parse_date_time(one) == parse_date_time(other)
    return variable.has_value(other)


def _objection(variable: Variable, text: str) -> tuple[str, str] | None:
    """Why a value must be rejected, and by which requirement."""
    limits = dig(variable.element, "variableCharacteristics") or {}
    if not variable.is_well_formed(text):
        return f"is no {variable.kind}", "B05.FR.07"
    if variable.kind in ("integer", "decimal"):
        number = float(text)
        if not limits.get("minLimit", number) <= number <= limits.get("maxLimit", number):
            return "is outside its minLimit and maxLimit", "B05.FR.08"
    if variable.allowed and variable.key.variable.casefold() not in _SELF_CHANGING:
        chosen = members(text) if variable.kind in LIST_TYPES else [text] if variable.kind == "OptionList" else []
        if not {each.casefold() for each in chosen} <= {each.casefold() for each in variable.allowed}:
            return "is not in its valuesList", "B05.FR.08"
    return ("is for a ReadOnly variable", "B05.FR.09") if variable.mutability == "ReadOnly" else None


class VariableResults(Part):
    rules = {
        "variable-results": Rule(
            "Part 2, B05 and B06",
            "GetVariables and SetVariables get a result for each element, with its component, variable and type.",
            requirements=(
                *("B05.FR.01", "B05.FR.02", "B05.FR.03", "B05.FR.12"),
                *("B06.FR.01", "B06.FR.02", "B06.FR.03", "B06.FR.11", "B06.FR.14"),
            ),
            proved_by="answers-first-variable-only",
        ),
        "variable-read": Rule(
            "Part 2, B06",
            "A result has a value if it is Accepted, and none if the variable is unknown or WriteOnly.",
            requirements=("B06.FR.04", "B06.FR.06", "B06.FR.07", "B06.FR.08", "B06.FR.09", "B06.FR.10"),
            proved_by="value-for-unknown-variable",
        ),
        "variable-set": Rule(
            "Part 2, B05",
            "A value is not accepted if it is malformed, out of range, or for a ReadOnly variable.",
            requirements=("B05.FR.07", "B05.FR.08", "B05.FR.09"),
            proved_by="accepts-malformed-values",
        ),
        "variable-kept": Rule(
            "Part 2, B05.FR.10",
            "A standard setting has the value that was accepted, or the earlier one if that was refused.",
            requirements=("B05.FR.10",),
            proved_by="forgets-accepted-threshold",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._values: dict[tuple[Any, ...], _Value] = {}
        self._before: dict[tuple[Any, ...], _Value] = {}  # of the variables that are being set

    def _paired(self, response: Response, asked: str, answered: str) -> list[tuple[Any, Any, str]]:
        """Each result with its element of the request, and its path."""
        elements, results = response.request.payload[asked], response.payload[answered]
        if Counter(map(_subject, elements)) != Counter(map(_subject, results)):
            expected, actual = (
                [f"{Key.of(each).name} ({each['attributeType']})" for each in side] for side in (elements, results)
            )
            message = f"{response.request.action}Response: the results are not those of the request's elements"
            self.breach("station", "variable-results", message, path=answered, expected=expected, actual=actual)
        by_subject = {_subject(each): each for each in elements}
        return [
            (by_subject[_subject(result)], result, f"{answered}[{index}]")
            for index, result in enumerate(results)
            if _subject(result) in by_subject
        ]

    def on_GetVariablesResponse(self, response: Response) -> None:
        for _, result, path in self._paired(response, "getVariableData", "getVariableResult"):
            key, status, value = Key.of(result), result["attributeStatus"], result.get("attributeValue")
            known = self.part(KnownSettings).device.lookup(key)
            is_actual, problem = result["attributeType"] == "Actual", None
            if is_write_only(key, known.mutability if known and is_actual else None) and (
                status == "Accepted" or value
            ):
                problem = "is WriteOnly, and is not Rejected without a value"
            elif status == "Accepted" and value is None:
                problem = "is Accepted, and has no value"
            elif status in _WITHOUT_VALUE and value is not None:
                problem = f"is {status}, and has a value"
            elif status in _UNKNOWN and key.folded in self._values:
                problem = f"is {status}, although the station has shown it"
            elif status == "Accepted" and is_actual:
                self._shown(key, value, response.request.line, f"{path}.attributeValue")
            if problem:
                message = f"GetVariablesResponse: {key.name} {problem}"
                self.breach("station", "variable-read", message, path=f"{path}.attributeValue")

    def on_NotifyReport(self, request: Request) -> None:
        asked_in = self.part(Reports).asked_in_line(request)
        for index, entry in enumerate(request.payload.get("reportData", ()) if asked_in else ()):
            for each in entry["variableAttribute"]:
                if each["type"] == "Actual" and "value" in each:
                    self._shown(Key.of(entry), each["value"], asked_in or 0, f"reportData[{index}].variableAttribute")

    def _shown(self, key: Key, text: str, asked_in: int, path: str) -> None:
        known = self._values.get(key.folded)
        is_outdated = known is not None and known.since is not None and asked_in < known.line
        if not _lasts(key) or key.folded in self._before or is_outdated:
            return
        if known and known.since and not _is_same(key, known.text, text):
            message = f"{key.name} has another value than it must have, since {known.since}"
            self.breach("station", "variable-kept", message, path=path, expected=known.text, actual=text)
        elif known and known.since:
            return
        if known or len(self._values) < _MAX_REMEMBERED:
            self._values[key.folded] = _Value(text, self.model.line)

    def on_SetVariables(self, request: Request) -> None:
        keys = (Key.of(each).folded for each in request.payload["setVariableData"] if each["attributeType"] == "Actual")
        self._before = {key: self._values.pop(key) for key in keys if key in self._values}

    def on_SetVariablesResponse(self, response: Response) -> None:
        before, self._before = self._before, {}
        for element, result, path in self._paired(response, "setVariableData", "setVariableResult"):
            key, status, text = Key.of(result), result["attributeStatus"], element["attributeValue"]
            if result["attributeType"] != "Actual":
                continue
            variable = self.part(KnownSettings).device.lookup(key) or Variable(key)
            if status in _TAKEN and not is_write_only(key, variable.mutability) and (why := _objection(variable, text)):
                message = f"SetVariablesResponse: the value for {key.name} is taken, and it {why[0]}"
                details = {"path": f"{path}.attributeStatus", "expected": "Rejected", "actual": status}
                self.breach("station", "variable-set", message, reference=why[1], **details)
            elif status == "Accepted" and _lasts(key) and len(self._values) < _MAX_REMEMBERED:
                self._values[key.folded] = _Value(text, response.line, "a new one was accepted")
            elif status not in _TAKEN and key.folded in before:
                self._values[key.folded] = _Value(before[key.folded].text, response.line, "a new one was refused")

    def on_BootNotificationResponse(self, response: Response) -> None:
        """It sets the heartbeat interval."""
        self._values = {key: value for key, value in self._values.items() if "heartbeatinterval" not in key}

    def any_request(self, request: Request) -> None:
        if request.action in ("UpdateFirmware", "FirmwareStatusNotification", "DataTransfer"):
            self._values.clear()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action == "SetVariables":
            self._values, self._before = {}, {}

    def conclude(self) -> None:
        """Lines are counted anew in each case."""
        self._values = {key: value._replace(line=0) for key, value in self._values.items()}
        self._before = {}
