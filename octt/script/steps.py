"""The grammar of steps. A step is a mapping; the one verb among its keys says what kind it is."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self, Union

from pydantic import BeforeValidator, Discriminator, Field, SkipValidation, Tag, model_validator

from octt.script.checks import Amount, Checks, Expression, Label, Located, Name, OneOrMore
from octt.support.errors import suggest

# Kept as loaded, so that lint can name the line of a field deep inside.
Data = SkipValidation[dict[str, Any]]
Payload = SkipValidation[dict[str, Any] | str]


class Step(Located):
    verb: ClassVar[str]
    is_stimulus: ClassVar[bool] = False  # what arrived before it cannot be a reaction to it

    step: Label | None = None
    """Part 6's number; `3-4` for a request and its response."""
    when: Expression | None = None
    """The step is skipped unless this is true."""
    requirement: str | None = None
    """The requirement of the specification that this enforces, where the case's own text does not."""

    @property
    def children(self) -> list[list["AnyStep"]]:
        return []

    @property
    def first_number(self) -> str | None:
        return self.step and self.step.partition("-")[0]

    @property
    def last_number(self) -> str | None:
        return self.step and self.step.rpartition("-")[2]


class Judging(Step):
    proved_by: str | None = None
    """The simulator fault that breaks this step, where no corruption on the wire can."""


class Send(Judging):
    """Send a request and judge the answer."""

    verb = "send"
    is_stimulus = True
    send: str
    with_: Payload = Field(default={}, alias="with")
    """The payload."""
    check: Checks = {}
    """Checks on the answer."""
    error: Annotated[list[str], *OneOrMore] = []
    """The answer must be a CALLERROR with one of these codes."""
    or_error: Annotated[list[str], *OneOrMore] = []
    """A CALLERROR with one of these codes is also a right answer."""
    breaks_schema: bool = False
    """The request may hold a value that its schema forbids, on purpose."""
    within: Amount | None = None
    """Seconds to wait on top of the message timeout."""
    save: Name | None = None
    """Keeps the answer under this name."""


class ReportStatus(Judging):
    """As the station: report connectors by StatusNotification and by NotifyEvent."""

    verb = "report_status"
    is_stimulus = True
    report_status: "Statuses"
    error: Annotated[list[str], *OneOrMore] = []
    """Each answer must be a CALLERROR with one of these codes."""


class Timing(Located):
    """When a message must come, in seconds. The clock tolerance applies."""

    since: Label | None = None
    """Counted from this step. Default: from the step's own previous message."""
    about: Amount | None = None
    """After this many seconds."""
    min: Amount | None = None
    """Not sooner than this."""
    max: Amount | None = None
    """Not later than this."""
    proved_by: str | None = None
    """The simulator fault that breaks this timing."""

    @model_validator(mode="after")
    def _has_a_bound(self) -> Self:
        if self.about is None and self.min is None and self.max is None:
            raise ValueError("needs about, min or max.")
        return self


class Selecting(Judging):
    since: Label | None = None
    """Look at what arrived since that step began, or since `before`. Default: since the last stimulus."""


class SelectingMessages(Selecting):
    where: Checks = {}
    """What the message is about. Others of the same action are passed over."""
    include: Annotated[list[str], *OneOrMore] = []
    """TransactionEvents that are otherwise passed over: MeterValuePeriodic, MeterValueClock, retries, all_evses."""


class Replying(Located):
    reply: Payload | None = None
    """Laid over the default reply."""
    reply_error: str | None = None
    """Answer with a CALLERROR of this code."""
    no_reply: bool = False
    """Leave the request unanswered."""

    @property
    def scripts_reply(self) -> bool:
        return self.reply is not None or self.reply_error is not None or self.no_reply


class Expect(SelectingMessages, Replying):
    """Wait for a request, or a link event, and judge it."""

    verb = "expect"
    expect: str
    check: Checks = {}
    """Checks on each message that is taken."""
    optional: Expression | None = None
    """The message need not come if this is true."""
    within: Amount | None = None
    """Seconds to wait on top of the message timeout; for an optional message, the whole wait."""
    after_answer: bool = False
    """It must come after the answer to the last `send`."""
    timing: Timing | None = None
    """When it must come; see Timing."""
    times: Amount | None = None
    """Take this many messages."""
    until: Expression | None = None
    """Take messages up to the first `message` for which this is true."""
    during: Amount | None = None
    """Take every message of this many seconds; at least one, unless optional."""
    queue: bool = False
    """Take the TransactionEvents that the station queued while it was offline; at least one."""
    save: Name | None = None
    """Keeps the message under this name, or null if none came. A step that takes several keeps a list."""

    @property
    def collects(self) -> bool:
        return self.times is not None or self.until is not None or self.during is not None or self.queue

    @model_validator(mode="after")
    def _ends_one_way(self) -> Self:
        if sum([self.times is not None, self.until is not None, self.during is not None, self.queue]) > 1:
            raise ValueError("takes only one of times, until, during and queue.")
        if self.timing and not (self.timing.since or self.collects):
            raise ValueError("the timing of a single message needs `since`.")
        return self


class Statuses(Located):
    """The value of `expect_status` and `report_status`."""

    of: str = "connector"
    """`connector`, `evse`, `all_connectors`, `other_connectors`, or a template that gives a list of connectors."""
    is_: Annotated[list[str], *OneOrMore] = Field(alias="is")
    """The status, or a list of those that are right."""
    others: Annotated[list[str], *OneOrMore] = []
    """Every other connector reports too, with this status."""
    past: Annotated[list[str], *OneOrMore] = []
    """Statuses that may come first, and are passed over."""
    ids_not_zero: bool = False
    """A status for EVSE 0 or connector 0 fails the step."""


class ExpectStatus(Selecting):
    """Wait for the status of connectors, by StatusNotification, NotifyEvent or both."""

    verb = "expect_status"
    expect_status: Statuses
    after_answer: bool = False
    """They must come after the answer to the last `send`."""
    within: Amount | None = None
    """Seconds to wait on top of the message timeout."""


class Absent(SelectingMessages):
    """Prove that a request does not come."""

    verb = "absent"
    absent: str
    during: Amount | None = None
    """Seconds to watch. Default: until the other side has answered a probe and fallen silent."""
    before: Label | None = None
    """Judge only what came before this earlier step got its message, or else before it began. Needs `since`."""

    @model_validator(mode="after")
    def _ends_one_way(self) -> Self:
        if self.before and (self.during is not None or not self.since):
            raise ValueError("before needs since, and does not go with during.")
        return self


class Answer(Step, Replying):
    """From here on, answer such requests this way. Without a reply, the default is back."""

    verb = "answer"
    answer: str
    where: Checks = {}
    """Only the requests that pass these checks."""


class Upcoming(Step):
    """Checks on the next such TransactionEvent that any step takes. That step's own checks go first."""

    verb = "upcoming"
    upcoming: str
    where: Checks = {}
    """Which event is meant."""
    check: Checks
    """Checks on that event."""
    overrule: bool = False
    """These checks replace the step's own, unless those allow the same value."""


class Verify(Judging):
    """Judge messages that were taken earlier."""

    verb = "verify"
    verify: Expression
    where: Checks = {}
    """Only the messages that pass these checks are judged."""
    check: Checks = {}
    """Every message passes these."""
    some: Annotated[list[Checks], *OneOrMore] = []
    """For each entry, one message passes all of its checks."""
    none: Annotated[list[Checks], *OneOrMore] = []
    """For each entry, no message passes all of its checks."""

    @model_validator(mode="after")
    def _checks_something(self) -> Self:
        if not (self.check or self.some or self.none):
            raise ValueError("needs check, some or none.")
        return self


class Assert(Judging):
    """Judge an expression. A comparison shows its left side as actual and its right side as expected."""

    verb = "assert"
    assert_: Expression = Field(alias="assert")
    says: str
    """What is expected, in words."""
    warn: bool = False
    """A miss is a warning: the standard says SHOULD."""


class Manual(Step):
    """Have the operator do something to the station."""

    verb = "manual"
    is_stimulus = True
    manual: str
    with_: Data = Field(default={}, alias="with")
    """The action's arguments. The ids of the connector under test are filled in."""


class Request(Step):
    """Have the operator make the CSMS send a request."""

    verb = "request"
    is_stimulus = True
    request: str
    with_: Payload = Field(default={}, alias="with")
    """The payload that the CSMS is to send."""


class Observe(Judging):
    """Ask the operator about what the wire cannot show."""

    verb = "observe"
    observe: str
    with_: Data = Field(default={}, alias="with")
    """The question's arguments."""
    is_: bool = Field(alias="is")
    """The right answer: true or false."""
    by: str | None = None
    """A template that gives the time at which the answer is due to change. A wrong one after that is inconclusive."""


class LinkControl(Step):
    """Control the connection. `drop` closes it. Against a station, `refuse` turns new attempts away, `accept` lets them
    in, `offline` closes and refuses, and `online` accepts and waits for the station. Against a CSMS, `connect` dials.
    """

    verb = "link"
    is_stimulus = True
    link: Literal["drop", "offline", "refuse", "accept", "online", "connect"]
    endpoint: str | None = None
    """`refuse`, `accept`: only this endpoint."""
    attempts: Amount | None = None
    """`refuse`: only this many attempts."""
    after: Amount | None = None
    """`online`: open the door this many seconds after going offline."""
    hold: str | None = None
    """`online`: hold back the replies to this action until the next `send` is answered."""
    with_: Data = Field(default={}, alias="with")
    """`connect`: what to present instead of the configured credentials. `accept`: what the next handshakes offer."""


class Wait(Step):
    """Wait this many seconds, where Part 6 prescribes it."""

    verb = "wait"
    wait: Amount


class Setting(Located):
    """What `configure` gives a variable."""

    value: Any = None
    """The value to set. `Name: 5` is short for `Name: {value: 5}`."""
    contains: Any = None
    """For a list that is read-only, it is enough that it has one of these. Otherwise the first supported is set."""
    if_: Literal["implemented", "writable"] | None = Field(default=None, alias="if")
    """`implemented`: skip a variable that the station lacks. `writable`: also one that is read-only."""
    when: Expression | None = None
    """It is set only if this is true."""

    @model_validator(mode="after")
    def _has_a_value(self) -> Self:
        if (self.value is None) == (self.contains is None):
            raise ValueError("needs either value or contains.")
        return self


def _setting_in_full(value: Any) -> Any:
    return value if isinstance(value, dict) else {"value": value}


Settings = dict[
    str,
    Annotated[
        Setting, BeforeValidator(_setting_in_full, json_schema_input_type=Setting | str | float | bool | list[Any])
    ],
]


class Configure(Step):
    """Set variables that are not already right. The clean-up puts them back."""

    verb = "configure"
    is_stimulus = True
    configure: Settings


class Let(Step):
    """Give names to values."""

    verb = "let"
    let: Data


class Reached(Step):
    """Note that the steps above did the work of these states."""

    verb = "reached"
    reached: Annotated[list[str], *OneOrMore]


class GiveUp(Step):
    """End the case as inconclusive, for this reason."""

    verb = "give_up"
    give_up: str


class Scoped(Step):
    at: str | None = None
    """A template that gives the connector to work on, such as `{{ second_connector }}`."""
    since: Label | None = None
    """The steps inside look at what arrived since that step began."""


class Use(Scoped):
    """Run a reusable or memory state."""

    verb = "use"
    use: str
    with_: Data = Field(default={}, alias="with")
    """Values for the state's `params`."""
    unless_reached: bool = False
    """Part 6's "If State is NOT ... then execute"."""
    save: Name | None = None
    """Keeps the names that the state saved, as `NAME.inner`."""


class Block(Scoped):
    """Steps that share a condition, a number or a connector."""

    verb = "steps"
    steps: list["AnyStep"] = Field(min_length=1)
    for_each: Expression | None = None
    """Run them once for each `item` of this list."""

    @property
    def children(self) -> list[list["AnyStep"]]:
        return [self.steps]


class AnyOrder(Step):
    """Expectations whose messages may come in any order."""

    verb = "any_order"
    any_order: list["AnyStep"] = Field(min_length=2)

    @property
    def children(self) -> list[list["AnyStep"]]:
        return [self.any_order]


class OneOf(Step):
    """Alternatives that each begin with an `expect`. The first message to come picks one."""

    verb = "one_of"
    one_of: list[Annotated[list["AnyStep"], Field(min_length=1)]] = Field(min_length=2)

    @property
    def children(self) -> list[list["AnyStep"]]:
        return self.one_of

    @model_validator(mode="after")
    def _begin_with_expect(self) -> Self:
        if not all(isinstance(branch[0], Expect) and branch[0].optional is None for branch in self.one_of):
            raise ValueError("each alternative begins with an `expect` that is not optional.")
        return self


KINDS: tuple[type[Step], ...] = (
    *(Send, ReportStatus, Expect, ExpectStatus, Absent, Answer, Upcoming, Verify, Assert, Manual, Request),
    *(Observe, LinkControl, Wait, Configure, Let, Reached, GiveUp, Use, Block, AnyOrder, OneOf),
)
_BY_VERB = {kind.verb: kind for kind in KINDS}


def _has_one_verb(data: Any) -> Any:
    if not isinstance(data, dict):
        raise ValueError("a step is a mapping, such as `wait: 5`.")
    verbs = [key for key in data if key in _BY_VERB]
    if len(verbs) > 1:
        raise ValueError(f"has both {verbs[0]} and {verbs[1]}. Each step starts with a dash of its own.")
    if not verbs:
        known = {field.alias or name for kind in KINDS for name, field in kind.model_fields.items()}
        hint = "".join(suggest(key, _BY_VERB) for key in data if key not in known)
        raise ValueError(f"has no verb.{hint or ' One of: ' + ', '.join(_BY_VERB)}")
    for key in ("with", "let", "reply"):
        value = data.get(key, {})
        is_payload = key != "let" and verbs[0] in ("send", "request", "expect", "answer")
        if not (isinstance(value, dict) or (is_payload and isinstance(value, str) and value.startswith("{{"))):
            raise ValueError(f"{key} must be a mapping.")
    return data


def _kind_name(data: Any) -> str:
    return next(_BY_VERB[key].__name__ for key in data if key in _BY_VERB)


if TYPE_CHECKING:
    AnyStep = Step
else:
    AnyStep = Annotated[
        Union[tuple(Annotated[kind, Tag(kind.__name__)] for kind in KINDS)],  # noqa: UP007
        Discriminator(_kind_name),
        BeforeValidator(_has_one_verb),
    ]


def flattened(steps: list[AnyStep]) -> Iterator[Step]:
    """The steps, and those inside them."""
    for step in steps:
        yield step
        for children in step.children:
            yield from flattened(children)
