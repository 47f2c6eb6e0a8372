"""The names and functions that expressions can use. A version supplies them; lint holds scripts to them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from inspect import Signature
from typing import Literal

from octt.config.model import System
from octt.protocol.shapes import ANYTHING, Shape

VENDORS_OWN = "vendor:"  # marks a name in a script as not standard, so that lint can still catch a misspelt one
NameKind = Literal["variable", "feature", "state"]


@dataclass(frozen=True)
class FunctionInfo:
    signature: Signature | None
    summary: str
    names_a: NameKind | None = None  # what its first argument must be the name of


@dataclass(frozen=True)
class Vocabulary:
    names: Mapping[str, Shape]
    functions: Mapping[str, FunctionInfo]
    manual_actions: Mapping[str, Collection[str]]  # each with the keys that its `with` takes
    questions: Mapping[str, Collection[str]]
    link_options: Mapping[str, Collection[str]]
    routine_fields: Mapping[str, Collection[str]]  # by action: the paths that the engine fills in
    variables: Collection[str]
    features: Mapping[System, Collection[str]]
    status: Shape  # of a connector
    transaction_actions: Collection[str]  # what `queue` and `upcoming` are for
    includable: Collection[str]  # what `include` can name


def record(*names: str, **shaped: Shape) -> Shape:
    """The shape of a mapping with just these keys."""
    return Shape(type="object", fields=dict.fromkeys(names, ANYTHING) | shaped)


def list_of(item: Shape) -> Shape:
    return Shape(type="array", items=item)
