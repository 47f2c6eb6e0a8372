"""The parts of the octt.toml of `octt init` that every version has."""

import json
from collections.abc import Iterator
from typing import Any

from octt.config.model import Config, System
from octt.config.values import Values
from octt.config.values.tokens import Token

QUESTION = "# QUESTION:"
PASSWORD_VARIABLE = "OCTT_PASSWORD"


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
    yield f"{QUESTION} who {who}? Without these two lines, you are asked at the terminal."
    yield from ('# kind = "http"', '# url = "http://127.0.0.1:8080/api/v1"')


def password_line(config: Config, from_environment: bool) -> str:
    if from_environment:
        return f'password = {{ env = "{PASSWORD_VARIABLE}" }}'
    if config.credentials.password:
        return f'password = {toml(config.credentials.password)}  # or {{ env = "{PASSWORD_VARIABLE}" }}'
    return (
        f'{QUESTION} what is its Basic authentication password? Without one, none is checked or sent.\n# password = ""'
    )


def token_lines(question: str) -> Iterator[str]:
    yield f"{QUESTION} {question}"
    for name, field in Values.model_fields.items():
        if isinstance(field.default, Token):
            yield f"{name} = {toml(field.default)}  # {field.description or ''}".rstrip(" #")
