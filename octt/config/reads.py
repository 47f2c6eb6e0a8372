"""Records which settings a case reads, so that a changed one costs only the results that rest on it."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

from pydantic import BaseModel

from octt.config.model import Config

VARIABLES = "station.variables."
RECORDED = ("values.", "features.", "files.", VARIABLES)  # any other setting counts as read by every case
M = TypeVar("M", bound=BaseModel)


class Reads:
    def __init__(self) -> None:
        self._for_all: set[str] | None = None
        self._keys: set[str] = set()

    def note(self, key: str) -> None:
        self._keys.add(key)

    def begin_case(self) -> None:
        """What was read before the first case has shaped the session, and so every case."""
        self._for_all = self._keys if self._for_all is None else self._for_all
        self._keys = set(self._for_all)

    @contextmanager
    def unnoted(self) -> Iterator[None]:
        """For what is looked up in advance, and matters only to a case that reads it for itself."""
        noted = set(self._keys)
        try:
            yield
        finally:
            self._keys = noted

    @property
    def keys(self) -> list[str]:
        return sorted(self._keys)

    def watching(self, config: Config) -> Config:
        return config.model_copy(
            update={
                "values": self._model(config.values, "values.{}"),
                "files": self._model(config.files, "files"),  # as one, since the file server outlives a case
                "features": self.table(config.features, "features"),
            }
        )

    def table(self, entries: dict[str, Any], name: str) -> dict[str, Any]:
        return _Table(entries, name, self)

    def _model(self, model: M, key: str) -> M:
        watched = model.model_copy()
        object.__setattr__(watched, "__class__", _noting(type(model), key))
        object.__setattr__(watched, "__pydantic_private__", {"note": self.note})
        return watched


@cache
def _noting(kind: type[BaseModel], key: str) -> type[BaseModel]:
    """Making a model's class takes longer than a short case."""
    fields = frozenset(kind.model_fields)

    def read(instance: BaseModel, name: str) -> Any:
        if name in fields:
            object.__getattribute__(instance, "__pydantic_private__")["note"](key.format(name))
        return object.__getattribute__(instance, name)

    return type(kind.__name__, (kind,), {"__getattribute__": read})


class _Table(dict[str, Any]):
    """`values()` is not noted: only the sandbox calls it, to see what an expression can reach."""

    def __init__(self, entries: dict[str, Any], name: str, reads: Reads) -> None:
        super().__init__(entries)
        self._name = name
        self._reads = reads

    def __contains__(self, key: object) -> bool:
        self._reads.note(f"{self._name}.{key}")
        return super().__contains__(key)

    def __getitem__(self, key: str) -> Any:
        if isinstance(value := super().get(key), dict) and key == "custom":
            return _Table(value, f"{self._name}.{key}", self._reads)
        self._reads.note(f"{self._name}.{key}")
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        try:
            return self[key]
        except KeyError:
            return default

    def _as_a_whole(self) -> dict[str, Any]:
        self._reads.note(self._name)
        return dict(super().items())

    def __iter__(self) -> Any:
        return iter(self._as_a_whole())

    def __len__(self) -> int:
        return len(self._as_a_whole())

    def items(self) -> Any:
        return self._as_a_whole().items()
