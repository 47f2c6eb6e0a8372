"""Lets a station finish retrying a TransactionEvent, so that the events behind it do not land in the next case."""

from octt.engine.exchanges import ask
from octt.engine.messages import Message
from octt.engine.scope import Execution
from octt.protocol.shapes import dig
from octt.v201.as_csms.service import Service
from octt.v201.as_csms.variables import read_variable
from octt.v201.device_model import Key
from octt.v201.messages import seq_no_of, transaction_id_of

_USUAL_DELAY = 2.0  # seconds
_LONGEST_WAIT = 600
_ASSUMED_TIMEOUT = 90  # of a station that does not tell its own
_SETTINGS = ("MessageAttempts[TransactionEvent]", "MessageAttemptInterval[TransactionEvent]", "MessageTimeout[Default]")


class RetriedEvents(Service):
    async def after_case(self, execution: Execution) -> None:
        run = self.run

        def is_delivered() -> bool:
            return not run.station.ongoing() and not refused()

        def setting(key: Key) -> int:
            variable = run.device.lookup(key)
            value = variable and variable.typed(variable.value)
            return value if isinstance(value, int) else 0

        def unacknowledged() -> list[Message]:
            """The events that got a CALLERROR, or no answer, the last time they came."""
            latest = {(transaction_id_of(each), seq_no_of(each)): each for each in run.log.inbox["TransactionEvent"]}
            return [each for each in latest.values() if not each.is_acknowledged]

        def refused() -> list[Message]:
            return [each for each in unacknowledged() if each.is_refused]

        if await run.peer.until(is_delivered, _USUAL_DELAY):
            return
        is_queued = dig(await ask(run, "GetTransactionStatus", {}), "messagesInQueue")
        if is_queued is False or not (is_queued or unacknowledged()):  # some stations cannot say
            return
        keys = [Key.named(f"OCPPCommCtrlr.{name}", execution.scope.connector) for name in _SETTINGS]
        for key in keys:
            if not setting(key) and not run.device.is_known_absent(key):
                await read_variable(run, key)
        attempts, interval, timeout = map(setting, keys)
        await run.peer.until(is_delivered, min((timeout or _ASSUMED_TIMEOUT) + attempts * interval, _LONGEST_WAIT))
        if left := refused():
            message = (
                "An invalid TransactionEvent got a CALLERROR, and the station has not sent it again. "
                "If it blocks the station's queue, later cases will miss their events."
            )
            run.judge.report(execution, message, severity="warning", about=left[0])
