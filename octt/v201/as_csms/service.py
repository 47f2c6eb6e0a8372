"""The base of the modules in `services/`."""

from octt.engine.scope import Execution, Scope
from octt.support.discovery import subclasses_in
from octt.v201.as_csms import services
from octt.v201.as_csms.session import RunAsCsms


class Service:
    """It is made for each case, and costs nothing unless the case needs it."""

    def __init__(self, run: RunAsCsms) -> None:
        self.run = run

    async def before_case(self, scope: Scope) -> None:
        """The case applies, and the station is connected."""

    async def after_case(self, execution: Execution) -> None:
        """Part of the clean-up, while the station is connected and accepted."""


def services_for(run: RunAsCsms) -> list[Service]:
    return [kind(run) for kind in subclasses_in(services, Service)]
