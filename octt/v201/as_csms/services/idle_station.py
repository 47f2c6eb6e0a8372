"""Tells the model that a case starts from an idle station, so that nothing earlier explains what the station does."""

from octt.engine.scope import Scope
from octt.v201.as_csms.service import Service
from octt.v201.rules.model.backlog import Backlog
from octt.v201.rules.model.driver import Driver
from octt.v201.rules.model.event_queue import EventQueue
from octt.v201.rules.model.orders import Orders
from octt.v201.rules.model.tokens import Tokens
from octt.v201.rules.model.transactions import Transactions
from octt.v201.rules.model.triggers import Triggers


class IdleStation(Service):
    async def before_case(self, scope: Scope) -> None:
        session = self.run.session
        if self.run.station.ongoing():
            return
        model = session.rules.model
        occupied = [each for each, status in session.statuses.last.items() if status == "Occupied"]
        model.part(Driver).station_is_idle(occupied)
        model.part(Backlog).station_is_idle()
        model.part(EventQueue).station_is_idle()
        model.part(Orders).station_is_idle()
        model.part(Tokens).station_is_idle()
        model.part(Transactions).station_is_idle()
        model.part(Triggers).station_is_idle()
