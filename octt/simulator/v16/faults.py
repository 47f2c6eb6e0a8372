"""The bugs that can be planted in the simulators of OCPP 1.6."""

from functools import partial

from octt.simulator import faults

FAULTS: dict[str, faults.Fault] = {}
fault = partial(faults.fault, table=FAULTS)
