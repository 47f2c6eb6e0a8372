"""`octt list`. It has a module of its own, as it needs nothing of the engine."""

import json
from pathlib import Path

import click

from octt.campaign.versions import chosen_ocpp
from octt.cli.options import config_option, json_option, ocpp_option, profile_option, scripts_option
from octt.config.loading import find_config
from octt.protocol.editions import Ocpp
from octt.script.catalogue import Catalogue
from octt.support.text import printable


@click.command("list")
@click.argument("patterns", nargs=-1)
@profile_option
@click.option("--unattended", is_flag=True, help="Only the cases that need no manual action or question.")
@ocpp_option
@config_option
@scripts_option
@json_option
def list_cases(
    patterns: tuple[str, ...],
    profiles: tuple[str, ...],
    unattended: bool,
    ocpp: Ocpp | None,
    config: Path | None,
    scripts: tuple[Path, ...],
    as_json: bool,
) -> None:
    """List the cases."""
    found = find_config(config)
    catalogue = Catalogue([*scripts, *(found.config.scripts if found else ())], chosen_ocpp(ocpp, found, patterns))
    files = list(dict.fromkeys(file for pattern in patterns or ["*"] for file in catalogue.matching(pattern)))
    if profiles:
        files = [file for file in files if set(profiles) & set(file.header.profiles)]
    if unattended:
        from octt.campaign.selection import is_unattended

        files = [file for file in files if is_unattended(catalogue, file)]
    if as_json:
        rows = [
            {"id": file.name, "name": file.header.name, "system": file.system, "block": file.block}
            | {"profiles": file.header.profiles, "condition": file.header.condition}
            for file in files
        ]
        click.echo(json.dumps(rows, indent=2))
    else:
        click.echo("".join(printable(f"{file.name:<14}{file.header.name}") + "\n" for file in files), nl=False)
