"""A model of both sides, kept from what a trace holds. It knows no case, and stays silent where it cannot know."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ClassVar, TypeVar

from octt.engine.general_rules import Breach, JudgedFrame, Rule
from octt.protocol.frames import Call, CallError
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import as_meant, dig
from octt.protocol.sides import Side, other_side

MAX_UNANSWERED = 100
PartT = TypeVar("PartT", bound="Part")


@dataclass(frozen=True)
class Request:
    """A valid CALL. Omitted defaults are filled in, and caseless strings compare and hash without case."""

    sender: Side
    action: str
    payload: Any
    at: float  # seconds
    line: int


@dataclass(frozen=True)
class Response:
    """A valid CALLRESULT, or a CALLERROR with its `error` code and no payload."""

    request: Request
    payload: Any
    error: str | None
    at: float
    line: int

    @property
    def sender(self) -> Side:
        return other_side(self.request.sender)

    @property
    def status(self) -> Any:
        return dig(self.payload, "status")


class Part:
    """One subject of the model, such as transactions. Its methods are found by their names:

    `on_Action(request)` gets each request of that action and `on_ActionResponse(response)` its result, whichever side
    sends them. `on_ActionError(response)` gets a CALLERROR. Parts are called in the order of their class names.
    A part lives as long as the connection's session, so what it remembers is bounded.
    """

    rules: ClassVar[Mapping[str, Rule]] = {}

    def __init__(self, model: "ConversationModel") -> None:
        self.model = model

    def any_request(self, request: Request) -> None:
        """Called before `on_Action`."""

    def any_response(self, response: Response) -> None:
        """Called before `on_ActionResponse` and `on_ActionError`."""

    def invalid_frame(self, sender: Side, action: str) -> None:
        """A request or result broke its schema. The model does not see it, and its absence is no second fault."""

    def link_changed(self, event: Mapping[str, Any]) -> None:
        """A trace's link entry: `open`, `close`, or a refused attempt."""

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        """The operator has been asked, and may not be done yet. Other tools' traces have other names, or none."""

    def is_awaiting(self) -> bool:
        """Whether something that was set off has yet to show. A case goes on for it, up to the message timeout."""
        return False

    def conclude(self) -> None:
        """A case or a trace has ended. More cases may follow, so a fault is reported only once."""

    def part(self, kind: type[PartT]) -> PartT:
        return self.model.part(kind)

    def breach(self, sender: Side, rule: str, message: str, **details: Any) -> None:
        """`sender` is the side at fault; in a run, only the side under test is blamed. `details` are a Breach's."""
        assert rule in self.rules, rule
        self.model.breaches.append(Breach(rule, message, sender=sender, **details))


@lru_cache(maxsize=1024)
def _overriding(kinds: tuple[type[Part], ...], method: str) -> list[type[Part]]:
    return [kind for kind in kinds if getattr(kind, method, None) is not getattr(Part, method, None)]


class ConversationModel:
    def __init__(self, kinds: Iterable[type[Part]], schemas: Schemas, tolerance: float) -> None:
        self.schemas = schemas
        self.tolerance = tolerance
        self.at = 0.0  # of the entry that is being judged
        self.line = 0
        self.is_recorded = False  # the trace may lack what came before it, and what the operator did
        self.breaches: list[Breach] = []
        self._parts = {kind: kind(self) for kind in kinds}
        self._methods: dict[str, list[Callable[..., None]]] = {}
        self._unanswered: dict[Side, dict[str, Request]] = {"station": {}, "csms": {}}

    def part(self, kind: type[PartT]) -> PartT:
        found = self._parts[kind]
        assert isinstance(found, kind)
        return found

    def _tell(self, at: float, line: int, names: Iterable[str], *arguments: Any) -> list[Breach]:
        self.at, self.line = at, line
        for name in names:
            if name not in self._methods:
                overriding = _overriding(tuple(self._parts), name)  # type: ignore[arg-type]  # a class is hashable
                self._methods[name] = [getattr(self._parts[kind], name) for kind in overriding]
            for method in self._methods[name]:
                method(*arguments)
        found, self.breaches = self.breaches, []
        return found

    def request(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> list[Breach]:
        if not judged.is_valid:
            return self._tell(at, line, ["invalid_frame"], sender, call.action)
        payload = as_meant(judged.payload, self.schemas.request(call.action).shape)
        unanswered = self._unanswered[sender]
        request = unanswered[call.id] = Request(sender, call.action, payload, at, line)
        if len(unanswered) > MAX_UNANSWERED:
            del unanswered[next(iter(unanswered))]
        return self._tell(at, line, ["any_request", f"on_{call.action}"], request)

    def answer(self, judged: JudgedFrame, call: Call, sender: Side, at: float, line: int) -> list[Breach]:
        request = self._unanswered[other_side(sender)].pop(call.id, None)
        if request is None:
            return []
        if isinstance(judged.frame, CallError):
            response = Response(request, None, judged.frame.code, at, line)
            return self._tell(at, line, ["any_response", f"on_{call.action}Error"], response)
        if not judged.is_valid:
            return self._tell(at, line, ["invalid_frame"], sender, call.action)
        payload = as_meant(judged.payload, self.schemas.response(call.action).shape)
        return self._tell(
            at, line, ["any_response", f"on_{call.action}Response"], Response(request, payload, None, at, line)
        )

    def link_changed(self, event: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        return self._tell(at, line, ["link_changed"], event)

    def operator_acted(self, action: Mapping[str, Any], at: float, line: int) -> list[Breach]:
        args = action.get("args")
        return self._tell(at, line, ["operator_acted"], str(action.get("name")), args if isinstance(args, dict) else {})

    def is_awaiting(self) -> bool:
        return any(part.is_awaiting() for part in self._parts.values())

    def conclude(self, at: float) -> list[Breach]:
        return self._tell(at, self.line, ["conclude"])
