"""Lets a station finish retrying a TransactionEvent, so that the events behind it do not land in the next case."""

from octt.engine.device_model import Key
from octt.engine.errands import ask
from octt.engine.run import Run
from octt.engine.scope import Spot
from octt.engine.services import Service
from octt.protocol.shapes import dig

_USUAL_DELAY = 2.0  # seconds
_LONGEST_WAIT = 600


class RetriedEvents(Service):
    async def after_case(self, run: Run, spot: Spot) -> None:
        def is_delivered() -> bool:
            return not self.stage.ledger.ongoing()

        def setting(name: str) -> int:
            variable = self.stage.device.lookup(Key.named(f"OCPPCommCtrlr.{name}", spot.scope.connector))
            value = variable and variable.typed(variable.value)
            return value if isinstance(value, int) else 0

        if await run.peer.until(is_delivered, _USUAL_DELAY):
            return
        if dig(await ask(run, "GetTransactionStatus", {}), "messagesInQueue") is True:
            back_off = setting("MessageAttempts[TransactionEvent]") * setting(
                "MessageAttemptInterval[TransactionEvent]"
            )
            await run.peer.until(is_delivered, min(setting("MessageTimeout[Default]") + back_off, _LONGEST_WAIT))
