"""`octt restore`."""

from contextlib import closing
from functools import partial
from pathlib import Path

import click

from octt.campaign.campaign import Campaign
from octt.campaign.first_contact import NoStation, make_contact
from octt.campaign.observer import Messages
from octt.cli.options import config_option
from octt.common.as_csms.session import ListeningSession
from octt.config.loading import ConfigFile, find_config
from octt.report.console import plain_console
from octt.script.catalogue import Catalogue
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.signals import stopping_on_signals
from octt.support.text import printable


@click.command()
@config_option
@click.option("--bench", metavar="NAME", help="Only this one of the configuration's benches. Default: all.")
def restore(config: Path | None, bench: str | None) -> None:
    """Put back what a killed run has changed on the station. Exits 3 if something is left."""
    found = find_config(config)
    if found is None or found.config.station is None:
        raise UsageError("needs the configuration of the station that is to be restored: name it with --config")
    targets = [found.on_bench(name) for name in ([bench] if bench else found.benches)] or [found]
    is_restored = True
    for target in targets:
        try:
            is_restored &= _restore(target)
        except UsageError as trouble:
            if len(targets) == 1:
                raise
            _say(target, str(trouble), is_trouble=True)
            is_restored = False
        except KeyboardInterrupt:
            _say(target, "Interrupted. What is left stays in the journal.", is_trouble=True)
            raise SystemExit(3) from None
    if not is_restored:
        raise SystemExit(3)


def _say(target: ConfigFile, text: str, *, is_trouble: bool = False) -> None:
    plain_console(stderr=is_trouble).print(printable(f"{target.bench}: {text}" if target.bench else text))


def _restore(target: ConfigFile) -> bool:
    campaign = Campaign(target, Catalogue(ocpp=target.config.ocpp), observer=Messages(partial(_say, target)))
    with closing(campaign), stopping_on_signals(campaign):
        session = campaign.open("CS").session
        assert isinstance(session, ListeningSession)
        if not session.owes:
            _say(target, "There is nothing to put back.")
            return True
        try:
            findings = campaign.on_bench(make_contact, "CS").log.findings
            trouble = [each.message for each in findings if each.step == "cleanup"]
        except NoStation as absent:
            trouble = [str(absent)]
    if session.owes:
        trouble.append(f"{display(session.journal.path)} is kept for another try.")
    for message in trouble:
        _say(target, session.redactor.text(message), is_trouble=True)
    if not trouble:
        _say(target, "The station is restored.")
    return not trouble
