"""Which of a trace's link entries are the station's attempts to connect."""

from collections.abc import Mapping
from typing import Any

from octt.link.admission import split_path


def is_attempt(event: Mapping[str, Any], connection: Mapping[str, Any]) -> bool:
    """Only a listening harness names the endpoint. Whoever gives another identity than `connection` is a stranger."""
    if "endpoint" not in event or event.get("refused") in ("identity", "http"):
        return False
    identities = {split_path(str(each["path"]))[1] for each in (event, connection) if "path" in each}
    return event["event"] == "open" or (bool(event.get("refused")) and len(identities) < 2)
