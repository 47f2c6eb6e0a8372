"""The data of `drawMap`."""

import re
from collections.abc import Iterable
from typing import Any

from octt.record.results import CaseResult

# The functional blocks of OCPP 2.0.1. A case of OCPP 1.6 has its feature profile's name as its block.
BLOCKS = {
    "A": "Security",
    "B": "Provisioning",
    "C": "Authorization",
    "D": "Local authorization list",
    "E": "Transactions",
    "F": "Remote control",
    "G": "Availability",
    "H": "Reservation",
    "I": "Tariff and cost",
    "J": "Meter values",
    "K": "Smart charging",
    "L": "Firmware management",
    "M": "Certificate management",
    "N": "Diagnostics",
    "O": "Display message",
    "P": "Data transfer",
}


def in_order(case_id: str) -> str:
    """A sort key by which case 100 follows case 99."""
    return re.sub(r"\d+", lambda number: number[0].zfill(6), case_id)


def map_view(cases: Iterable[CaseResult], waiting: Iterable[str] = ()) -> list[dict[str, Any]]:
    """`waiting` are the ids of cases that are to run; those without a result are drawn as not run."""
    cells = {case.id: (case.system, case.block, case.name, str(case.verdict)) for case in cases}
    for case_id in waiting:
        letter = re.match(r"TC_([A-P])_", case_id)
        system = "CSMS" if case_id.endswith("_CSMS") else "CS"
        cells.setdefault(case_id, (system, letter[1] if letter else "Not run", "", "not_run"))
    blocks: dict[tuple[str, str], list[dict[str, str]]] = {}
    for case_id in sorted(cells, key=in_order):
        system, block, name, verdict = cells[case_id]
        blocks.setdefault((system, block), []).append({"id": case_id, "name": name, "verdict": verdict})
    return [
        {
            "system": system,
            "letter": block if block in BLOCKS else "",
            "name": BLOCKS.get(block, block or "Other"),
            "cases": members,
        }
        for (system, block), members in sorted(blocks.items())
    ]
