"""The base of the modules in `services/`."""

from typing import Any, ClassVar

from octt.engine.scope import Execution, Scope
from octt.script import steps as s
from octt.support.discovery import subclasses_in
from octt.v201.as_csms import services
from octt.v201.as_csms.session import RunAsCsms


class Service:
    """It is made for each case, and costs nothing unless the case needs it."""

    journal_key: ClassVar[str]  # of one that owes something; it is part of the journal's format

    def __init__(self, run: RunAsCsms) -> None:
        self.run = run

    def case_sends(self, *actions: str) -> bool:
        return any(isinstance(step, s.Send) and step.send in actions for step in self.run.steps())

    @property
    def owed(self) -> Any:
        """What this service has to put back, perhaps from a run that was killed; or None."""
        return self.run.station.changes.by_service.get(self.journal_key)

    def owe(self, data: Any) -> None:
        """Writes JSON data to the journal. Call it before the change is sent, and with None once that is undone."""
        owed = self.run.station.changes.by_service
        if data is None:
            owed.pop(self.journal_key, None)
        else:
            owed[self.journal_key] = data
        self.run.session.journal.update()

    def before_sending(self, action: str, request: Any) -> None:
        """A step of the case is about to send this request, which may be invalid on purpose."""

    async def before_case(self, scope: Scope) -> None:
        """The case applies, and the station is connected."""

    async def after_case(self, execution: Execution) -> None:
        """Part of the clean-up, while the station is connected and accepted."""


def services_for(run: RunAsCsms) -> list[Service]:
    return [kind(run) for kind in subclasses_in(services, Service)]
