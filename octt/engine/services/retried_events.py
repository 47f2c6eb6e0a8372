"""Lets a station finish retrying a TransactionEvent, so that the events behind it do not land in the next case."""

from octt.engine.device_model import Key
from octt.engine.errands import ask, read_variable
from octt.engine.messages import Message
from octt.engine.run import Run
from octt.engine.scope import Spot
from octt.engine.services import Service
from octt.protocol.shapes import dig

_USUAL_DELAY = 2.0  # seconds
_LONGEST_WAIT = 600
_ASSUMED_TIMEOUT = 90  # of a station that does not tell its own
_SETTINGS = ("MessageAttempts[TransactionEvent]", "MessageAttemptInterval[TransactionEvent]", "MessageTimeout[Default]")


class RetriedEvents(Service):
    async def after_case(self, run: Run, spot: Spot) -> None:
        def is_delivered() -> bool:
            return not self.stage.ledger.ongoing() and not refused()

        def setting(key: Key) -> int:
            variable = self.stage.device.lookup(key)
            value = variable and variable.typed(variable.value)
            return value if isinstance(value, int) else 0

        def unacknowledged() -> list[Message]:
            """The events that got a CALLERROR, or no answer, the last time they came."""
            latest = {(each.transaction_id, each.seq_no): each for each in run.log.inbox["TransactionEvent"]}
            return [each for each in latest.values() if not each.is_acknowledged]

        def refused() -> list[Message]:
            return [each for each in unacknowledged() if each.is_refused]

        if await run.peer.until(is_delivered, _USUAL_DELAY):
            return
        is_queued = dig(await ask(run, "GetTransactionStatus", {}), "messagesInQueue")
        if is_queued is False or not (is_queued or unacknowledged()):  # some stations cannot say
            return
        keys = [Key.named(f"OCPPCommCtrlr.{name}", spot.scope.connector) for name in _SETTINGS]
        for key in keys:
            if not setting(key) and not self.stage.device.is_known_absent(key):
                await read_variable(run, key)
        attempts, interval, timeout = map(setting, keys)
        await run.peer.until(is_delivered, min((timeout or _ASSUMED_TIMEOUT) + attempts * interval, _LONGEST_WAIT))
        if left := refused():
            message = (
                "An invalid TransactionEvent got a CALLERROR, and the station has not sent it again. "
                "If it blocks the station's queue, later cases will miss their events."
            )
            run.report(spot, message, severity="warning", about=left[0])
