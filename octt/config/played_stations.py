"""The stations that a CSMS under test has been given."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from octt.config.types import Secret, SecurityProfile, url_of
from octt.support.validation import Model

Endpoint = Annotated[str, url_of("ws", "wss")]


class Registration(Model):
    serial_number: str | None = Field(default=None, min_length=1, max_length=25)
    """The serial number in the station's boot, and the commonName of its certificate. Default: its id."""
    upgrade_url: Endpoint | None = None
    """The endpoint of the next higher security profile, if this station may be moved there for good."""


class OtherStation(Registration):
    station_id: str = Field(pattern=r"^[^:]{1,48}$")
    """Its identity."""
    url: Endpoint | None = None
    """Its endpoint. Default: that of [csms]."""
    security_profile: SecurityProfile | None = None
    """Default: that of [csms]."""
    password: Secret | None = None
    """Default: that of [csms]."""
    pending: bool = False
    """The CSMS is set up to answer this station's first boot with Pending, and its second with Accepted."""


class CsmsOptions(Registration):
    other_stations: list[OtherStation] = []
    """Further stations in the CSMS's registry, for the cases that need another security profile or a Pending boot."""

    @model_validator(mode="after")
    def _urls_fit_their_profiles(self) -> Self:
        main = dict(self)
        for station in (main, *(main | each.model_dump(exclude_none=True) for each in self.other_stations)):
            name, profile = station["station_id"], station["security_profile"]
            if profile > 1 and not station["url"].startswith("wss://"):
                raise ValueError(f"{name} has security profile {profile}, which needs a url that starts with wss://")
            if not (station["upgrade_url"] or "wss://").startswith("wss://"):
                raise ValueError(f"the upgrade_url of {name} must start with wss://")
        return self
