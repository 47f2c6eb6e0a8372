"""The parts of the octt.toml of `octt init` that every version has."""

import json
from collections.abc import Iterator
from typing import Any

from octt.config.model import Config, System
from octt.config.values import Values
from octt.config.values.tokens import Token

QUESTION = "# QUESTION:"
PASSWORD_VARIABLE = "OCTT_PASSWORD"
TIMEOUTS = "\n[timeouts]  # seconds\nmessage = 30\nconnect = 90  # for a connection, also after a reboot"


def toml(value: Any) -> str:
    if isinstance(value, Token):
        value = value.model_dump()
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{key} = {toml(item)}' for key, item in value.items())} }}"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def operator_lines(system: System, url: str | None) -> Iterator[str]:
    yield "\n[operator]"
    if url:
        yield from ('kind = "http"', f"url = {toml(url)}")
        return
    who = "plugs in, presents tokens and power-cycles" if system == "CS" else "makes the CSMS send its requests"
    yield f"# Who {who}. Without these two lines, you are asked at the terminal."
    yield from ('# kind = "http"', '# url = "http://127.0.0.1:8080/api/v1"')


def security_lines(config: Config, password_from_environment: bool) -> Iterator[str]:
    credentials = config.credentials
    yield f"security_profile = {credentials.security_profile}"
    if credentials.trusted_roots:
        yield f"trusted_roots = {toml(str(credentials.trusted_roots))}"
    if password_from_environment:
        yield f'password = {{ env = "{PASSWORD_VARIABLE}" }}'
    elif credentials.password:
        yield f'password = {toml(credentials.password)}  # or {{ env = "{PASSWORD_VARIABLE}" }}'
    elif credentials.security_profile < 3:
        yield f"{QUESTION} what is its Basic authentication password? Without one, none is checked or sent."
        yield '# password = ""'


def token_lines(values: Values, question: str) -> Iterator[str]:
    """Most cases need only the first token."""
    is_answered = "valid_idtoken" in values.model_fields_set
    if not is_answered and values.authorization != "remote":
        yield f"{QUESTION} {question}"
    yield f"{'' if is_answered else '# '}valid_idtoken = {toml(values.valid_idtoken)}"
    yield "# Some cases need these too. The defaults:"
    for name, field in Values.model_fields.items():
        if isinstance(field.default, Token) and name != "valid_idtoken":
            yield f"# {name} = {toml(field.default)}  # {field.description or ''}".rstrip(" #")
