"""`octt report` and `octt diff`: what can be done with the results of earlier runs."""

from pathlib import Path

import click

from octt.cli.options import PATH, json_option
from octt.record.loading import load_results
from octt.record.results import to_json
from octt.report.console import Printer
from octt.report.difference import difference
from octt.report.folder import render
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.text import printable


@click.command()
@click.argument("folder", type=PATH)
def report(folder: Path) -> None:
    """Render a report folder again from its results.json."""
    run = load_results(folder)
    try:
        page = render(folder if folder.is_dir() else folder.parent, run)
    except OSError as error:
        raise UsageError(f"{display(folder)}: cannot be written to: {error.strerror}") from None
    Printer().summary(run, page)


@click.command()
@click.argument("earlier", type=PATH)
@click.argument("later", type=PATH)
@json_option
def diff(earlier: Path, later: Path, as_json: bool) -> None:
    """Show regressions and fixes between two runs. Exits 1 on a regression."""
    runs = load_results(earlier), load_results(later)
    found = difference(*runs)
    for folder, run in zip((earlier, later), runs, strict=True):
        if any(device.simulator for device in run.devices):
            notice = "is a run against the embedded simulator. For a real device, run with --config FILE."
            click.echo(printable(f"{display(folder)} {notice}"), err=True)
    if as_json:
        click.echo(to_json(found))
    else:
        for heading, changes in (
            ("Regressions", found.regressions),
            ("Fixes", found.fixes),
            ("Other changes", found.other),
        ):
            click.echo(f"{heading}: {len(changes)}")
            for each in changes:
                before, after = ((verdict or "not run").replace("_", " ") for verdict in (each.before, each.after))
                click.echo(
                    printable(f"  {each.id:<14}{before} -> {after}{f': {each.message}' if each.message else ''}", 200)
                )
    raise SystemExit(1 if found.regressions else 0)
