"""The names and functions that scripts can use: as values for a run, and as shapes for lint."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from typing import Any

from octt.config.values import Values
from octt.engine import functions
from octt.engine.functions.registry import FUNCTIONS, Here
from octt.engine.played_station import ROUTINE_FIELDS
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.engine.steps.acting import LINK_OPTIONS
from octt.engine.steps.sending import CSMS_ROUTINE_FIELDS
from octt.link.listener import Listener
from octt.operator.actions import QUESTIONS, STATION_ACTIONS, Kind
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import ANYTHING, Shape
from octt.script.expressions import Unusable, plain
from octt.script.vocabulary import FunctionInfo, Vocabulary, list_of, record
from octt.text import shown

for _module in pkgutil.iter_modules(functions.__path__):
    importlib.import_module(f"{functions.__name__}.{_module.name}")


def _with_their_values(builtin: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        try:
            return builtin(*arguments)
        except (TypeError, ValueError):
            given = ", ".join(shown(plain(each))[:60] for each in arguments)
            raise Unusable(f"{builtin.__name__}() cannot work with {given}") from None

    return call


_PYTHONS: tuple[Callable[..., Any], ...] = (abs, all, any, bool, float, int, len, max, min, round, sorted, sum)
_BUILTINS = {each.__name__: _with_their_values(each) for each in _PYTHONS} | {
    "range": lambda *bounds: list(range(*bounds)[:10_000]),
    "unique": lambda items: [item for index, item in enumerate(items) if item not in items[:index]],
}


def _link(run: Run, scope: Scope) -> dict[str, Any]:
    link, config = run.stage.link, run.stage.config
    endpoint = link.endpoint if isinstance(link, Listener) else "first"
    return {
        "connected": link.connected,
        "endpoint": endpoint,
        "other_endpoint": "second" if endpoint == "first" else "first",
        "identity": config.identity,
        "security_profile": config.credentials.security_profile,
    }


_NAMES: dict[str, Callable[[Run, Scope], Any]] = {
    "values": lambda run, _: run.values,
    "timeouts": lambda run, _: dict(run.timeouts),
    "connector": lambda _, scope: scope.connector,
    "connectors": lambda run, _: run.stage.connectors,
    "evse_ids": lambda run, _: sorted({each.evse_id for each in run.stage.connectors}),
    "second_connector": lambda run, _: next(
        (each for each in run.stage.connectors if each.evse_id != run.stage.connector.evse_id), None
    ),
    "tx": lambda run, scope: run.transaction(scope.connector.evse_id),
    "boot": lambda run, _: run.stage.ledger.boot,
    "link": _link,
}
NAME_SUMMARIES = {
    "values": "The configuration's [values]. A token is an IdTokenType.",
    "timeouts": "The configuration's [timeouts].",
    "connector": "The connector under test, or the one that `at` names.",
    "connectors": "Every connector of the station.",
    "evse_ids": "The id of every EVSE.",
    "second_connector": "A connector of another EVSE, or null.",
    "tx": "The transaction on this EVSE, as far as the script has followed it.",
    "boot": "The station's last BootNotification, or null.",
    "link": "The connection.",
}


class _Lazy(Mapping[str, Any]):
    """Makes each entry when an expression asks for it."""

    def __init__(self, makers: Mapping[str, Any], make: Callable[[Any], Any]) -> None:
        self._makers = makers
        self._make = make

    def __getitem__(self, name: str) -> Any:
        return self._make(self._makers[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)


def environment(run: Run, scope: Scope) -> tuple[Mapping[str, Any], Mapping[str, Callable[..., Any]]]:
    def bound(entry: Any) -> Any:
        return partial(entry[0], Here(run, scope)) if isinstance(entry, tuple) else entry

    return _Lazy(_NAMES, lambda make: make(run, scope)), _Lazy(_all_functions(), bound)


@cache
def _all_functions() -> dict[str, Any]:
    return {**_BUILTINS, **FUNCTIONS}


@cache
def vocabulary(schemas: Schemas) -> Vocabulary:
    connector = record("evse_id", "connector_id")
    event = schemas.request("TransactionEvent").shape
    state = event.at(("transactionInfo", "chargingState"))
    names: dict[str, Shape] = dict.fromkeys(_NAMES, ANYTHING) | {
        "values": record(*Values.model_fields),
        "timeouts": record("message", "connect", "operator", "settle", "tolerance"),
        "connector": connector,
        "connectors": list_of(connector),
        "second_connector": connector,
        "tx": record("id", "started", "ended", "ongoing", charging_state=state, events=list_of(event), last=event),
        "boot": schemas.request("BootNotification").shape,
        "link": record("connected", "endpoint", "other_endpoint", "identity", "security_profile"),
    }
    known = {name: FunctionInfo(None, "") for name in _BUILTINS}
    for name, (implementation, names_a) in FUNCTIONS.items():
        signature = inspect.signature(partial(implementation, None))
        known[name] = FunctionInfo(signature, inspect.getdoc(implementation) or "", names_a)
    return Vocabulary(
        names=names,
        functions=known,
        manual_actions={name: _keys(kind) for name, kind in STATION_ACTIONS.items()},
        questions={name: _keys(kind) for name, kind in QUESTIONS.items()},
        link_options=LINK_OPTIONS,
        routine_fields=ROUTINE_FIELDS | CSMS_ROUTINE_FIELDS,
    )


def _keys(kind: Kind) -> list[str]:
    """What `with` takes. A token's two fields are given as one."""
    return list(dict.fromkeys("token" if name in ("id", "type") else name for name in kind.args))
