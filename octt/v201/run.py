"""A case of OCPP 2.0.1 while it runs."""

from octt.common.functions.registry import Where
from octt.engine.run import Environment, Run
from octt.engine.session import Session
from octt.script.catalogue import CaseFile
from octt.v201.station_state import StationState
from octt.v201.transaction_view import FollowedTransactions


class Run201(Run):
    def __init__(self, session: Session, file: CaseFile, environment: Environment, station: StationState) -> None:
        """Against a CSMS, nothing is ever known of `station`."""
        super().__init__(session, file, environment)
        self.station = station
        self.device = station.device
        self.transactions = FollowedTransactions()


Here201 = Where[Run201]
