"""`octt run`."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from octt.campaign.bench import Output
from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.campaign.first_contact import NoStation
from octt.campaign.known_failures import load_known_failures
from octt.campaign.resuming import finished_cases, require_same_bench
from octt.campaign.selection import required_cases, select
from octt.campaign.target import catalogue_for, choose_target, settings_of
from octt.cli.options import PATH, config_option, lenient_option, ocpp_option, profile_option, scripts_option
from octt.config.loading import ConfigFile, find_config
from octt.protocol.editions import Ocpp
from octt.record.loading import load_results
from octt.record.results import Finished, RunResult
from octt.report.console import SIMULATOR_NOTICE, Progress
from octt.report.folder import ReportFolder, latest_folder
from octt.script.catalogue import CaseFile
from octt.support.errors import UsageError
from octt.support.text import printable


@dataclass
class Options:
    cases: tuple[str, ...]
    config: Path | None
    bench: str | None
    scripts: tuple[Path, ...]
    report_dir: Path | None
    profiles: tuple[str, ...]
    dry_run: bool
    resume: bool
    rerun: bool
    allow_mixed: bool
    known_failures: Path | None
    no_prerequisites: bool
    allow_irreversible: bool
    lenient: bool
    ocpp: Ocpp | None
    fast: bool
    simulator: str | None
    faults: tuple[str, ...]


@click.command()
@click.argument("cases", nargs=-1)
@config_option
@click.option("--bench", metavar="NAME", help="Which of the configuration's benches. Default: the first.")
@scripts_option
@click.option("--report-dir", type=PATH, help="Default: a new dated folder under reports/.")
@profile_option
@ocpp_option
@click.option("--dry-run", is_flag=True, help="Show the plan, the manual actions and the expected duration.")
@click.option("--resume", is_flag=True, help="Go on with the run in --report-dir, or the latest under reports/.")
@click.option("--rerun", is_flag=True, help="As --resume, and also repeat what did not pass.")
@click.option("--allow-mixed", is_flag=True, help="Resume although the firmware or the configuration has changed.")
@click.option("--known-failures", type=PATH, help="A file of cases whose failure does not turn the run red.")
@click.option("--no-prerequisites", is_flag=True, help="Do not run the cases that a case depends on.")
@click.option("--allow-irreversible", is_flag=True, help="Also run cases whose effect on the device cannot be undone.")
@lenient_option
@click.option("--fast", is_flag=True, help="Embedded simulator only: run on virtual time.")
@click.option("--simulator", metavar="NAME", help="The embedded simulator's personality.")
@click.option("--fault", "faults", metavar="NAME", multiple=True, help="Plant a bug in the embedded simulator.")
def run(**given: Any) -> None:
    """Run cases, given by id or glob, and write the report."""
    options = Options(**given)
    found = find_config(options.config)
    if options.bench and found is None:
        raise UsageError("--bench needs a configuration with [[benches]]")
    earlier = None
    if options.resume or options.rerun:
        options.report_dir = options.report_dir or latest_folder()
        earlier = load_results(options.report_dir)
    named = [*options.cases, *(earlier.selected[:1] if earlier else ())]
    target = choose_target(
        found and found.on_bench(options.bench),
        options.simulator,
        options.faults,
        fast=options.fast,
        ocpp=options.ocpp,
        cases=named,
    )
    catalogue = catalogue_for(target, options.scripts)
    record, patterns = (
        RunResult(ocpp=catalogue.ocpp, virtual_time=options.fast, settings=settings_of(target)),
        options.cases,
    )
    if earlier:
        if earlier.ocpp != catalogue.ocpp:
            raise UsageError(f"the earlier run is of OCPP {earlier.ocpp}, and this one of OCPP {catalogue.ocpp}.")
        record = earlier
        if not patterns and not options.profiles:
            patterns = tuple(record.selected or [case.id for case in record.cases])
    files = select(catalogue, patterns, target, options.profiles)
    record.selected = list(dict.fromkeys([*record.selected, *(file.name for file in files)]))
    asked = {*options.profiles, *(name for each in record.required for name in each.profiles)}
    record.required = required_cases(catalogue, record.selected, asked)
    campaign = Campaign(target, catalogue, is_virtual=options.fast, runs_prerequisites=not options.no_prerequisites)
    campaign.allows_irreversible = options.allow_irreversible
    campaign.is_lenient = options.lenient
    campaign.results = finished_cases(record, only_passed=options.rerun)
    campaign.check_scripts(files)
    files = [file for file in files if file.name not in campaign.results]
    if options.dry_run:
        _show_plan(options, campaign, files, record)
    else:
        raise SystemExit(_execute(options, campaign, files, record))


def _show_plan(options: Options, campaign: Campaign, files: list[CaseFile], record: RunResult) -> None:
    from octt.campaign.plan import plan
    from octt.cli.plan_text import plan_lines

    needed = [name for file in files for name in file.script.prerequisites.passed if campaign.runs_prerequisites]
    extra = [campaign.catalogue.cases[name] for name in dict.fromkeys(needed) if name not in campaign.results]
    files = [*(file for file in extra if file not in files), *files]
    planned = plan(files, campaign.target, campaign.catalogue, allows_irreversible=options.allow_irreversible)
    unwritten = [each for each in record.required if not each.has_script and set(options.profiles) & set(each.profiles)]
    click.echo("\n".join(map(printable, plan_lines(planned, unwritten))))


def _execute(options: Options, campaign: Campaign, files: list[CaseFile], record: RunResult) -> int:
    target, progress = campaign.target, Progress()
    configured = target.config.known_failures if isinstance(target, ConfigFile) else None
    known_failures = load_known_failures(options.known_failures or configured, campaign.catalogue)
    campaign.output = Output(progress.say, progress.show_step)
    folder = None
    is_complete = False
    try:
        if files:
            campaign.open(files[0].system)
        if files and (options.resume or options.rerun):
            require_same_bench(record, campaign, allows_mixing=options.allow_mixed)
        folder = ReportFolder(options.report_dir, record, known_failures)
        if isinstance(target, Simulation):
            progress.console.print(SIMULATOR_NOTICE, style="yellow")

        def keep(finished: Finished) -> None:
            folder.add(finished)
            if not campaign.is_gone or finished.trace:
                progress.finished(finished.result, folder.path)

        campaign.on_finished = keep
        for file in files:
            progress.case = file.name
            campaign.run(file)
        if campaign.is_gone:
            progress.say("The system under test is not reachable, so the run stops here. Go on with --resume.")
        is_complete = True
    except NoStation as absence:
        progress.say(str(absence))
    except KeyboardInterrupt:
        pass
    finally:
        progress.pause()
        campaign.close()
        if folder:
            progress.summary(record, folder.finish(interrupted=not is_complete))
    return record.exit_code if folder else 3
