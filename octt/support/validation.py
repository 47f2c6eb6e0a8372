"""The base of the models that users write by hand, and their errors in plain words."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from octt.support.errors import suggest


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=True)


ModelT = TypeVar("ModelT", bound=BaseModel)


def validate_in_any_case(model: type[ModelT], data: Any, context: Any = None) -> ModelT:
    """A key or a keyword in another letter case is mended in `data`, as its meaning is clear."""
    while True:
        try:
            return model.model_validate(data, context=context)
        except ValidationError as invalid:
            if not any(_mend_case(data, error, model) for error in invalid.errors()):
                raise


def _mend_case(data: Any, error: ErrorDetails, root: type[BaseModel]) -> bool:
    if error["type"] not in ("extra_forbidden", "literal_error"):
        return False
    *way, key = error["loc"]
    for step in way:  # a tagged union puts a name of its own in the location
        with suppress(LookupError, TypeError):
            data = data[step]
    if not isinstance(data, dict) or key not in data:
        return False
    is_key = error["type"] == "extra_forbidden"
    given = key if is_key else data[key]
    valid = _keys_at(root, tuple(way)) if is_key else _options(error)
    meant = next((each for each in valid if isinstance(given, str) and each.casefold() == given.casefold()), given)
    if meant == given or (is_key and meant in data):
        return False
    if is_key:
        data[meant] = data.pop(key)
    else:
        data[key] = meant
    return True


def _options(error: ErrorDetails) -> list[str]:
    return str(error["ctx"]["expected"]).replace(" or ", ", ").replace("'", "").split(", ")


def explain(error: ErrorDetails, root: type[BaseModel]) -> str:
    """What is wrong with the value that a pydantic error is about, and the nearest valid name."""
    given = error["input"]
    match error["type"]:
        case "extra_forbidden":
            return f"unknown key.{suggest(error['loc'][-1], _keys_at(root, error['loc'][:-1]))}"
        case "missing":
            return "is required and missing."
        case "literal_error":
            options = _options(error)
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
