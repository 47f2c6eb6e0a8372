"""The OCPP versions by name, and the documents that each follows."""

from typing import Final, Literal, NamedTuple

Ocpp = Literal["2.0.1", "1.6"]
DEFAULT_OCPP: Final = "2.0.1"


class Edition(NamedTuple):
    standard: str
    test_cases: str
    folder: str  # of its scripts, inside testcases/
    lists_mandatory_cases: bool  # without that list, no run can be called ready for the lab


EDITIONS: dict[Ocpp, Edition] = {
    "2.0.1": Edition("OCPP 2.0.1 Edition 4 (2025-12-03), with its errata of 2026-04", "OCPP 2.0.1 Part 6", "", True),
    "1.6": Edition(
        "OCPP 1.6 edition 2 (2017-09-28), with its errata of 2025-04; test cases of revision 2026-02",
        "OCPP 1.6 test cases",
        "ocpp1.6",
        False,
    ),
}
