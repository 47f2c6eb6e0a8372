"""The sections of octt.toml. docs/configuration.md is generated from this model."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from octt.config.iso15118 import Iso15118Config
from octt.config.systems import Credentials, SystemSections
from octt.config.transfers import FilesConfig
from octt.config.types import (
    LocalPath,
    Seconds,
    Secret,
    url_of,
)
from octt.config.values import Values
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.support.validation import FormatOne, Model

System = Literal["CS", "CSMS"]


class OperatorConfig(Model):
    kind: Literal["prompt", "http", "command", "python"] = "prompt"
    """Who performs the manual actions."""
    url: Annotated[str, url_of("http", "https")] | None = None
    """`http`: the base of the routes."""
    routes: dict[str, str] = {}
    """`http`, for a CSMS: a route template for an OCPP action, or for `default`.
    It is a POST, unless it begins with `PUT`, `PATCH` or `DELETE`."""
    headers: dict[str, Secret] = {}
    """`http`: headers of every request."""
    command: list[str] | None = Field(default=None, min_length=1)
    """`command`: the program and its first arguments. No shell is involved."""
    class_: str | None = Field(default=None, alias="class")
    """`python`: `module:Class` or `file.py:Class`, a subclass of `octt.Operator`."""
    options: dict[str, Any] = {}
    """`python`: keyword arguments of the class."""

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        for kind, key, value in (
            ("http", "url", self.url),
            ("command", "command", self.command),
            ("python", "class", self.class_),
        ):
            if self.kind == kind and value is None:
                raise ValueError(f'kind = "{kind}" needs the key {key}.')
            if value is not None and "kind" not in self.model_fields_set:
                raise ValueError(f'{key} is used only with kind = "{kind}". Add that line.')
        return self


class Timeouts(Model):
    message: Seconds = 30
    """For an answer, or a message that is due."""
    connect: Seconds = 90
    """For a connection, also after a reboot."""
    operator: Seconds = 300
    """For a manual action."""
    settle: Seconds = 0.3
    """The silence after which the other side is taken to have nothing more to say."""
    tolerance: Seconds = 4
    """How far a time or an interval may be off. The certification labs use 4."""


class Config(SystemSections):
    format: FormatOne = 1
    """The version of this file's format."""
    ocpp: Ocpp = DEFAULT_OCPP
    """The OCPP version of the system under test: `"2.0.1"` or `"1.6"`."""
    ocpp_schemas: LocalPath | None = None
    """A folder of OCPP JSON Schemas to use instead of those of the `ocpp` package."""
    scripts: list[LocalPath] = []
    """Folders of your own step scripts."""
    known_failures: LocalPath | None = None
    """A file of cases whose failure does not turn the run red."""
    waive: list[str] = []
    """General rules and requirements, by name or id, whose failure is only a warning."""
    benches: list[dict[str, Any]] = []
    """`[[benches]]`: each has a `name`, and any tables of this file, which are laid over the shared ones."""
    files: FilesConfig = FilesConfig()
    iso15118: Iso15118Config = Iso15118Config()
    operator: OperatorConfig = OperatorConfig()
    timeouts: Timeouts = Timeouts()
    values: Values = Values()
    features: dict[Annotated[str, StringConstraints(to_upper=True)], bool] = {}
    """Part 5's features and questions, by id: `"C-13" = true`. They overrule what the device model suggests."""

    @model_validator(mode="after")
    def _has_one_system(self) -> Self:
        if (self.station is None) == (self.csms is None):
            raise ValueError("needs either a [station] or a [csms] section, and not both.")
        return self

    @property
    def system(self) -> System:
        return "CS" if self.station else "CSMS"

    @property
    def credentials(self) -> Credentials:
        section = self.station or self.csms
        assert section
        return section

    @property
    def identity(self) -> str:
        if self.station:
            return self.station.id
        assert self.csms
        return self.csms.station_id
