"""The base of the modules in `services/`."""

from octt.common.as_csms.service import BaseService
from octt.support.discovery import subclasses_in
from octt.v201.as_csms import services
from octt.v201.as_csms.session import RunAsCsms


class Service(BaseService[RunAsCsms]):
    def __init__(self, run: RunAsCsms) -> None:
        super().__init__(run, run.session.journal)


def services_for(run: RunAsCsms) -> list[Service]:
    return [kind(run) for kind in subclasses_in(services, Service)]
