"""Puts back the owner's monitors, monitoring base and monitoring level."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.expressions import plain
from octt.support.text import shown
from octt.v201.as_csms.reports import read_report
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.variables import configure, read_variable
from octt.v201.device_model import Key
from octt.v201.monitors import Monitor, monitors_in

JOURNAL_KEY = "monitors"
_SET, _CLEAR, _BASE, _LEVEL = (
    "SetVariableMonitoring",
    "ClearVariableMonitoring",
    "SetMonitoringBase",
    "SetMonitoringLevel",
)
_INVALID = "invalid"  # a request that breaks its schema, on which only a faulty station acts
_ENABLED = "MonitoringCtrlr.Enabled"
_BASES = {name.casefold(): name for name in ("All", "FactoryDefault", "HardWiredOnly")}
_EVERY_SEVERITY = 9


def _among(monitor: Any, others: list[Any]) -> bool:
    return any(Monitor.of(monitor).is_same(Monitor.of(other)) for other in others)


class Monitors(Service):
    """The journal holds `found` (null if unreadable), `base`, `level`, the monitors `sent` and the `actions` sent."""

    journal_key = JOURNAL_KEY

    async def before_case(self, scope: Scope) -> None:
        if not self.case_sends(_SET, _CLEAR, _BASE, _LEVEL):
            return
        run = self.run
        execution = run.begin(scope, "Note the station's monitors")
        if any(_ENABLED in file.variables for file in run.session.catalogue.with_states(run.file)):
            # While it is off, a station may not tell of the monitors that it has.
            await configure(run, execution, {_ENABLED: s.Setting.model_validate({"value": True, "if": "writable"})})
        if self.owed is None:
            found = await self._listed()
            base, level = [await self._setting(name, scope) for name in ("MonitoringBase", "MonitoringLevel")]
            number = int(level) if len(level) == 1 and level in "0123456789" else None
            self.owe({"found": found, "base": _BASES.get(base.casefold()), "level": number, "sent": [], "actions": []})

    async def _listed(self) -> list[Any] | None:
        parts = await read_report(self.run, "GetMonitoringReport", "NotifyMonitoringReport", if_empty="EmptyResultSet")
        return None if parts is None else monitors_in(parts)

    async def _setting(self, name: str, scope: Scope) -> str:
        device = self.run.device
        for each in (f"MonitoringCtrlr.Active{name}", f"MonitoringCtrlr.{name}"):
            key = Key.named(each, scope.connector)
            if device.lookup(key) or not (device.is_complete or device.is_known_absent(key)):
                await read_variable(self.run, key)
            if (variable := device.lookup(key)) and variable.value:
                return variable.value.strip()
        return ""

    def before_sending(self, action: str, request: Any) -> None:
        owed = self.owed
        if owed is None or action not in (_SET, _CLEAR, _BASE, _LEVEL):
            return
        if self.run.session.schemas.request(action).violations(request):
            action, request = _INVALID, {}
        if action != _LEVEL or owed["level"] is not None or 0 <= request["severity"] <= _EVERY_SEVERITY:
            sent = owed["sent"] + plain(request.get("setMonitoringData", []))
            self.owe(owed | {"sent": sent, "actions": sorted({*owed["actions"], action})})

    async def after_case(self, execution: Execution) -> None:
        owed = self.owed
        if owed is None:
            return
        self._execution = execution
        self._is_answered = True
        if set(owed["actions"]) - {_LEVEL}:
            await self._restore_monitors(owed)
        if _LEVEL in owed["actions"]:
            if owed["level"] is None:
                self._warn("The station does not report its monitoring level, so it is left at 9, which hides nothing.")
            await self._order(_LEVEL, {"severity": _EVERY_SEVERITY if owed["level"] is None else owed["level"]})
        if self._is_answered:  # or else the next clean-up tries again
            self.owe(None)

    def _warn(self, message: str) -> None:
        self.run.judge.report(self._execution, message, severity="warning")

    async def _ask(self, action: str, request: Any) -> Any:
        answer = await self.run.peer.call(action, request, self.run.timeouts.message)
        self._is_answered &= answer is not None
        return answer.fields if answer and not answer.error else None

    async def _order(self, action: str, request: Any) -> None:
        if (status := dig(await self._ask(action, request), "status")) != "Accepted":
            self._warn(f"{action} could not put back {shown(next(iter(request.values())))}: {status or 'no answer'}.")

    async def _restore_monitors(self, owed: Any) -> None:
        found, base = owed["found"], owed["base"]
        present = await self._listed()
        if found is None or present is None:
            await self._clear_by_answers()
            self._warn("The station gives no monitoring report, so its monitors may not be as they were.")
            self._is_answered &= found is None
            return
        # No report says which monitors are preconfigured, and only a base brings those back as such.
        may_lack_preconfigured = base in ("All", "FactoryDefault") and not all(_among(each, present) for each in found)
        is_rebuilt = _BASE in owed["actions"] or may_lack_preconfigured
        if is_rebuilt:
            self.owe(owed | {"actions": sorted({*owed["actions"], _BASE})})
            await self._restore_base(base, found, present)
            if (present := await self._listed()) is None:
                self._warn("The station gave no monitoring report, so its monitors could not be put back yet.")
                self._is_answered = False
                return
        for monitor in present:
            if not _among(monitor, found) and (is_rebuilt or _among(monitor, owed["sent"])):
                await self._take_away(monitor, found)
        if not all(_among(each, present) for each in found):
            present = await self._listed() or []
            for monitor in found:
                if not _among(monitor, present):
                    await self._put_back(monitor)

    async def _restore_base(self, base: str | None, found: list[Any], present: list[Any]) -> None:
        if base is None:
            self._warn("The station does not report its monitoring base, so it is left at FactoryDefault.")
        # All alone deletes nothing, and so does not undo the replacing of a preconfigured monitor (N04.FR.15).
        ids = {each["id"] for each in found}
        if base != "All" or any(each["id"] in ids and not _among(each, found) for each in present):
            await self._order(_BASE, {"monitoringBase": base if base == "HardWiredOnly" else "FactoryDefault"})
        if base == "All":
            await self._order(_BASE, {"monitoringBase": base})

    async def _take_away(self, monitor: Any, found: list[Any]) -> None:
        """One that stands in the place of the owner's is replaced, which keeps the id."""
        own = [each for each in found if (each["id"], Key.of(each).folded) == (monitor["id"], Key.of(monitor).folded)]
        answer = await self._ask(_SET, {"setMonitoringData": own[:1]}) if own else None
        if dig(answer, "setMonitoringResult", 0, "status") == "Accepted":
            return
        status = dig(await self._ask(_CLEAR, {"id": [monitor["id"]]}), "clearMonitoringResult", 0, "status")
        if status not in ("Accepted", "NotFound"):
            self._warn(
                f"Monitor {monitor['id']} ({Monitor.of(monitor)}) could not be cleared: {status or 'no answer'}."
            )

    async def _put_back(self, monitor: Any) -> None:
        data = {name: value for name, value in monitor.items() if name != "id"}
        result = dig(await self._ask(_SET, {"setMonitoringData": [data]}), "setMonitoringResult", 0)
        subject = f"The owner's monitor {monitor['id']} ({Monitor.of(monitor)})"
        if (status := dig(result, "status")) != "Accepted":
            self._warn(f"{subject} could not be put back: {status or 'no answer'}.")
        elif dig(result, "id") != monitor["id"]:
            self._warn(f"{subject} is back, and the station has given it the id {dig(result, 'id')}.")

    async def _clear_by_answers(self) -> None:
        """Clears the monitors that the station has said were new, in this case."""
        known = {each["id"] for each in self.owed["found"] or ()}
        answers = [each for evidence in self.run.judge.evidence for each in evidence.messages if each.action == _SET]
        results = [each for answer in answers if not answer.error for each in answer.get("setMonitoringResult") or ()]
        numbers = [dig(each, "id") for each in results if dig(each, "status") == "Accepted"]
        for number in sorted({each for each in numbers if isinstance(each, int)} - known):
            await ask(self.run, _CLEAR, {"id": [number]})
