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
    """

    statuses: ClassVar[Mapping[str, str]] = {}  # default answers that are only a status, by action
    variables: ClassVar[Mapping[str, str]] = {}  # read-only ones that it adds to the device model

    def __init__(self, station: PlayedStation) -> None:
        self.station = station
        self.anywhere = next(iter(station.statuses))

    def end_case(self) -> list[OwedRequest]:
        """Forgets what a case has left. Returns the requests that tell the CSMS so."""
        return []
