"""`octt restore`."""

from pathlib import Path

import click

from octt.campaign.bench import Voice
from octt.campaign.campaign import Campaign
from octt.campaign.introduction import NoStation, introduce
from octt.cli.options import config_option
from octt.config.loading import find_config
from octt.errors import UsageError
from octt.files import display
from octt.script.catalogue import Catalogue
from octt.text import printable


@click.command()
@config_option
def restore(config: Path | None) -> None:
    """Put back what a killed run has changed on the station. Exits 3 if something is left."""
    found = find_config(config)
    if found is None or found.config.station is None:
        raise UsageError("needs the configuration of the station that is to be restored")
    campaign = Campaign(found, Catalogue(), voice=Voice(lambda text: click.echo(printable(text))))
    try:
        stage = campaign.open("CS").stage
        if not stage.journal.owes:
            click.echo("There is nothing to put back.")
            return
        try:
            findings = campaign.on_stage(introduce, "CS").log.findings
            trouble = [each.message for each in findings if each.step == "cleanup"]
        except NoStation as absent:
            trouble = [str(absent)]
    finally:
        campaign.close()
    for message in trouble:
        click.echo(printable(stage.redactor.text(message)), err=True)
    if stage.journal.owes:
        click.echo(f"{display(stage.journal.path)} is kept for another try.", err=True)
    if trouble or stage.journal.owes:
        raise SystemExit(3)
    click.echo("The station is restored.")
