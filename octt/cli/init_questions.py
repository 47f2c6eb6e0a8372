"""What `octt init` asks at the terminal: what the first run needs, and the other side cannot tell."""

import sys
from typing import Any

import click
from pydantic import ValidationError

from octt.config.model import System
from octt.config.values import Values
from octt.config.values.tokens import Token
from octt.protocol.editions import DEFAULT_OCPP, Ocpp


def is_interactive() -> bool:
    return sys.stdin is not None and sys.stdin.isatty()


def _token_id(answer: str) -> str:
    try:
        return Token(id=answer.strip()).id
    except ValidationError:
        raise click.BadParameter("an id has at most 36 letters, digits and *-_=:+|@.") from None


def ask_values(system: System, ocpp: Ocpp) -> dict[str, Any]:
    """Keys of [values]. Without a terminal there are none, and the file holds the questions."""
    if not is_interactive():
        return {}
    values: dict[str, Any] = {}
    if system == "CS" and ocpp == DEFAULT_OCPP:
        values["authorization"] = click.prompt(
            "Are transactions started with a token at the station (local), or by the CSMS (remote)?",
            type=click.Choice(["local", "remote"], case_sensitive=False),
            default="local",
        )
    if values.get("authorization") != "remote":
        question = "The id of a card that you will present" if system == "CS" else "The id of a token that it accepts"
        values["valid_idtoken"] = click.prompt(question, default=Values().valid_idtoken.id, value_proc=_token_id)
    return values


def ask_password(identity: str) -> str | None:
    if not is_interactive():
        return None
    question = f"The password that the CSMS has for {identity} (Enter for none)"
    return str(click.prompt(question, default="", show_default=False, hide_input=True)) or None
