"""The base of the models that users write by hand, and their errors in plain words."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict
from pydantic_core import ErrorDetails

from octt.support.errors import suggest


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=True)


def explain(error: ErrorDetails, root: type[BaseModel]) -> str:
    """What is wrong with the value that a pydantic error is about, and the nearest valid name."""
    given = error["input"]
    match error["type"]:
        case "extra_forbidden":
            return f"unknown key.{suggest(error['loc'][-1], _keys_at(root, error['loc'][:-1]))}"
        case "missing":
            return "is required and missing."
        case "literal_error":
            options = error["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
            return f"{given!r} is not one of {', '.join(options)}.{suggest(given, options).partition(' Valid')[0]}"
        case "string_type" if not isinstance(given, dict | list | None):
            return "must be text. Put the value in quotes."
        case "value_error":
            return str(error["ctx"]["error"])
        case "model_type" | "dict_type":
            return "must be a table of keys and values."
    return error["msg"].replace("Input should", "must") + "."


def _keys_at(root: type[BaseModel], location: tuple[str | int, ...]) -> list[str]:
    models = [root]
    for key in location:
        # A tagged union puts its member's class name in the location.
        tagged = [model for model in models if model.__name__ == key]
        inside = [
            inner
            for model in models
            for name, field in model.model_fields.items()
            if key in (name, field.alias)
            for inner in _models_in(field.annotation)
        ]
        models = tagged or inside or models
    return [field.alias or name for model in models for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


FormatOne = Annotated[Literal[1], BeforeValidator(lambda given: 1 if given == "1" else given)]
