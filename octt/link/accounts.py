"""The identities under which the harness can play a station, and what each is good for."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from octt.config.systems import CsmsConfig

if TYPE_CHECKING:
    from octt.pki.issuing import PrivateKey


@dataclass
class Account:
    identity: str
    serial_number: str
    security_profile: int
    urls: dict[int, str]  # by security profile
    configured_password: str | None
    password: str | None
    is_held_pending: bool = False
    certificate: str | None = None  # a chain that the CSMS has signed in this run
    new_keys: list["PrivateKey"] = field(default_factory=list)  # one for each signing request of this run
    uses: int = 0
    has_connected: bool = False  # until then, a refusal may be due to a wrong configuration

    @property
    def url(self) -> str:
        return self.urls[self.security_profile]

    @property
    def upgrade_url(self) -> str | None:
        return self.urls.get(self.security_profile + 1)


ROLES: dict[str, Callable[[Account], bool]] = {
    "password": lambda account: account.security_profile < 3 and bool(account.password),
    "tls": lambda account: account.security_profile > 1,
    "client_certificate": lambda account: account.security_profile == 3,
    "upgrade": lambda account: account.security_profile < 3 and account.upgrade_url is not None,
    "pending": lambda account: account.is_held_pending,
}


def accounts_of(config: CsmsConfig) -> list[Account]:
    """The usual one first."""
    shared = {name: getattr(config, name) for name in ("url", "security_profile", "password")}
    stations = [dict(config), *(shared | each.model_dump(exclude_none=True) for each in config.other_stations)]
    accounts = []
    for station in stations:
        identity, profile, password = station["station_id"], station["security_profile"], station["password"]
        urls = {profile: station["url"]} | ({profile + 1: station["upgrade_url"]} if station.get("upgrade_url") else {})
        serial_number = station.get("serial_number") or identity
        accounts.append(
            Account(identity, serial_number, profile, urls, password, password, bool(station.get("pending")))
        )
    return accounts


def account_for(role: str, accounts: list[Account]) -> Account | None:
    """Stations that are held Pending take turns, as some CSMSs hold each only once."""
    wants_pending = role == "pending"
    fitting = [each for each in accounts if each.is_held_pending == wants_pending and ROLES[role](each)]
    return min(fitting, key=lambda each: each.uses if wants_pending else 0, default=None)
