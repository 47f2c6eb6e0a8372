"""What the harness has changed on a station, and what a case may have left waiting there."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.as_csms.changes import Changes
from octt.v201.device_model import Key


@dataclass
class Changes201(Changes):
    variables: dict[tuple[Any, ...], tuple[Key, str | None]] = field(default_factory=dict)  # with the first value
    unconfirmed: dict[tuple[Any, ...], tuple[Key, str | None]] = field(default_factory=dict)  # sent, and no answer yet
    inoperative: list[Any] = field(default_factory=list)  # the `evse` of each request; None for the station
    tokens_judged: bool = False
    authorization_waits: bool = False  # a token or remote start was accepted, and no transaction has used it
    reset_scheduled: bool = False
    signing_waits: bool = False  # a signing request was asked for or accepted, and no certificate has followed
    reset_due: bool = False  # a Reset was accepted, and the boot has not come
    may_restart: bool = False  # some stations reconnect or reboot for what was last changed
    slots: dict[int, dict[str, Any]] = field(default_factory=dict)  # the `connectionData` that was sent
