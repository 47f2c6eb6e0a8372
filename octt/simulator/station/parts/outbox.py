"""Sends the station's requests one at a time, and keeps those that must not be lost (Part 2, E04 and E11 to E14)."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from octt.simulator.faults import fault
from octt.simulator.rpc import NoAnswer, Payload, RpcError
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.network import Network
from octt.simulator.station.store import Var, flag
from octt.support.clock import seconds

_GUARANTEED = ("TransactionEvent", "SecurityEventNotification")

FORGETS_OFFLINE = fault("no-offline-flag", "Events that were queued while offline lack the offline flag.")
STAMPS_LATE = fault(
    "stamps-events-at-delivery", "An event that was queued while offline gets the time of its delivery."
)
DELIVERS_TWICE = fault("delivers-events-twice", "The last event of a transaction is sent again after its answer.")
RETRIES_AT_ONCE = fault("retries-without-waiting", "A failed TransactionEvent is sent again at once.")


@dataclass(eq=False)
class Letter:
    action: str
    payload: Payload
    is_invited: bool  # it may leave before the station is accepted
    on_answer: Callable[[Payload | None], None] | None
    is_kept: bool  # through a lost connection and a reboot
    attempts: int = 0
    not_before: float = 0


def _is_status(letter: Letter) -> bool:
    events = letter.payload["eventData"] if letter.action == "NotifyEvent" else ()
    is_state = (
        each["variable"]["name"] == "AvailabilityState" and "variableMonitoringId" not in each for each in events
    )
    return letter.action == "StatusNotification" or (bool(events) and all(is_state))


class Outbox(Part):
    variables = {
        "OCPPCommCtrlr.MessageTimeout[Default]": Var("10", mutability="ReadOnly", unit="s"),
        "OCPPCommCtrlr.MessageAttempts[TransactionEvent]": Var("3", min=1),
        "OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]": Var("10", min=0, unit="s"),
        "OCPPCommCtrlr.QueueAllMessages": flag(False),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.letters: list[Letter] = self.hardware.flash.setdefault("outbox", [])
        self.letters[:] = [letter for letter in self.letters if letter.is_kept]
        for letter in self.letters:
            letter.on_answer = None
        self._in_flight: Letter | None = None
        self._changed = asyncio.Event()
        self.watchers: list[Callable[[str, Payload, Payload], None]] = []  # told each action, request and result

    @property
    def is_online(self) -> bool:
        return self.part(Network).is_online

    def started(self) -> None:
        self.spawn(self._deliver())

    def connected(self, offline_seconds: float | None) -> None:
        self._changed.set()

    def accepted(self) -> None:
        self._changed.set()

    def post(
        self,
        action: str,
        payload: Payload,
        *,
        invited: bool = False,
        kept: bool = False,
        on_answer: Callable[[Payload | None], None] | None = None,
    ) -> None:
        """`on_answer` gets None for a CALLERROR, a timeout or a lost connection."""
        kept |= action in _GUARANTEED or (not on_answer and self.store.is_on("OCPPCommCtrlr.QueueAllMessages"))
        if action == "TransactionEvent" and not self.has(FORGETS_OFFLINE):
            payload["offline"] = not self.is_online
        if kept or (self.is_online and (invited or self.firmware.registration == "Accepted")):
            letter = Letter(action, payload, invited, on_answer, kept)
            if _is_status(letter):
                letter.not_before = seconds() + self.habits.status_delay
            if not (self.habits.batches_events and self._joins_last(letter)):
                self.letters.append(letter)
            self._changed.set()
        elif on_answer:
            on_answer(None)

    def _joins_last(self, letter: Letter) -> bool:
        """Adds a status to the NotifyEvent that waits before it, unless that one is about the same component."""
        last = self.letters[-1] if self.letters else None
        if last is None or last is self._in_flight or last.is_invited != letter.is_invited:
            return False
        if not all(each.action == "NotifyEvent" and _is_status(each) for each in (last, letter)):
            return False
        events = letter.payload["eventData"]
        if any(each["component"] == events[0]["component"] for each in last.payload["eventData"]):
            return False
        last.payload["eventData"] += events
        return True

    async def call(self, action: str, payload: Payload, *, invited: bool = False) -> Payload | None:
        answered: asyncio.Future[Payload | None] = asyncio.get_running_loop().create_future()

        def finish(answer: Payload | None) -> None:
            if not answered.done():
                answered.set_result(answer)

        self.post(action, payload, invited=invited, on_answer=finish)
        return await answered

    async def drained(self, timeout: float) -> None:
        deadline = seconds() + timeout
        while self.letters and self.is_online and seconds() < deadline:  # noqa: ASYNC110
            await asyncio.sleep(0.01)

    def holds_events(self, transaction_id: str | None = None) -> bool:
        queued = [
            each.payload["transactionInfo"]["transactionId"]
            for each in self.letters
            if each.action == "TransactionEvent"
        ]
        return transaction_id.lower() in queued if transaction_id else bool(queued)

    def _next(self) -> Letter | None:
        """An event that waits for its retry holds back the events behind it, and nothing else."""
        is_accepted = self.firmware.registration == "Accepted"
        events_wait = False
        for letter in self.letters if self.is_online else ():
            is_event, is_due = letter.action == "TransactionEvent", letter.not_before <= seconds()
            events_wait |= is_event and not is_due
            if (is_accepted or letter.is_invited) and is_due and not (events_wait and is_event):
                return letter
        return None

    async def _deliver(self) -> None:
        while True:
            if letter := self._next():
                await self._send(letter)
                continue
            self._changed.clear()
            retries = [letter.not_before + 1e-3 for letter in self.letters if letter.not_before > seconds()]
            with suppress(TimeoutError):
                async with asyncio.timeout_at(min(retries, default=None)):
                    await self._changed.wait()

    async def _send(self, letter: Letter) -> None:
        rpc = self.part(Network).rpc
        assert rpc
        answer, self._in_flight = None, letter
        if self.has(STAMPS_LATE) and letter.payload.get("offline"):
            letter.payload["timestamp"] = self.now()
        with suppress(NoAnswer, RpcError):
            answer = await rpc.call(
                letter.action, letter.payload, self.store.number("OCPPCommCtrlr.MessageTimeout[Default]")
            )
        if answer is None and not rpc.is_open:
            for lost in [each for each in self.letters if not each.is_kept]:
                self._finish(lost, None)
            return
        letter.attempts += 1
        may_retry = letter.attempts < self.store.number("OCPPCommCtrlr.MessageAttempts[TransactionEvent]")
        if self.has(DELIVERS_TWICE) and letter.payload.get("eventType") == "Ended" and letter.attempts == 1:
            return
        if answer is None and letter.action == "TransactionEvent" and may_retry:  # E13.FR.03
            wait = self.store.number("OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]") * letter.attempts
            letter.not_before = seconds() + (0 if self.has(RETRIES_AT_ONCE) else wait)
        else:
            self._finish(letter, answer)
            await asyncio.sleep(0)  # whoever waits for this answer acts on it before the next request leaves

    def _finish(self, letter: Letter, answer: Payload | None) -> None:
        self.letters.remove(letter)
        for watcher in self.watchers:
            watcher(letter.action, letter.payload, answer or {})
        if letter.on_answer:
            letter.on_answer(answer)
