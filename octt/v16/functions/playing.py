"""For cases against a central system: the charge point that the harness plays."""

from octt.common.functions.registry import function
from octt.script.expressions import ExpressionError
from octt.v16.as_station.session import SessionAsStation
from octt.v16.run import Here16


@function()
def energy(here: Here16) -> int:
    """The played connector's energy register in Wh."""
    if not isinstance(session := here.run.session, SessionAsStation):
        raise ExpressionError("it is for cases against a central system")
    return session.charge_point.reading(here.scope.connector)
