"""The OCPP versions that the harness speaks, and which of them a command is about. Each is loaded when it is chosen."""

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from itertools import islice
from typing import TYPE_CHECKING

from octt.config.loading import ConfigFile
from octt.protocol import frames
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.protocol.message_set import MessageSet
from octt.protocol.schemas import load_schemas
from octt.record.trace import Entry
from octt.script.catalogue import ocpp_of_case
from octt.support.errors import UsageError

if TYPE_CHECKING:
    from octt.engine.version import Version
    from octt.simulator.family import Family

# The default first. For each: the judge's package, and the module of its simulators.
_PACKAGES: dict[Ocpp, tuple[str, str]] = {
    "2.0.1": ("octt.v201", "octt.simulator.family"),
    "1.6": ("octt.v16", "octt.simulator.v16.family"),
}
_ENTRIES_THAT_TELL = 300


def version_of(ocpp: Ocpp = DEFAULT_OCPP) -> "Version":
    from octt.engine.version import Version

    module = import_module(f"{_PACKAGES[ocpp][0]}.version")
    return next(each for each in vars(module).values() if isinstance(each, Version))


@cache
def simulators_of(ocpp: Ocpp) -> "Family":
    family: Family = import_module(_PACKAGES[ocpp][1]).family()
    return family


def _messages_of(ocpp: Ocpp) -> MessageSet:
    messages: MessageSet = import_module(f"{_PACKAGES[ocpp][0]}.message_set").MESSAGES
    return messages


def chosen_ocpp(given: Ocpp | None, found: ConfigFile | None = None, cases: Iterable[str] = ()) -> Ocpp:
    """The option, or else the configuration's `ocpp`, or else the version of the full ids among `cases`."""
    if given:
        return given
    if found and "ocpp" in found.config.model_fields_set:
        return found.config.ocpp
    named = {ocpp: name for name in cases if (ocpp := ocpp_of_case(name))}
    if len(named) > 1:
        raise UsageError(f"{' and '.join(named.values())} are of different OCPP versions. A run is about one.")
    return next(iter(named), DEFAULT_OCPP)


def ocpp_among(subprotocols: Iterable[object]) -> Ocpp | None:
    """The default, where several are offered."""
    offered = list(subprotocols)
    return next((ocpp for ocpp in _PACKAGES if _messages_of(ocpp).subprotocol in offered), None)


def ocpp_of_trace(entries: Iterable[Entry]) -> Ocpp:
    """By the agreed subprotocol, or else by whose schemas clear more of the first requests."""
    first = list(islice(entries, _ENTRIES_THAT_TELL))
    if agreed := ocpp_among(each.get("subprotocol") for each in first if each.get("event") == "open"):
        return agreed
    parsed = (frames.parse(each["frame"]) for each in first if each["from"] in ("station", "csms"))
    calls = [each for each in parsed if isinstance(each, frames.Call)]

    def cleared(ocpp: Ocpp) -> int:
        schemas = load_schemas(_messages_of(ocpp))
        return sum(
            each.action in schemas.actions and schemas.request(each.action).clears_quickly(each.payload)
            for each in calls
        )

    return max(_PACKAGES, key=cleared)
