"""`octt init`."""

import json
import os
from pathlib import Path

import click

from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import NoStation, make_contact
from octt.campaign.versions import ocpp_among, version_of
from octt.cli.options import PATH, ocpp_option
from octt.cli.progress import Progress
from octt.common.config_template import PASSWORD_VARIABLE, QUESTION
from octt.config.loading import DEFAULT_NAME, ConfigFile, parse_config
from octt.link.discovery import first_identity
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
    operator_url: str | None,
    timeout: float,
    output: Path,
) -> None:
    """Wait for a charger, read its device model, and write a configuration for it."""
    if output.exists() or output.is_symlink():
        raise UsageError(f"{display(output)} exists, and is never overwritten. Name another file with --output.")
    from_environment = not password and bool(os.environ.get(PASSWORD_VARIABLE))
    password = password or os.environ.get(PASSWORD_VARIABLE) or None
    progress = Progress()

    def configured(section: str, **keys: str | None) -> ConfigFile:
        lines = [
            f'ocpp = "{ocpp or DEFAULT_OCPP}"',
            f"[{section}]",
            *(f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items() if value),
        ]
        lines += ["[timeouts]", f"connect = {timeout}"]
        lines += ["[operator]", 'kind = "http"', f"url = {json.dumps(operator_url)}"] if operator_url else []
        try:
            return parse_config(output, "\n".join(lines))
        except UsageError as error:
            raise UsageError(str(error).partition(": ")[2]) from None

    if csms_url:
        target = configured("csms", url=csms_url, station_id=identity or "CS001", password=password)
        text = version_of(target.config.ocpp).csms_template(
            target.config, Catalogue(ocpp=target.config.ocpp), operator_url, password_from_environment=from_environment
        )
    else:
        station = configured("station", id=identity or "any", listen=listen).config.station
        assert station
        campaign = None
        try:
            if identity is None or password is None or ocpp is None:
                heard = first_identity(station.listen, identity, timeout, progress.say)
                if heard is None:
                    raise NoStation(f"No station connected within {timeout:g} s.")
                identity, password, ocpp = heard[0], password or _as_configured(heard[1]), ocpp or ocpp_among(heard[2])
            target = configured("station", id=identity, listen=listen, password=password)
            campaign = Campaign(target, Catalogue(ocpp=target.config.ocpp), observer=progress)
            text = version_of(target.config.ocpp).station_template(
                campaign.on_bench(make_contact, "CS"), operator_url, password_from_environment=from_environment
            )
        except NoStation as absence:
            progress.say(f"{absence} Nothing was written.")
            raise SystemExit(3) from None
        finally:
            if campaign:
                campaign.close()
    _create(output, text)
    click.echo(f"Wrote {display(output)}, with {counted(text.count(QUESTION), 'question')} for you.")
    flag = "" if str(output) == DEFAULT_NAME else f" --config {display(output)}"
    click.echo(f"Next: octt run{flag} --profile core --dry-run")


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
