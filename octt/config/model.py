"""The sections of octt.toml. docs/configuration.md is generated from this model."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from octt.config.types import (
    Address,
    Listen,
    LocalPath,
    Positive,
    Seconds,
    Secret,
    SecurityProfile,
    url_of,
)
from octt.config.values import Values
from octt.validation import Model

System = Literal["CS", "CSMS"]
Connectors = list[tuple[Positive, Positive]]


def _station_identity(identity: str) -> str:
    if ":" in identity:
        raise ValueError("may not hold a colon, which ends the user name in Basic authentication (Part 4, 3.1.1).")
    return identity


Identity = Annotated[str, Field(min_length=1, max_length=48), AfterValidator(_station_identity)]


class Credentials(Model):
    security_profile: SecurityProfile = 1
    """1: Basic authentication. 2: the same over TLS. 3: TLS with a client certificate."""
    password: Secret | None = None
    """The Basic authentication password. Without it, none is sent or checked."""


class VariableFacts(Model):
    value: str | None = None
    mutability: Literal["ReadOnly", "WriteOnly", "ReadWrite"] | None = None
    allowed: list[str] | None = None


class StationConfig(Credentials):
    id: Identity
    """The station's identity: the last part of the URL that it connects to."""
    listen: Listen = Address("127.0.0.1", 9000)
    """Where the harness waits for the station. Use `0.0.0.0:9000` for a charger on the network."""
    second_listen: Listen | None = None
    """The endpoint of the other network profile. Default: a free port on the same host."""
    host: str | None = None
    """This machine's name or address as the station knows it. Default: the address that it connected to."""
    connectors: Connectors | None = None
    """`[[evse, connector], ...]`. Default: from the station's FullInventory report."""
    variables: dict[str, VariableFacts] = {}
    """What the report leaves out: `"TxCtrlr.TxStartPoint" = { mutability = "ReadOnly", allowed = ["Authorized"] }`."""


class CsmsConfig(Credentials):
    url: Annotated[str, url_of("ws", "wss")]
    """The CSMS's endpoint. The station id is appended."""
    station_id: Identity
    """The identity that the harness connects with."""
    connectors: Connectors | None = None
    """`[[evse, connector], ...]` of the station that the harness plays. Default: the connector under test."""


class OperatorConfig(Model):
    kind: Literal["prompt", "http", "command", "python"] = "prompt"
    """Who performs the manual actions."""
    url: Annotated[str, url_of("http", "https")] | None = None
    """`http`: the base of the routes."""
    routes: dict[str, str] = {}
    """`http`, for a CSMS: a route template for an OCPP action, or for `default`."""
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


class Config(Model):
    format: Literal[1] = 1
    """The version of this file's format."""
    ocpp_schemas: LocalPath | None = None
    """A folder of OCPP JSON Schemas to use instead of those of the `ocpp` package."""
    station: StationConfig | None = None
    csms: CsmsConfig | None = None
    operator: OperatorConfig = OperatorConfig()
    timeouts: Timeouts = Timeouts()
    values: Values = Values()
    features: dict[str, bool] = {}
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
