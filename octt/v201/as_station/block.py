"""One functional block of the played station."""

from collections.abc import Mapping
from typing import Any, ClassVar

from octt.engine.messages import Connector
from octt.v201.as_station.played_station import PlayedStation

Payload = dict[str, Any]
OwedRequest = tuple[str, Payload, Connector]


class Block:
    """It serves a CSMS's housekeeping, and keeps the bench as it is. Its methods are found by their names:

    `on_Action(request)` gives the default answer, and changes nothing. An action without one gets NotSupported.
    `after_Action(request, answer)` lets an answer take effect, scripted or not. It may return the requests that the
    answer promises, which are sent unless a script gave the answer.
    `refuse_Action(request)` gives the status with which Part 2 has a station refuse it, or None. That overrules the
    default, and a script that would accept.
    `on_ActionResponse(request, answer)` learns from the CSMS's result for a request of the station.
    """

    statuses: ClassVar[Mapping[str, str]] = {}  # default answers that are only a status, by action
    # By action, the fields that tell a request of the CSMS's own from the one that a step waits for.
    subjects: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    variables: ClassVar[Mapping[str, str]] = {}  # read-only ones that it adds to the device model

    def __init__(self, station: PlayedStation) -> None:
        self.station = station
        self.anywhere = next(iter(station.statuses))

    def objection(self, action: str, payload: Payload, connector: Connector) -> str | None:
        """Why Part 2 forbids the station a request that a script wants, after what the CSMS has answered."""
        return None

    def end_case(self) -> list[OwedRequest]:
        """Forgets what a case has left. Returns the requests that tell the CSMS so."""
        return []
