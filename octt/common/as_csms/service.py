"""What one subject of the cases needs before them, and has to put back after them."""

from typing import Any, ClassVar, Generic, TypeVar

from octt.common.as_csms.journal import Journal
from octt.engine.run import Run
from octt.engine.scope import Execution, Scope
from octt.script import steps as s

RunT = TypeVar("RunT", bound=Run)


class BaseService(Generic[RunT]):
    """It is made for each case, and costs nothing unless the case needs it."""

    journal_key: ClassVar[str]  # of one that owes something; it is part of the journal's format

    def __init__(self, run: RunT, journal: Journal) -> None:
        self.run = run
        self._journal = journal

    def case_sends(self, *actions: str) -> bool:
        return any(isinstance(step, s.Send) and step.send in actions for step in self.run.steps())

    @property
    def owed(self) -> Any:
        """What this service has to put back, perhaps from a run that was killed; or None."""
        return self._journal.changes.by_service.get(self.journal_key)

    def owe(self, data: Any) -> None:
        """Writes JSON data to the journal. Call it before the change is sent, and with None once that is undone."""
        owed = self._journal.changes.by_service
        if data is None:
            owed.pop(self.journal_key, None)
        else:
            owed[self.journal_key] = data
        self._journal.update()

    def before_sending(self, action: str, request: Any) -> None:
        """A step of the case is about to send this request, which may be invalid on purpose."""

    async def before_case(self, scope: Scope) -> None:
        """The case applies, and the station is connected."""

    async def after_case(self, execution: Execution) -> None:
        """Part of the clean-up, while the station is connected and accepted."""
