"""Keeps passwords and keys out of everything that is shown or stored."""

import base64
import json
import re
from dataclasses import replace
from typing import Any, TypeVar
from urllib.parse import quote

from octt.protocol.frames import nested_too_deep
from octt.protocol.shapes import dig
from octt.record.results import CheckResult, Finding

Judgement = TypeVar("Judgement", Finding, CheckResult)

REDACTED = "[redacted]"
_SHORTEST_RECOGNISABLE = 8  # a shorter secret would also match innocent text; it is hidden by its field alone
_SECRET_HEADERS = ("authorization", "proxy-authorization", "cookie", "set-cookie", "x-api-key")
# A field, by the name of the object that holds it.
_SECRET_PLACES = {
    ("apn", "apnpassword"),
    ("apn", "simpin"),
    ("vpn", "password"),
    ("vpn", "key"),
    *(("headers", name) for name in _SECRET_HEADERS),
}
_VALUE_FIELDS = ("attributeValue", "actualValue", "value")
# Of a variable or a configuration key. Vendors have their own, and only the name tells.
_SECRET_WORDS = ("passw", "passphrase", "secret", "authorizationkey", "privatekey", "presharedkey", "simpin")
_SECRET_NAME = re.compile("|".join(_SECRET_WORDS), re.IGNORECASE)
_SIGNS_OF_A_SECRET = (*_SECRET_WORDS, '"vpn"')
_URL_PASSWORD = re.compile(r"(://[^/:\s\"]*+:)(?:[^/@\s\"]*+@)++")  # a user or a password may hold an @
_PRIVATE_KEY = re.compile(r"-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^\"]*")


class Redactor:
    """Knows the configured secrets, and learns those that pass in frames."""

    def __init__(self) -> None:
        self._secrets: list[str] = []

    def add(self, secret: str | None, user: str | None = None) -> None:
        if not secret or len(secret) < _SHORTEST_RECOGNISABLE or secret == REDACTED:
            return
        forms = {secret, json.dumps(secret)[1:-1], json.dumps(secret, ensure_ascii=False)[1:-1]}
        forms.add(quote(secret, safe="", errors="replace"))
        if user:
            forms.add(base64.b64encode(f"{user}:{secret}".encode(errors="surrogateescape")).decode())
        self._secrets = sorted(forms.union(self._secrets), key=len, reverse=True)

    def text(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, REDACTED)
        if "@" in text:
            text = _URL_PASSWORD.sub(rf"\1{REDACTED}@", text)
        return _PRIVATE_KEY.sub(REDACTED, text) if "PRIVATE KEY" in text else text

    def frame(self, text: str) -> str:
        """The raw text, written anew only where a field of it is a secret."""
        if _may_hold_secret(text) and not nested_too_deep(text):
            try:
                data = json.loads(text)
            except ValueError:
                return self.text(text)
            hidden = self._without_secret_fields(data)
            if hidden != data:
                text = json.dumps(hidden, separators=(",", ":"), ensure_ascii=False)
        return self.text(text)

    def record(self, record: Judgement) -> Judgement:
        hidden = replace(record, **self.data(vars(record)))
        if tuple((record.path or "").lower().split(".")[-2:]) in _SECRET_PLACES and record.actual is not None:
            hidden.actual = REDACTED
        return hidden

    def data(self, value: Any) -> Any:
        """A copy of JSON data with every secret hidden."""
        return self._without_secret_text(self._without_secret_fields(value))

    def _without_secret_text(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {self.text(key): self._without_secret_text(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self._without_secret_text(item) for item in value]
        return self.text(value) if isinstance(value, str) else value

    def _without_secret_fields(self, value: Any, owner: str = "", in_secret_variable: bool = False) -> Any:
        if isinstance(value, list):
            return [self._without_secret_fields(item, owner, in_secret_variable) for item in value]
        if not isinstance(value, dict):
            return value
        in_secret_variable = in_secret_variable or names_a_secret(dig(value, "variable", "name") or value.get("key"))
        hidden = {}
        for key, item in value.items():
            is_secret = (owner, key.lower()) in _SECRET_PLACES
            if is_secret or (in_secret_variable and key in _VALUE_FIELDS):
                hidden[key] = self._hide(item)
            else:
                hidden[key] = self._without_secret_fields(item, key, in_secret_variable)
        return hidden

    def _hide(self, secret: Any) -> Any:
        if isinstance(secret, str):
            self.add(secret)
            return REDACTED if secret else secret
        return 0 if type(secret) is int else secret  # simPin stays a number, so the frame stays valid


def _may_hold_secret(text: str) -> bool:
    """A pattern that ignores case would take ten times as long, which counts in a report of the device model."""
    return not text.isascii() or any(map(text.lower().__contains__, _SIGNS_OF_A_SECRET))


def names_a_secret(name: object) -> bool:
    return isinstance(name, str) and _SECRET_NAME.search(name) is not None
