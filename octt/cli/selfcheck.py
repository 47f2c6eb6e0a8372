"""`octt selfcheck`."""

import os
from pathlib import Path

import click

from octt.campaign.versions import chosen_ocpp
from octt.cli.options import json_option, ocpp_option, scripts_option
from octt.protocol.editions import Ocpp
from octt.record.results import to_json
from octt.selfcheck.proof import prove
from octt.support.text import counted, printable


@click.command()
@click.argument("cases", nargs=-1)
@scripts_option
@ocpp_option
@click.option("--jobs", "-j", type=click.IntRange(min=1), default=os.cpu_count() or 1, help="Processes to use.")
@click.option("--state", "states", multiple=True, metavar="NAME", help="The cases must also reach all of this state.")
@json_option
def selfcheck(
    cases: tuple[str, ...],
    ocpp: Ocpp | None,
    scripts: tuple[Path, ...],
    jobs: int,
    states: tuple[str, ...],
    as_json: bool,
) -> None:
    """Prove that each check can fail, by corrupting and adding to what the simulator sends."""
    proof = prove(cases, scripts, jobs, states, chosen_ocpp(ocpp, None, cases))
    if as_json:
        click.echo(to_json(proof))
    else:
        for survivor in proof.survived:
            click.echo(printable(f"{survivor.script}:{survivor.line}: {survivor.check} survived: {survivor.reason}"))
        scope = f"{counted(proof.cases, 'case')}, {counted(proof.checks, 'check')}"
        scope += f" ({proof.conduct} of conduct, {proof.rules} of rules)"
        click.echo(f"{scope}, {proof.caught} caught, {len(proof.survived)} survived")
    raise SystemExit(1 if proof.survived else 0)
