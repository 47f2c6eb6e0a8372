"""`octt show` and `lint`."""

from pathlib import Path

import click
from rich.console import Console

from octt.campaign.target import catalogue_for
from octt.campaign.versions import chosen_ocpp, version_of
from octt.cli.options import PATH, config_option, ocpp_option, scripts_option
from octt.config.loading import find_config
from octt.protocol.editions import EDITIONS, Ocpp
from octt.report.console import plain_console
from octt.script import steps as s
from octt.script.catalogue import Catalogue, Problem, ScriptError, ScriptFile, script_file, script_paths
from octt.script.describe import detail_lines, setting_lines, title
from octt.script.lint import lint
from octt.script.model import Case, Script
from octt.support.errors import UsageError
from octt.support.files import display
from octt.support.text import counted, printable


@click.command()
@click.argument("case")
@config_option
@scripts_option
@ocpp_option
@click.option("--yaml", "as_yaml", is_flag=True, help="Print the script itself, whose lines the findings cite.")
def show(case: str, as_yaml: bool, ocpp: Ocpp | None, config: Path | None, scripts: tuple[Path, ...]) -> None:
    """Show a case, or a state that cases use, step by step."""
    found = find_config(config)
    catalogue, console = catalogue_for(found, scripts, chosen_ocpp(ocpp, found, [case])), plain_console()
    states: list[ScriptFile[Script]] = [file for (_, name), file in catalogue.states.items() if name == case]
    for file in states or [catalogue.case(case)]:
        if as_yaml:
            if file in states[1:]:
                click.echo("---")
            click.echo("\n".join(map(printable, file.text.rstrip("\n").split("\n"))))
            continue
        script = file.script
        console.print(
            printable(f"{file.name}  {getattr(script, 'name', f'(a state for a {file.system})')}"), style="bold"
        )
        for line in (script.purpose.strip(), str(script.source or ""), display(file.path), *_conditions(script)):
            if line:
                console.print(printable(line))
        if script.configure:
            console.print("\nConfiguration", style="bold")
            for line in setting_lines(script.configure):
                console.print(f"{'':8}{printable(line)}")
        for phase, steps in script.phases.items():
            if steps:
                console.print(f"\n{phase.capitalize()}", style="bold")
                _show_steps(console, steps, 0)


def _conditions(script: Script) -> list[str]:
    if not isinstance(script, Case):
        return []
    lines = [f"Requirements: {', '.join(script.requirements)}"] if script.requirements else []
    if standing := script.certification:
        lines.append(
            f"Part 5: {', '.join(standing.profile)}; {f'when {standing.when}' if standing.when else 'mandatory'}"
        )
    lines += [f"Feature profile: {script.profile}"] if script.profile else []
    needs = script.prerequisites
    return lines + [
        f"Prerequisite: {each}" for each in (*needs.passed, *(each.says for each in needs.applies + needs.needs))
    ]


def _show_steps(console: Console, steps: list[s.AnyStep], depth: int) -> None:
    for step in steps:
        indent = "  " * depth
        console.print(printable(f"{step.step or '':>6}  {indent}{title(step)}"))
        for line in detail_lines(step):
            console.print(printable(f"{'':10}{indent}{line}"), style="cyan")
        for index, children in enumerate(step.children):
            if index:
                console.print(f"{'':8}{indent}or")
            _show_steps(console, children, depth + 1)


@click.command("lint")
@click.argument("paths", nargs=-1, type=PATH)
def lint_scripts(paths: tuple[Path, ...]) -> None:
    """Check step scripts without running them. Default: the shipped ones."""
    problems: list[Problem] = []
    files: list[ScriptFile[Script]] = []
    for path in (path for place in paths for path in script_paths(place.resolve())):
        try:
            files.append(script_file(path))
        except ScriptError as error:
            problems += error.problems
    catalogues = [Catalogue.around(files, ocpp) for ocpp in EDITIONS]
    if not paths:
        files = [file for each in catalogues for file in (*each.cases.values(), *each.states.values())]
    if not files and not problems:
        raise UsageError("there is no script (*.yaml) to check")
    for catalogue in catalogues:
        if its_own := [file for file in files if file.ocpp == catalogue.ocpp]:
            version = version_of(catalogue.ocpp)
            problems += lint(its_own, catalogue, version.schemas(), version.vocabulary(version.schemas()))
    for problem in problems:
        click.echo(printable(str(problem)))
    click.echo(f"{counted(len(files), 'script')}, {counted(len(problems), 'problem')}")
    raise SystemExit(2 if problems else 0)
