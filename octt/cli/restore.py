"""`octt restore`."""

from pathlib import Path

import click

from octt.campaign.bench import Output
from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import NoStation, make_contact
from octt.cli.options import config_option
from octt.common.as_csms.session import ListeningSession
from octt.config.loading import find_config
from octt.script.catalogue import Catalogue
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.text import printable


@click.command()
@config_option
def restore(config: Path | None) -> None:
    """Put back what a killed run has changed on the station. Exits 3 if something is left."""
    found = find_config(config)
    if found is None or found.config.station is None:
        raise UsageError("needs the configuration of the station that is to be restored")
    campaign = Campaign(
        found, Catalogue(ocpp=found.config.ocpp), output=Output(lambda text: click.echo(printable(text)))
    )
    try:
        session = campaign.open("CS").session
        assert isinstance(session, ListeningSession)
        if not session.journal.owes:
            click.echo("There is nothing to put back.")
            return
        try:
            findings = campaign.on_bench(make_contact, "CS").log.findings
            trouble = [each.message for each in findings if each.step == "cleanup"]
        except NoStation as absent:
            trouble = [str(absent)]
    finally:
        campaign.close()
    for message in trouble:
        click.echo(printable(session.redactor.text(message)), err=True)
    if session.journal.owes:
        click.echo(f"{display(session.journal.path)} is kept for another try.", err=True)
    if trouble or session.journal.owes:
        raise SystemExit(3)
    click.echo("The station is restored.")
