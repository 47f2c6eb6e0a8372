"""Kinds of value that several sections of the configuration use."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, NamedTuple
from urllib.parse import urlsplit

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, PlainValidator, ValidationInfo, WithJsonSchema

from octt.protocol.shapes import IDENTIFIER


class SecretText(str):
    """A value of a `Secret` field. It is text like any other, and is known by its type wherever it goes."""

    __slots__ = ()


def secrets_in(value: object) -> Iterator[str]:
    """Those of a configuration, or of any part of one. A URL may hold a password too."""
    if isinstance(value, SecretText):
        yield value
    elif isinstance(value, str) and "://" in value:
        yield from filter(None, [value.partition("://")[2].rpartition("@")[0].partition(":")[2]])
    elif isinstance(value, BaseModel | dict | list):
        for each in value if isinstance(value, list) else dict(value).values():
            yield from secrets_in(each)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def parse_address(value: Any) -> Address:
    """`HOST:PORT`, or a port alone, which means loopback."""
    if isinstance(value, Address):
        return value
    host, _, port = str(value).strip().rpartition(":")
    if not (port.isascii() and port.isdigit() and int(port) <= 65535) or "/" in host:
        raise ValueError(f'{value!r} is not an address. Write it as "127.0.0.1:9000".')
    return Address(host.strip("[]") or "127.0.0.1", int(port))


def _no_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("must be a number, not true or false.")
    return value


def _from_environment(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if set(value) != {"env"}:
        raise ValueError('must be text, or { env = "NAME" } to read an environment variable.')
    if not os.environ.get(str(value["env"])):
        raise ValueError(f"the environment variable {value['env']} is not set.")
    return os.environ[str(value["env"])]


def _identifier(value: str) -> str:
    if not IDENTIFIER.fullmatch(value):
        raise ValueError(f"{value!r} may hold only letters, digits and * - _ = : + | @ .")
    return value


def _beside_the_file(path: Path, info: ValidationInfo) -> Path:
    folder: Path = (info.context or {}).get("folder", Path())
    return folder / path.expanduser()


def url_of(*schemes: str) -> AfterValidator:
    def check(url: str) -> str:
        parts = urlsplit(url.strip())
        if parts.scheme not in schemes or not parts.hostname or parts.port == 0:
            raise ValueError(f"must be a URL that starts with {' or '.join(f'{each}://' for each in schemes)}")
        return url.strip().rstrip("/")

    return AfterValidator(check)


_NUMBER = BeforeValidator(_no_boolean)
Whole = Annotated[int, Field(ge=0, lt=2**31), _NUMBER]
Positive = Annotated[int, Field(ge=1, lt=2**31), _NUMBER]
Seconds = Annotated[float, Field(gt=0, le=86400), _NUMBER]
SecurityProfile = Annotated[int, Field(ge=1, le=3), _NUMBER]
Identifier = Annotated[str, Field(max_length=36), AfterValidator(_identifier)]
Listen = Annotated[Address, PlainValidator(parse_address), WithJsonSchema({"type": ["string", "integer"]})]
LocalPath = Annotated[Path, AfterValidator(_beside_the_file)]
Secret = Annotated[
    str, BeforeValidator(_from_environment, json_schema_input_type=str | dict[str, str]), AfterValidator(SecretText)
]
