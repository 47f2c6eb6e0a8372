"""The file of cases whose failure a team has accepted for now."""

from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from octt.config.loading import parse_toml, validated
from octt.script.catalogue import Catalogue
from octt.support.errors import UsageError
from octt.support.files import display, read_text
from octt.support.validation import FormatOne, Model


class KnownFailures(Model):
    format: FormatOne = 1
    failures: dict[str, Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]] = {}
    """Each case's id, with the reason."""


def load_known_failures(path: Path | None, catalogue: Catalogue) -> dict[str, str]:
    if path is None:
        return {}
    text = read_text(path)
    data = parse_toml(path, text)
    if stray := next((key for key in data if key.upper().startswith("TC_")), None):
        raise UsageError(f"{display(path)}: {stray} must stand under a line [failures]")
    reasons = {}
    for name, reason in validated(KnownFailures, path, text, data).failures.items():
        try:
            reasons[catalogue.case(name).name] = reason
        except UsageError as error:
            line = text.count("\n", 0, max(text.find(name), 0)) + 1
            raise UsageError(f"{display(path)}:{line}: {error}") from None
    return reasons
