"""A report has every variable that the station's earlier reports have shown, and that it is to cover (B07 and B08)."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.device_model import Key
from octt.v201.variables import standard_of

_MAX_VARIABLES = 20_000
_REFERENCES = {"ConfigurationInventory": "B07.FR.07", "FullInventory": "B07.FR.08", None: "B08.FR.03"}


@dataclass
class _Report:
    request: Request
    missing: dict[Any, Key] = field(default_factory=dict)  # by the folded key
    parts: int = 0


def _is_named(key: Key, element: Any) -> bool:
    named = Key.of({"variable": {"name": None}} | element)
    return all(part in (None, own) for part, own in zip(named.folded, key.folded, strict=True))


def _is_covered(key: Key, is_writable: bool, asked: Any) -> bool:
    if "reportBase" in asked:
        return asked["reportBase"] == "FullInventory" or (asked["reportBase"] in _REFERENCES and is_writable)
    # What meets a criterion may have changed since.
    return "componentCriteria" not in asked and any(_is_named(key, each) for each in asked.get("componentVariable", ()))


class Inventory(Part):
    rules = {
        "report-complete": Rule(
            "Part 2, B07.FR.07, B07.FR.08 and B08.FR.03",
            "A report leaves out no variable that an earlier one has shown and that it is to cover. "
            "A warning for one that Part 2 does not define, which may come and go.",
            requirements=("B07.FR.07", "B07.FR.08"),
            proved_by="settings-report-lacks-optional",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._shown: dict[Any, tuple[Key, bool]] = {}  # by the folded key, and whether it can be set
        self._report: _Report | None = None  # the last one asked for

    def on_UpdateFirmware(self, request: Request) -> None:
        self._shown, self._report = {}, None

    def on_FirmwareStatusNotification(self, request: Request) -> None:
        if request.payload["status"] != "Idle":
            self.on_UpdateFirmware(request)

    def on_GetBaseReport(self, request: Request) -> None:
        due = {folded: key for folded, (key, can) in self._shown.items() if _is_covered(key, can, request.payload)}
        self._report = _Report(request, due)

    on_GetReport = on_GetBaseReport

    def on_GetReportResponse(self, response: Response) -> None:
        if response.status == "EmptyResultSet" and self._report and self._report.request is response.request:
            self._judge(self._report, "GetReportResponse")

    def on_NotifyReport(self, request: Request) -> None:
        part, report = request.payload, self._report
        if report and report.request.payload["requestId"] != part["requestId"]:
            report = None
        for entry in part.get("reportData", ()):
            key = Key.of(entry)
            if report:
                report.missing.pop(key.folded, None)
            if len(self._shown) < _MAX_VARIABLES and key.component != "ConnectedEV":
                self._shown[key.folded] = (
                    key,
                    any(each["mutability"] != "ReadOnly" for each in entry["variableAttribute"]),
                )
        if report is None:
            return
        if part["seqNo"] != report.parts:
            self._report = None  # a part was lost, which is a fault of its own
        elif not part["tbc"]:
            self._judge(report, "NotifyReportRequest")
        report.parts += 1

    def _judge(self, report: _Report, name: str) -> None:
        self._report = None
        if not report.missing:
            return
        standard = [key for key in report.missing.values() if standard_of(key.name)]
        first, more = (standard or list(report.missing.values()))[0], len(report.missing) - 1
        message = f"{name}: {first.name} is left out{f', and {more} more' if more else ''}, though reported before"
        reference = _REFERENCES[report.request.payload.get("reportBase")]
        self.breach("station", "report-complete", message, reference=reference, warn=not standard)
