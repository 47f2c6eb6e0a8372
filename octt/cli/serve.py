"""`octt serve`."""

import asyncio
import os
import re
import secrets
from pathlib import Path

import click

from octt.campaign.embedded import Simulation
from octt.cli.options import config_option
from octt.config.types import parse_address
from octt.console.server import Server
from octt.report.console import Printer
from octt.support.errors import UsageError
from octt.support.signals import stopping_on_signals

_TOKEN_VARIABLE = "OCTT_TOKEN"


@click.command()
@config_option
@click.option(
    "--listen",
    default="127.0.0.1:8770",
    show_default=True,
    metavar="HOST:PORT",
    help="Use 0.0.0.0:8770 for a phone or another machine.",
)
def serve(config: Path | None, listen: str) -> None:
    """Run campaigns from a web page, which also asks for the manual actions.

    It prints its URL with a new token, or with that of $OCTT_TOKEN.
    """
    try:
        address = parse_address(listen)
    except ValueError as error:
        raise UsageError(f"--listen: {error}") from None
    token = os.environ.get(_TOKEN_VARIABLE) or secrets.token_urlsafe(16)
    if not re.fullmatch(r"[!-~]{16,}", token):
        raise UsageError(f"{_TOKEN_VARIABLE} must be 16 or more ASCII characters, without spaces.")
    say = Printer().say
    server = Server(config, address, token, say)
    if isinstance(server.target, Simulation):
        say("There is no configuration, so runs go against the embedded simulator.")
    with stopping_on_signals(server):
        raise SystemExit(asyncio.run(server.serve()))
