"""Finds the modules of a folder, so that adding one needs no registration."""

import importlib
import pkgutil
from functools import cache
from types import ModuleType
from typing import TypeVar

T = TypeVar("T")


@cache
def modules_in(package: ModuleType) -> list[ModuleType]:
    return [
        importlib.import_module(f"{package.__name__}.{each.name}") for each in pkgutil.iter_modules(package.__path__)
    ]


def subclasses_in(package: ModuleType, base: type[T]) -> list[type[T]]:
    """Those that the package's modules define, by name."""
    found = (
        each
        for module in modules_in(package)
        for each in vars(module).values()
        if isinstance(each, type) and issubclass(each, base) and each.__module__ == module.__name__
    )
    return sorted(found, key=lambda kind: kind.__name__)
