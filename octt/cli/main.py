"""Finds each subcommand when it is called, so that none pays for another's imports."""

import importlib.util
import sys
from typing import Any

import click

from octt import __version__
from octt.support.errors import UsageError
from octt.support.garbage import starting_up
from octt.support.text import printable

_COMMANDS = {
    "run": "run",
    "serve": "serve",
    "list": "listing",
    "show": "catalogue",
    "lint": "catalogue",
    "selfcheck": "selfcheck",
    "inspect": "inspect",
    "simulate": "simulate",
    "init": "init",
    "report": "results",
    "diff": "results",
    "pki": "pki",
    "restore": "restore",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for name, module in _COMMANDS.items() if importlib.util.find_spec(f"octt.cli.{module}")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        with starting_up():
            module = importlib.import_module(f"octt.cli.{_COMMANDS[cmd_name]}")
        return next(each for each in vars(module).values() if isinstance(each, click.Command) and each.name == cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if reconfigure := getattr(stream, "reconfigure", None):
                reconfigure(errors="backslashreplace")  # a console may not know every character of the other side
        try:
            return super().invoke(ctx)
        except UsageError as error:
            click.echo("\n".join(f"error: {printable(line)}" for line in str(error).split("\n")), err=True)
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="open-octt")
def main() -> None:
    """An open conformance harness for the test cases of OCPP 2.0.1 (Part 6) and OCPP 1.6."""
