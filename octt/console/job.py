"""Work that holds the bench, on a thread of its own. Pages only ever look at it."""

import copy
import threading
import time
import traceback
from abc import ABC, abstractmethod
from collections import deque
from typing import Any

from octt.campaign.bench import Bench
from octt.campaign.observer import Observer
from octt.console.page_person import PagePerson
from octt.link.listener import Listener
from octt.record.redaction import Redactor
from octt.report.console import Printer
from octt.support.errors import UsageError

_KEPT_MESSAGES = 50
_SHOWN_AS_STATE = ("Waiting for the station.", "Interrupted.")  # as messages, they would outlast it


class Job(Observer, ABC):
    def __init__(self, person: PagePerson) -> None:
        self.person = person
        self.error: str | None = None
        self.is_stopping = False
        self.messages: deque[str] = deque(maxlen=_KEPT_MESSAGES)
        self._printer = Printer()
        self._thread = threading.Thread(target=self._guarded, daemon=True)

    @property
    @abstractmethod
    def bench(self) -> Bench | None:
        """While it is open."""

    @abstractmethod
    def _work(self) -> None: ...

    @abstractmethod
    def stop(self, *, at_once: bool = False) -> None: ...

    def start(self) -> None:
        self._thread.start()

    @property
    def is_active(self) -> bool:
        return self._thread.is_alive()

    def _guarded(self) -> None:
        try:
            self._work()
        except KeyboardInterrupt:  # how a campaign says that it was stopped
            pass
        except UsageError as error:
            self.error = str(error)
            self._printer.say(f"error: {error}")
        except Exception as error:
            self.error = f"The harness has a bug: {type(error).__name__}. The server's terminal has the details."
            traceback.print_exc()

    def say(self, text: str) -> None:
        self._printer.say(text)
        if not text.startswith(_SHOWN_AS_STATE) and text not in list(self.messages)[-1:]:
            self.messages.append(text)

    def _redactor(self, bench: Bench) -> Redactor:
        """A copy, since a redactor learns as it goes, and the session's belongs to the other thread."""
        return copy.copy(bench.session.redactor)

    def connection_view(self) -> dict[str, Any] | None:
        if (bench := self.bench) is None:
            return None
        session, device = bench.session, bench.device()
        view = {
            "state": "connected" if session.link.connected else "waiting",
            "url": session.link.invitation() if isinstance(session.link, Listener) else device.url,
            "registration": session.registration,
            "device": vars(device),
        }
        hidden: dict[str, Any] = self._redactor(bench).data(view)
        return hidden

    def prompt_view(self) -> dict[str, Any] | None:
        asked, bench = self.person.asked, self.bench
        if asked is None or bench is None or asked.answer.done():
            return None
        return {
            "id": asked.id,
            "text": self._redactor(bench).text(asked.prompt.text),
            "place": str(asked.prompt.place),
            "is_cleanup": asked.prompt.place.is_cleanup,
            "is_simulated": bench.session.is_embedded,
            "answers": asked.answers,
            "seconds_left": max(round(asked.since + bench.session.config.timeouts.operator - time.monotonic()), 0),
        }
