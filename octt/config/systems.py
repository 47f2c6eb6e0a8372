"""The sections of octt.toml that describe the system under test."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from octt.config.played_stations import CsmsOptions
from octt.config.types import (
    Address,
    Listen,
    LocalPath,
    Positive,
    Secret,
    SecurityProfile,
    url_of,
)
from octt.support.validation import Model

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
    pki: LocalPath = Field(default=Path("pki"), validate_default=True)
    """The folder of the test PKI. What it lacks is made when a case needs it."""
    csms_root: str = Field(default="csms-root", pattern=r"^[\w-]*csms-root[\w-]*$")
    """The root in that folder that the CSMS's and the station's certificates come from."""
    trusted_roots: LocalPath | None = None
    """A PEM file of further roots that the certificate of the system under test may come from."""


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
    journal_folder: LocalPath = Field(default=Path(), validate_default=True)
    """Where the restore journal is kept. Default: beside this file."""
    connectors: Connectors | None = None
    """`[[evse, connector], ...]`. Default: from the station's FullInventory report."""
    variables: dict[str, VariableFacts] = {}
    """What the report leaves out, by any of three keys:
    `"TxCtrlr.TxStartPoint" = { value = "Authorized", mutability = "ReadOnly", allowed = ["Authorized"] }`."""


class CsmsConfig(Credentials, CsmsOptions):
    url: Annotated[str, url_of("ws", "wss")]
    """The CSMS's endpoint. The station id is appended."""
    station_id: Identity
    """The identity that the harness connects with."""
    connectors: Connectors | None = None
    """`[[evse, connector], ...]` of the station that the harness plays. Default: the tested one, and a second EVSE."""


class SystemSections(Model):
    station: StationConfig | None = None
    csms: CsmsConfig | None = None
