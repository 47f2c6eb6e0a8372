"""Firmware bugs that can be planted by name. Each is declared beside the behaviour that it breaks."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    name: str
    description: str
    system: str


FAULTS: dict[str, Fault] = {}


def fault(name: str, description: str, system: str = "CS", table: dict[str, Fault] = FAULTS) -> Fault:
    """Each OCPP version has its own table."""
    assert name not in table, name
    table[name] = Fault(name, description, system)
    return table[name]
