"""Takes a case's messages off the screen, and puts the owner's back."""

from typing import Any

from octt.engine.scope import Execution, Scope
from octt.protocol.shapes import dig, parse_date_time
from octt.script import steps as s
from octt.v201.as_csms.reports import read_report
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.variables import configure

JOURNAL_KEY = "display_messages"
_SET, _CLEAR = "SetDisplayMessage", "ClearDisplayMessage"
_ENABLED = "DisplayMessageCtrlr.Enabled"


class DisplayMessages(Service):
    """The journal holds the messages `found` (null if unreadable), and the ids that were `set` and `cleared`."""

    journal_key = JOURNAL_KEY

    async def before_case(self, scope: Scope) -> None:
        if not self.case_sends(_SET, _CLEAR):
            return
        run = self.run
        execution = run.begin(scope, "Note the station's display messages")
        if any(_ENABLED in file.variables for file in run.session.catalogue.with_states(run.file)):
            await configure(run, execution, {_ENABLED: s.Setting.model_validate({"value": True, "if": "writable"})})
        if self.owed is None:
            parts = await read_report(run, "GetDisplayMessages", "NotifyDisplayMessages", if_empty="Unknown")
            found = None if parts is None else [each for part in parts for each in part.get("messageInfo", ())]
            self.owe({"found": found, "set": [], "cleared": []})

    def before_sending(self, action: str, request: Any) -> None:
        field, number = ("set", dig(request, "message", "id")) if action == _SET else ("cleared", dig(request, "id"))
        if self.owed is not None and action in (_SET, _CLEAR) and isinstance(number, int):
            self.owe(self.owed | {field: sorted({*self.owed[field], number})})

    async def after_case(self, execution: Execution) -> None:
        owed, run = self.owed, self.run
        if owed is None:
            return
        touched = {*owed["set"], *owed["cleared"]}
        # An AlwaysFront message of the case has displaced the owner's (O01.FR.16).
        missing = [
            each
            for each in owed["found"] or ()
            if (each["id"] in touched or (owed["set"] and each["priority"] == "AlwaysFront"))
            and not self._is_over(each)
        ]
        orders = [(_CLEAR, number, {"id": number}) for number in owed["set"]]
        orders += [(_SET, each["id"], {"message": each}) for each in missing]
        for action, number, request in orders:
            answer = await run.peer.call(action, request, run.timeouts.message)
            status = "no answer" if answer is None else answer.error.code if answer.error else answer.get("status")
            if status not in ("Accepted", "Unknown", "UnknownTransaction") and (status, action) != (
                "NotSupported",
                _CLEAR,
            ):
                problem = f"Display message {number} could not be {'cleared' if action == _CLEAR else 'put back'}"
                run.judge.report(execution, f"{problem}: {status}.", severity="warning")
            if answer is None:
                return  # the next clean-up tries again
        if owed["found"] is None:
            problem = "The station gave no report of its display messages, so any that the case displaced are lost."
            run.judge.report(execution, problem, severity="warning")
        self.owe(None)

    def _is_over(self, info: Any) -> bool:
        end = parse_date_time(info.get("endDateTime"))
        return end is not None and end <= self.run.session.clock.now()
