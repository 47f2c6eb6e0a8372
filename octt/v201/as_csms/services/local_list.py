"""Takes a case's tokens off the local authorization list, and puts back as much of the owner's list as is known."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variables import read_variable, set_variable
from octt.v201.device_model import Key, Variable
from octt.v201.rules.model.local_list import KnownLocalList

_BYTES_PER_ENTRY = 250  # at most, for what `values.local_list` can state
_RESEND = "Have the station's CSMS send its list again, as a Full update."


class LocalList(Service):
    """OCPP reads back a list's version and size, and not its entries. Those come from `values.local_list`."""

    journal_key = "local_list"

    def __init__(self, run: RunAsCsms) -> None:
        super().__init__(run)
        self._found: dict[str, int | None] = {"version": None, "entries": None}
        self._updates_before: int | None = None  # set where it is this case that has begun to change the list

    @property
    def _updates(self) -> int:
        return self.run.session.rules.model.part(KnownLocalList).updates

    def _variable(self, name: str) -> Variable | None:
        return self.run.device.lookup(self._key(name))

    def _key(self, name: str) -> Key:
        return Key.named(f"LocalAuthListCtrlr.{name}", self.run.session.connector)

    def _number(self, name: str) -> int | None:
        variable = self._variable(name)
        text = (variable and variable.value) or ""
        return int(text) if text.isdecimal() and len(text) < 10 else None

    async def _enable(self) -> bool:
        """Whether that was needed. A disabled list hides its version, and may refuse updates."""
        enabled = self._variable("Enabled")
        if enabled is None or not enabled.has_value(False) or enabled.mutability == "ReadOnly":
            return False
        await set_variable(self.run, enabled.key, "true")
        return True

    async def before_case(self, scope: Scope) -> None:
        run, available = self.run, self._variable("Available")
        is_reported = any(each.key.component.casefold() == "localauthlistctrlr" for each in run.device)
        has_none = available.has_value(False) if available else run.device.is_complete and not is_reported
        if has_none or self.owed or not self.case_sends("SendLocalList"):
            return
        was_disabled = await self._enable()
        version = dig(await ask(run, "GetLocalListVersion", {}), "versionNumber")
        await read_variable(run, self._key("Entries"))
        self._found = {"version": version if isinstance(version, int) else None, "entries": self._number("Entries")}
        if was_disabled:
            await set_variable(run, self._key("Enabled"), "false")

    def before_sending(self, action: str, request: Any) -> None:
        if action == "SendLocalList" and not self.owed:
            self._updates_before = self._updates
            self.owe(self._found)

    async def after_case(self, execution: Execution) -> None:
        if not self.owed:
            return
        if self._updates_before == self._updates:  # every update was refused, so the owner's list is intact
            self.owe(None)
            return
        await self._enable()  # the variables are put back afterwards
        updates, trouble = self._plan(dig(self.owed, "version") or 0, dig(self.owed, "entries"))
        for update in updates:
            answer = await self.run.peer.call("SendLocalList", update, self.run.timeouts.message)
            if answer is None:  # the next clean-up tries again
                self._warn(execution, "The local authorization list could not be put back yet.")
                return
            if answer.error or answer.get("status") != "Accepted":
                trouble = "The local authorization list could not be put back, and may still hold the case's tokens."
                break
        if trouble:
            self._warn(execution, f"{trouble} {_RESEND}")
        self.owe(None)

    def _plan(self, version: int, size: int | None) -> tuple[list[dict[str, Any]], str | None]:
        """The updates to send, and what they cannot put back."""
        was_empty = size == 0 or (size is None and version < 1)
        entries = [] if was_empty else [each.as_entry() for each in self.run.session.config.values.local_list]
        by_bytes = (self._number("BytesPerMessage") or 10**6) // _BYTES_PER_ENTRY
        step = max(min(self._number("ItemsPerMessage") or 1, by_bytes), 1)
        parts = [entries[start : start + step] for start in range(0, len(entries), step)] or [[]]
        had = f"version {version}" + ("" if size is None else f", {size} {'entry' if size == 1 else 'entries'}")
        trouble = None
        if not was_empty and not entries:
            trouble = (
                f"The station's own local authorization list ({had}) is lost, as values.local_list does not state it."
            )
        elif not was_empty and size not in (None, len(entries)):
            trouble = f"The station's own local authorization list ({had}) is replaced by values.local_list."
        elif not was_empty and version < len(parts):
            trouble = f"The station's own local authorization list ({had}) is back, under another version."
        # The owner's version on other contents would tell the CSMS that nothing is missing.
        first = max(version - len(parts) + 1, 1) if trouble is None else 2 if version == len(parts) else 1
        updates: list[dict[str, Any]] = []
        for index, part in enumerate(parts):
            updates.append({"versionNumber": first + index, "updateType": "Differential" if index else "Full"})
            updates[-1] |= {"localAuthorizationList": part} if part else {}
        return updates, trouble

    def _warn(self, execution: Execution, message: str) -> None:
        self.run.judge.report(execution, message, severity="warning")
