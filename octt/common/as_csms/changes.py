"""What the clean-up has to put back on a station of any version."""

from dataclasses import dataclass, field
from typing import Any

from octt.engine.messages import Connector


@dataclass
class Changes:
    undo_actions: dict[tuple[str, Connector], bool] = field(default_factory=dict)  # true once it has been tried
    doubtful_undos: set[tuple[str, Connector]] = field(default_factory=set)  # of actions that the operator failed at
    home: str | None = None  # the endpoint that the station was on
    passwords: list[str] = field(default_factory=list)
    roots_sent: list[tuple[str, str]] = field(default_factory=list)  # type and PEM
    roots_found: list[Any] | None = None  # as the station listed them before the case
    by_service: dict[str, Any] = field(default_factory=dict)  # JSON data, which each service reads for itself
