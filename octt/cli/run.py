"""`octt run`."""

from pathlib import Path

import click

from octt.campaign.bench import Voice
from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Rig
from octt.campaign.selection import select
from octt.campaign.target import choose_target
from octt.cli.options import PATH, config_option, scripts_option
from octt.record.results import Finished, RunResult
from octt.report.console import SIMULATOR_NOTICE, Progress
from octt.report.folder import ReportFolder
from octt.script.catalogue import Catalogue


@click.command()
@click.argument("cases", nargs=-1)
@config_option
@scripts_option
@click.option("--report-dir", type=PATH, help="Default: a new dated folder under reports/.")
@click.option("--no-prerequisites", is_flag=True, help="Do not run the cases that a case depends on.")
@click.option("--fast", is_flag=True, help="Embedded simulator only: run on virtual time.")
@click.option("--simulator", metavar="NAME", help="The embedded simulator's personality.")
@click.option("--fault", "faults", metavar="NAME", multiple=True, help="Plant a bug in the embedded simulator.")
def run(
    cases: tuple[str, ...],
    config: Path | None,
    scripts: tuple[Path, ...],
    report_dir: Path | None,
    no_prerequisites: bool,
    fast: bool,
    simulator: str | None,
    faults: tuple[str, ...],
) -> None:
    """Run cases, given by id or glob, and write the report."""
    target = choose_target(config, simulator, faults, fast=fast)
    catalogue = Catalogue(scripts)
    files = select(catalogue, cases, target)
    progress = Progress()
    campaign = Campaign(target, catalogue, is_virtual=fast, runs_prerequisites=not no_prerequisites)
    campaign.voice = Voice(progress.say, progress.show_step)
    interrupted = False
    try:
        campaign.check_scripts(files)
        campaign.open(files[0].system)
        folder = ReportFolder(report_dir, RunResult(virtual_time=fast))

        def record(finished: Finished) -> None:
            folder.add(finished)
            progress.finished(finished.result, folder.path)

        campaign.on_finished = record
        if isinstance(target, Rig):
            progress.console.print(SIMULATOR_NOTICE, style="yellow")
        try:
            for file in files:
                campaign.run(file)
        except KeyboardInterrupt:
            interrupted = True
    finally:
        progress.pause()
        campaign.close()
    progress.summary(folder.run, folder.finish(interrupted=interrupted))
    raise SystemExit(folder.run.exit_code)
