"""A case of OCPP 1.6 while it runs."""

from octt.common.functions.registry import Where
from octt.engine.run import Run
from octt.v16.session import Session16


class Run16(Run):
    session: Session16


Here16 = Where[Run16]
