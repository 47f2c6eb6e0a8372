"""`octt run`."""

from contextlib import closing
from typing import Any

import click

from octt.campaign.driver import Driver, Options
from octt.cli.options import PATH, config_option, lenient_option, ocpp_option, profile_option, scripts_option
from octt.cli.plan_text import plan_lines
from octt.cli.progress import Progress
from octt.operator.terminal import Terminal
from octt.support.signals import stopping_on_signals
from octt.support.text import printable


@click.command()
@click.argument("cases", nargs=-1)
@config_option
@click.option("--bench", metavar="NAME", help="Which of the configuration's benches. Default: the first.")
@scripts_option
@click.option("--report-dir", type=PATH, help="Default: a new dated folder under reports/.")
@profile_option
@ocpp_option
@click.option("--unattended", is_flag=True, help="Only the cases that need no manual action or question.")
@click.option("-x", "--exitfirst", "exit_first", is_flag=True, help="Stop at the first failure.")
@click.option("-v", "--verbose", is_flag=True, help="Print frames as they pass.")
@click.option("--dry-run", is_flag=True, help="Show the plan, the manual actions and the expected duration.")
@click.option("--resume", is_flag=True, help="Go on with the run in --report-dir, or the latest under reports/.")
@click.option("--rerun", is_flag=True, help="As --resume, and also repeat what did not pass.")
@click.option("--allow-mixed", is_flag=True, help="Resume although the firmware has changed.")
@click.option("--known-failures", type=PATH, help="A file of cases whose failure does not turn the run red.")
@click.option("--no-prerequisites", is_flag=True, help="Do not run the cases that a case depends on.")
@click.option("--allow-irreversible", is_flag=True, help="Also run cases whose effect on the device cannot be undone.")
@lenient_option
@click.option("--fast", is_flag=True, help="Embedded simulator only: run on virtual time.")
@click.option("--simulator", metavar="NAME", help="The embedded simulator's personality.")
@click.option("--fault", "faults", metavar="NAME", multiple=True, help="Plant a bug in the embedded simulator.")
def run(dry_run: bool, verbose: bool, **given: Any) -> None:
    """Run cases, given by id or glob, and write the report."""
    with closing(Progress(shows_frames=verbose)) as progress:
        driver = Driver(Options(**given), progress, Terminal(progress.prompt))
        if dry_run:
            click.echo("\n".join(map(printable, plan_lines(driver.plan(), driver.unwritten))))
            return
        with stopping_on_signals(driver):
            raise SystemExit(driver.run())
