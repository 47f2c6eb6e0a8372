"""The names and functions that scripts can use: as values for a run, and as shapes for lint."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from types import ModuleType
from typing import Any, NamedTuple

from octt.common import functions
from octt.common.as_csms.link_steps import ACCEPT_OPTIONS
from octt.common.functions.registry import Function, Where, functions_in
from octt.config.model import Timeouts
from octt.config.values import Values
from octt.engine.messages import Connector
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.link.dialer import CONNECT_OPTIONS
from octt.link.listener import Listener
from octt.operator.actions import QUESTIONS, STATION_ACTIONS, Kind
from octt.protocol.schemas import Schemas
from octt.protocol.shapes import ANYTHING, Shape
from octt.script.expressions import Unusable, plain
from octt.script.vocabulary import FunctionInfo, Vocabulary, list_of, record
from octt.support.text import shown


def _with_their_values(builtin: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        try:
            return builtin(*arguments)
        except (TypeError, ValueError):
            given = ", ".join(shown(plain(each))[:60] for each in arguments)
            raise Unusable(f"it cannot compute with {given}") from None

    return call


_PYTHONS: tuple[Callable[..., Any], ...] = (abs, all, any, bool, float, int, len, max, min, round, sorted, sum)
_BUILTINS = {each.__name__: _with_their_values(each) for each in _PYTHONS} | {
    "range": lambda *bounds: list(range(*bounds)[:10_000]),
    "unique": lambda items: [item for index, item in enumerate(items) if item not in items[:index]],
}


def _link(run: Run, scope: Scope) -> dict[str, Any]:
    link, config = run.session.link, run.session.config
    endpoint = link.endpoint if isinstance(link, Listener) else "first"
    return {
        "connected": link.connected,
        "endpoint": endpoint,
        "other_endpoint": "second" if endpoint == "first" else "first",
        "identity": config.identity,
        "security_profile": config.credentials.security_profile,
    }


class Name(NamedTuple):
    summary: str
    value: Callable[[Any, Scope], Any]  # of a run
    shape: Callable[[Schemas], Shape] = lambda _: ANYTHING


def _second_connector(run: Run, scope: Scope) -> Connector | None:
    return next((each for each in run.session.connectors if each.evse_id != run.session.connector.evse_id), None)


_CONNECTOR = record("evse_id", "connector_id")
_NAMES = {
    "values": Name(
        "The configuration's [values]. A token is an IdTokenType.",
        lambda run, _: run.values,
        lambda _: record(*Values.model_fields),
    ),
    "timeouts": Name(
        "The configuration's [timeouts].",
        lambda run, _: run.session.reads.table(dict(run.timeouts), "timeouts"),
        lambda _: record(*Timeouts.model_fields),
    ),
    "connector": Name(
        "The connector under test, or the one that `at` names.", lambda _, scope: scope.connector, lambda _: _CONNECTOR
    ),
    "connectors": Name(
        "Every connector of the station.", lambda run, _: run.session.connectors, lambda _: list_of(_CONNECTOR)
    ),
    "evse_ids": Name("The id of every EVSE.", lambda run, _: sorted({each.evse_id for each in run.session.connectors})),
    "second_connector": Name("A connector of another EVSE, or null.", _second_connector, lambda _: _CONNECTOR),
    "link": Name(
        "The connection.",
        _link,
        lambda _: record("connected", "endpoint", "other_endpoint", "identity", "security_profile"),
    ),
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


class Language:
    """What all versions offer to scripts, with one version's own names and folder of functions."""

    def __init__(self, names: Mapping[str, Name], own_functions: ModuleType) -> None:
        self.names = {**_NAMES, **names}
        self._functions = functions_in(functions) | functions_in(own_functions)
        self._callable = {**_BUILTINS, **self._functions}

    def environment(self, run: Run, scope: Scope) -> tuple[Mapping[str, Any], Mapping[str, Callable[..., Any]]]:
        def bound(entry: Any) -> Any:
            return partial(entry.implementation, Where(run, scope)) if isinstance(entry, Function) else entry

        return _Lazy(self.names, lambda name: name.value(run, scope)), _Lazy(self._callable, bound)

    def vocabulary(self, schemas: Schemas, **own: Any) -> Vocabulary:
        """`own` are the fields that only the version knows."""
        known = {name: FunctionInfo(None, "") for name in _BUILTINS}
        for name, (implementation, names_a) in self._functions.items():
            signature = inspect.signature(partial(implementation, None))
            known[name] = FunctionInfo(signature, inspect.getdoc(implementation) or "", names_a)
        return Vocabulary(
            names={name: each.shape(schemas) for name, each in self.names.items()},
            functions=known,
            manual_actions={name: _keys(kind) for name, kind in STATION_ACTIONS.items()},
            questions={name: _keys(kind) for name, kind in QUESTIONS.items()},
            link_options={"connect": CONNECT_OPTIONS, "accept": ACCEPT_OPTIONS},
            **own,
        )


def _keys(kind: Kind) -> list[str]:
    """What `with` takes. A token's two fields are given as one."""
    return list(dict.fromkeys("token" if name in ("id", "type") else name for name in kind.args))
