"""`octt init`."""

import asyncio
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import click

from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import NoStation, make_contact
from octt.campaign.versions import ocpp_among, version_of
from octt.cli.init_questions import ask_password, ask_values
from octt.cli.options import PATH, ocpp_option
from octt.cli.progress import Progress
from octt.common.config_template import PASSWORD_VARIABLE, QUESTION, toml
from octt.config.loading import DEFAULT_NAME, ConfigFile, parse_config
from octt.link.discovery import Discovery, Heard
from octt.pki.authority import Pki
from octt.pki.folder import Folder
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.script.catalogue import Catalogue
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.text import counted


@click.command()
@click.option(
    "--csms",
    "csms_url",
    is_flag=False,
    flag_value="ws://127.0.0.1:9000/ocpp",
    metavar="[URL]",
    help="Write the template for a CSMS instead.",
)
@click.option(
    "--listen",
    default="127.0.0.1:9000",
    show_default=True,
    metavar="HOST:PORT",
    help="Use 0.0.0.0:9000 for a charger on the network.",
)
@click.option("--id", "identity", help="The station's identity. Default: whichever station connects first.")
@click.option("--password", help=f"Its password. Default: ${PASSWORD_VARIABLE}, or else the one that it sends.")
@click.option("--security-profile", type=click.IntRange(1, 3), help="Default: the one that the station comes with.")
@click.option("--trusted-roots", type=PATH, help="A PEM file with the root of the other side's own certificate.")
@click.option("--operator-url", metavar="URL", help="The base of your bench's HTTP routes.")
@click.option(
    "--timeout",
    type=click.FloatRange(1, 86400),
    default=300,
    show_default=True,
    help="Seconds to wait for the station.",
)
@click.option("--output", "--config", "-o", type=PATH, default=DEFAULT_NAME, show_default=True)
@ocpp_option
def init(
    ocpp: Ocpp | None,
    csms_url: str | None,
    listen: str,
    identity: str | None,
    password: str | None,
    security_profile: int | None,
    trusted_roots: Path | None,
    operator_url: str | None,
    timeout: float,
    output: Path,
) -> None:
    """Wait for a charger, read its device model, and write a configuration for it."""
    if output.exists() or output.is_symlink():
        raise UsageError(f"{display(output)} exists, and is never overwritten. Delete it, or give --output FILE.")
    from_environment = not password and bool(os.environ.get(PASSWORD_VARIABLE))
    password = password or os.environ.get(PASSWORD_VARIABLE) or None
    progress = Progress()

    values: dict[str, Any] = {}
    unread = None

    def configured(section: str, **keys: Any) -> ConfigFile:
        keys |= {"security_profile": security_profile, "trusted_roots": trusted_roots and str(trusted_roots.resolve())}
        tables = {section: keys, "timeouts": {"connect": timeout}, "values": values}
        tables["operator"] = {"kind": "http", "url": operator_url} if operator_url else {}
        lines = [f'ocpp = "{ocpp or DEFAULT_OCPP}"']
        for name, table in tables.items():
            lines += [f"[{name}]", *(f"{key} = {toml(value)}" for key, value in table.items() if value)]
        try:
            return parse_config(output, "\n".join(lines))
        except UsageError as error:
            raise UsageError(str(error).partition(": ")[2]) from None

    if csms_url:
        identity = identity or "CS001"
        security_profile = security_profile or (2 if csms_url.lower().startswith("wss:") else 1)
        configured("csms", url=csms_url, station_id=identity)  # a mistake is said before anything is asked
        password = password or (ask_password(identity) if security_profile < 3 else None)
        values = ask_values("CSMS", ocpp or DEFAULT_OCPP)
        target = configured("csms", url=csms_url, station_id=identity, password=password)
        text = version_of(target.config.ocpp).csms_template(
            target.config, Catalogue(ocpp=target.config.ocpp), operator_url, password_from_environment=from_environment
        )
    else:
        campaign = None
        try:
            if not (identity and ocpp and security_profile and (password or security_profile == 3)):
                heard = _discover(configured("station", id=identity or "any", listen=listen), identity, progress.say)
                identity, password = heard.identity, password or _as_configured(heard.password)
                ocpp, security_profile = ocpp or ocpp_among(heard.subprotocols), heard.security_profile
            values = ask_values("CS", ocpp or DEFAULT_OCPP)
            target = configured("station", id=identity, listen=listen, password=password)
            campaign = Campaign(target, Catalogue(ocpp=target.config.ocpp), observer=progress)
            run = campaign.on_bench(make_contact, "CS")
            text = version_of(target.config.ocpp).station_template(
                run, operator_url, password_from_environment=from_environment
            )
            unread = run.role.unread_description()
        except NoStation as absence:
            progress.say(f"{absence} Nothing was written.")
            raise SystemExit(3) from None
        finally:
            if campaign:
                campaign.close()
    _create(output, text)
    left = f", with {counted(text.count(QUESTION), 'question')} for you" if QUESTION in text else ""
    click.echo(f"Wrote {display(output)}{left}.")
    if unread:
        progress.say(f"{unread} Mend that first, or state what the cases ask for under [station.variables].")
        raise SystemExit(3)
    flag = "" if str(output) == DEFAULT_NAME else f" --config {display(output)}"
    click.echo(f"Next: octt run{flag} --profile core --dry-run")


def _discover(target: ConfigFile, identity: str | None, say: Callable[[str], None]) -> Heard:
    station, timeout = target.config.station, target.config.timeouts.connect
    assert station
    pki = cache(lambda: Pki(Folder(station.pki)))
    root = f"{display(station.pki / station.csms_root)}.pem"
    if station.security_profile > 1:
        say(f"The station must trust {root}: install it as its CSMSRootCertificate.")
    discovery = Discovery(station, version_of(target.config.ocpp).messages, pki, say)
    if heard := asyncio.run(discovery.first_station(identity, timeout)):
        say(f"{heard.identity} has called, on security profile {heard.security_profile}, and will try again.")
        return heard
    if discovery.has_seen_tls:
        advice = f"Install {root} on the station as its CSMSRootCertificate, set its clock, and try again."
    elif station.listen.host.startswith("127."):
        advice = f"A charger on the network needs --listen 0.0.0.0:{station.listen.port}."
    else:
        advice = "Check its URL and this machine's firewall, or wait longer with --timeout."
    raise NoStation(f"No station connected within {timeout:g} s. {advice}")


def _as_configured(password: str | None) -> str | None:
    """An AuthorizationKey of OCPP 1.6 may be any bytes, and is then written in hexadecimal digits."""
    return password if not password or password.isprintable() else password.encode(errors="surrogateescape").hex()


def _create(path: Path, text: str) -> None:
    try:
        # For its owner only, as it may hold the password.
        with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise UsageError(f"{display(path)}: cannot be written: {error.strerror}") from None
