"""The messages that a CSMS puts on the screen (Part 2, block O)."""

from datetime import datetime

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload, RpcError
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.availability import Availability
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Transactions
from octt.simulator.station.store import Var, fixed, flag

_PRIORITIES = ("AlwaysFront", "InFront", "NormalCycle")
_COUNT = "DisplayMessageCtrlr.DisplayMessages"
_CAPACITY = 10

FORGETS = fault("display-messages-lost-at-boot", "Display messages are gone after a boot.")
KEEPS_CLEARED = fault("cleared-message-stays", "It accepts the clearing of a display message, and keeps it.")
KEEPS_OLD = fault("replaced-message-stays", "It accepts a message with an id in use, and keeps the old one.")
SHOWS_EARLY = fault("message-shown-before-start", "A message is on the screen before its startDateTime.")
SHOWS_ALWAYS = fault("message-shown-in-any-state", "A message for one state is on the screen in all.")
TAKES_ANY = fault("accepts-any-display-message", "It accepts priorities, states and formats that it does not support.")


def _members(members: str) -> Var:
    return fixed(members, "MemberList", members)


class Display(Part):
    variables = {
        "DisplayMessageCtrlr.Available": flag(True, "ReadOnly"),
        "DisplayMessageCtrlr.Enabled": flag(True),
        _COUNT: Var("0", mutability="ReadOnly", max=_CAPACITY),
        "DisplayMessageCtrlr.SupportedFormats": _members("ASCII,HTML,URI,UTF8"),
        "DisplayMessageCtrlr.SupportedPriorities": _members(",".join(_PRIORITIES)),
        "DisplayMessageCtrlr.SupportedStates": _members("Charging,Faulted,Idle,Unavailable"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._stored: dict[int, Payload] = self.hardware.flash.setdefault("display_messages", self._from_installer())
        if self.has(FORGETS):
            self._stored.clear()
        self.store.live[_COUNT] = lambda *_: str(len(self.messages()))

    def _from_installer(self) -> dict[int, Payload]:
        text = self.trait("welcome_message")
        return {1: {"id": 1, "priority": "NormalCycle", "message": {"format": "UTF8", "content": text}}} if text else {}

    def messages(self) -> dict[int, Payload]:
        """Those whose time or transaction is over are removed first (O01.FR.07, O02.FR.02)."""
        for each in list(self._stored.values()):
            if self._has_passed(each.get("endDateTime")) or self._lacks_transaction(each):
                del self._stored[each["id"]]
        return self._stored

    def _has_passed(self, moment: str | None) -> bool:
        return moment is not None and datetime.fromisoformat(moment) <= self.now()

    def _lacks_transaction(self, info: Payload) -> bool:
        return "transactionId" in info and self.part(Transactions).session_of(info["transactionId"]) is None

    def _require_display(self) -> None:
        if not self.store.is_on("DisplayMessageCtrlr.Available"):
            raise RpcError("NotSupported", "There is no display")

    def on_SetDisplayMessage(self, request: Payload) -> Payload:
        self._require_display()
        info, messages = request["message"], self.messages()
        for value, variable, status in (
            (info["priority"], "SupportedPriorities", "NotSupportedPriority"),
            (info.get("state"), "SupportedStates", "NotSupportedState"),
            (info["message"]["format"], "SupportedFormats", "NotSupportedMessageFormat"),
        ):
            if value and value not in self.store.members(f"DisplayMessageCtrlr.{variable}") and not self.has(TAKES_ANY):
                return {"status": status}
        if self._lacks_transaction(info):
            return {"status": "UnknownTransaction"}
        replaced = {info["id"]}
        if info["priority"] == "AlwaysFront":  # O01.FR.16
            replaced |= {each["id"] for each in messages.values() if each["priority"] == "AlwaysFront"}
        if len(messages.keys() - replaced) >= _CAPACITY or not self.store.is_on("DisplayMessageCtrlr.Enabled", True):
            return {"status": "Rejected"}
        if not (info["id"] in messages and self.has(KEEPS_OLD)):
            for number in replaced:
                messages.pop(number, None)
            messages[info["id"]] = info
        return {"status": "Accepted"}

    def on_ClearDisplayMessage(self, request: Payload) -> Payload:
        self._require_display()
        if request["id"] not in self.messages():
            return {"status": "Unknown"}
        if not self.has(KEEPS_CLEARED):
            del self._stored[request["id"]]
        return {"status": "Accepted"}

    def on_GetDisplayMessages(self, request: Payload) -> Payload | Answer:
        self._require_display()
        found = [
            each
            for each in self.messages().values()
            if each["id"] in request.get("id", [each["id"]])
            and all(each.get(key) == request[key] for key in ("priority", "state") if key in request)
        ]

        def report() -> None:
            parts = [[each] for each in found]
            if self.trait("ends_with_empty_part"):
                parts.append([])
            for number, part in enumerate(parts, 1):
                payload = {"requestId": request["requestId"], "tbc": number < len(parts), "messageInfo": part or None}
                self.part(Outbox).post("NotifyDisplayMessages", payload, invited=True)

        return Answer({"status": "Accepted"}, report) if found else {"status": "Unknown"}

    def _state(self) -> str:
        statuses = {self.part(Availability).status(socket) for socket in self.hardware.sockets}
        if "Faulted" in statuses:
            return "Faulted"
        if any(each.token for each in self.part(Transactions).running()):
            return "Charging"
        return "Unavailable" if statuses == {"Unavailable"} else "Idle"

    def on_screen(self) -> list[str]:
        """The texts that take turns: those of the highest priority that are due (O01.FR.12 to 15)."""
        due = [
            each
            for each in self.messages().values()
            if ("startDateTime" not in each or self._has_passed(each["startDateTime"]) or self.has(SHOWS_EARLY))
            and (each.get("state") in (None, self._state()) or self.has(SHOWS_ALWAYS))
        ]
        highest = min((each["priority"] for each in due), key=_PRIORITIES.index, default=None)
        return [each["message"]["content"] for each in due if each["priority"] == highest]
