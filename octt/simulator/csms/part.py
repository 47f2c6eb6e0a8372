"""One function of the simulated CSMS, for one station."""

from collections.abc import Awaitable, Callable
from typing import Any, ClassVar, Protocol

from octt.simulator.csms.registry import Station
from octt.simulator.csms.setup import Setup
from octt.simulator.faults import Fault, fault
from octt.simulator.rpc import Payload

NO_BATCHES = fault("ignores-items-per-message", "It puts all that it is asked for into one request.", "CSMS")
SAME_BATCH = fault("repeats-first-batch", "Where it splits a list, each request has the first part.", "CSMS")


class Office(Protocol):
    """The station's present connection."""

    is_accepted: bool

    async def request(self, action: str, payload: Payload) -> Payload: ...

    async def tell(self, action: str, payload: Payload) -> Payload: ...

    def new_id(self) -> int: ...


class Part:
    """It outlives a connection. Its methods are found by their names, and several parts may have the same:

    `on_Action(request)` gives fields of the answer to a request of the station, or an `Answer`. It may be async.
    `on_ActionResponse(request, answer)` learns from the answer to a request of the CSMS.
    `async before_Action(order)` runs before the operator's order is carried out.
    `send_Action(order)` gives the requests that carry out an order; by default, the order itself.
    `async after_Action(request, answer)` runs once the operator has the answer.
    `question(query)`, under the question's name, says what the CSMS shows its operator.
    """

    features: ClassVar[tuple[str, ...]] = ()  # those of Part 5 that it brings
    acknowledges: ClassVar[tuple[str, ...]] = ()  # requests that it answers with nothing
    office: Office

    def __init__(self, setup: Setup, station: Station) -> None:
        self.setup = setup
        self.habits = setup.habits
        self.station = station

    def has(self, bug: Fault) -> bool:
        return bug.name in self.setup.faults

    def later(self, action: str, payload: Payload) -> Callable[[], Awaitable[Any]]:
        """For `Answer.then`: a request that follows the answer."""
        return lambda: self.office.tell(action, payload)

    async def housekeep(self, action: str, payload: Payload) -> None:
        """A request of its own, if it has that habit."""
        if self.habits.chatters:
            await self.office.tell(action, payload)

    def in_batches(self, order: Payload, field: str, limit: str) -> list[Payload]:
        """The order in requests whose lists keep to that variable of the station, where it has read it."""
        items, told = order[field], str(self.station.variables.get(limit.casefold()))
        size = int(told) if told.isdecimal() and int(told) and not self.has(NO_BATCHES) else len(items)
        starts = [0 if self.has(SAME_BATCH) else start for start in range(0, len(items), size)]
        return [order | {field: items[start : start + size]} for start in starts]
