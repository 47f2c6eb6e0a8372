"""Reports of the device model against the requests for them (Part 2, B07 and B08)."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.sides import Side
from octt.v201.device_model import Key
from octt.v201.variables import standard_of

_MAX_REMEMBERED = 100
_MAX_CONNECTORS = 1000


@dataclass
class _Asked:
    request: Request
    refusal: str | None = None
    first_line: int | None = None
    is_complete: bool = False
    is_whole: bool = True
    parts: int = 0
    connectors: set[Connector] = field(default_factory=set)


def _is_selected(key: Key, element: Any) -> bool:
    """What the element leaves out stands for any. So does a component's instance (B08.FR.20 to 25)."""
    asked = Key.of({"variable": {"name": None}} | element)._replace(component_instance=None)
    return all(not part or part == own for part, own in zip(asked.folded, key.folded, strict=True))


def is_write_only(key: Key, declared: str | None) -> bool:
    standard = standard_of(key.name)
    return "WriteOnly" in (declared, standard and standard.mutability)


class Reports(Part):
    rules = {
        "report-asked": Rule(
            "Part 2, B07 and B08",
            "A NotifyReport belongs to a request that was not refused, and none follows the last part.",
            requirements=("B07.FR.04", "B07.FR.05", "B08.FR.04"),
            proved_by="report-after-refusal",
        ),
        "report-content": Rule(
            "Part 2, B07 and B08",
            "A report has the characteristics of each variable and one value for each of its attributes, "
            "and a custom one only what was asked for.",
            requirements=("B08.FR.05", "B08.FR.11", "B08.FR.12"),
            proved_by="custom-report-has-everything",
        ),
        "report-secret": Rule(
            "Part 2, B07.FR.03 and B08.FR.03",
            "A report has no value of a variable that is WriteOnly, by Part 2 or by its own account.",
            requirements=("B07.FR.03", "B08.FR.03"),
            proved_by="report-reveals-write-only",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.connectors: set[Connector] = set()  # those of the last whole FullInventory
        self._asked: dict[int, _Asked] = {}
        self._has_booted = False
        self._has_lost_request = False

    def asked_in_line(self, report: Request) -> int | None:
        asked = self._asked.get(report.payload["requestId"])
        return asked.request.line if asked else None

    def on_GetBaseReport(self, request: Request) -> None:
        self._asked.pop(request.payload["requestId"], None)
        self._asked[request.payload["requestId"]] = _Asked(request)
        if len(self._asked) > _MAX_REMEMBERED:
            del self._asked[next(iter(self._asked))]

    on_GetReport = on_GetBaseReport

    def any_response(self, response: Response) -> None:
        if response.request.action not in ("GetBaseReport", "GetReport") or response.status == "Accepted":
            return
        if asked := self._asked.get(response.request.payload["requestId"]):
            asked.refusal = response.error or response.status
            if asked.first_line:
                self._unasked(f"its request was answered {asked.refusal}", line=asked.first_line)

    def on_BootNotification(self, request: Request) -> None:
        self._has_booted = True

    def on_UpdateFirmware(self, request: Request) -> None:
        self.connectors = set()

    def invalid_frame(self, sender: Side, action: str) -> None:
        """The harness breaks a schema only to have the request refused."""
        is_request = sender == "csms" and action in ("GetBaseReport", "GetReport")
        self._has_lost_request |= is_request and self.model.is_recorded

    def conclude(self) -> None:
        self._has_lost_request = False

    def _unasked(self, why: str, **details: Any) -> None:
        self.breach("station", "report-asked", f"NotifyReportRequest must not be sent: {why}", **details)

    def on_NotifyReport(self, request: Request) -> None:
        report = request.payload
        asked = self._asked.get(report["requestId"])
        for index, entry in enumerate(report.get("reportData", ())):
            self._judge_secret(entry, f"reportData[{index}]")
        if asked is None:
            # What was asked before the conversation began may still be under way.
            if (self._has_booted or (self._asked and report["seqNo"] == 0)) and not self._has_lost_request:
                self._unasked("no request has its requestId", path="requestId", actual=report["requestId"])
        elif asked.refusal:
            self._unasked(f"its request was answered {asked.refusal}")
        elif asked.is_complete:
            self._unasked("the part before it was the last")
        else:
            self._take_part(asked, request)

    def _take_part(self, asked: _Asked, request: Request) -> None:
        report = request.payload
        asked.first_line, asked.is_complete = asked.first_line or request.line, not report["tbc"]
        asked.is_whole &= report["seqNo"] == asked.parts
        asked.parts += 1
        problems = []
        for index, entry in enumerate(report.get("reportData", ())):
            key = Key.of(entry)
            if key.component == "Connector" and key.evse_id and key.connector_id:
                asked.is_whole &= len(asked.connectors) < _MAX_CONNECTORS
                asked.connectors |= {Connector(key.evse_id, key.connector_id)} if asked.is_whole else set()
            if problem := self._problem_of(entry, key, asked.request.payload):
                problems.append((f"NotifyReportRequest: {key.name} {problem}", f"reportData[{index}]"))
        for message, path in problems[:1]:
            self.breach("station", "report-content", message, path=path)
        if asked.is_complete and asked.is_whole and asked.request.payload.get("reportBase") == "FullInventory":
            self.connectors = asked.connectors

    def _problem_of(self, entry: Any, key: Key, request: Any) -> str | None:
        if "variableCharacteristics" not in entry and request.get("reportBase") != "SummaryInventory":
            return "has no variableCharacteristics"
        told = {(each["type"], each["value"]) for each in entry["variableAttribute"] if "value" in each}
        if len(told) > len(dict(told)):
            return "has two values for one attribute type"
        wanted, criteria = request.get("componentVariable"), set(request.get("componentCriteria", ()))
        if wanted and not any(_is_selected(key, each) for each in wanted):
            return "was not asked for"
        values = [each.get("value", "").lower() for each in entry["variableAttribute"] if each["type"] == "Actual"]
        if len(criteria) == 1 and key.variable == criteria.pop() and not key.instance and values == ["false"]:
            return "is false, so its component does not meet the criterion"
        return None

    def _judge_secret(self, entry: Any, path: str) -> None:
        key = Key.of(entry)
        if any(each.get("value") and is_write_only(key, each["mutability"]) for each in entry["variableAttribute"]):
            message = f"NotifyReportRequest: {key.name} is WriteOnly, and its value is shown"
            self.breach("station", "report-secret", message, path=f"{path}.variableAttribute")
