"""What passes between xdist's controller and its workers, which may share no disk."""

import base64
import json
from dataclasses import dataclass
from functools import cache
from itertools import count
from pathlib import Path

from pydantic import TypeAdapter

from octt.record.results import CaseResult, Device, Finding, Finished, Required, to_json


@dataclass
class Briefing:
    """From the controller to one worker."""

    config_path: str | None
    config_text: str
    bench: str | None
    known_failures: dict[str, str]
    refusal: str | None = None  # why this worker can run no case


class Seats:
    """Numbers the workers from 0. One that replaces a dead worker gets its number, and so its bench."""

    def __init__(self) -> None:
        self._taken: dict[str, int] = {}

    def take(self, worker: str) -> int:
        self._taken[worker] = next(seat for seat in count() if seat not in self._taken.values())
        return self._taken[worker]

    def leave(self, worker: str) -> None:
        self._taken.pop(worker, None)


def packed(finished: list[Finished], required: list[Required]) -> str:
    cases = [
        {
            **vars(each),
            "attachments": {
                name: base64.b64encode(data.read_bytes() if isinstance(data, Path) else data).decode()
                for name, data in each.attachments.items()
            },
        }
        for each in finished
    ]
    return to_json({"finished": cases, "required": required})


def unpacked(parcel: str) -> tuple[list[Finished], list[Required]]:
    data = json.loads(parcel)
    finished = [
        Finished(
            _results().validate_python(each["result"]),
            each["trace"],
            Device(**each["device"]) if each["device"] else None,
            {name: base64.b64decode(text) for name, text in each["attachments"].items()},
            [Finding(**finding) for finding in each["run_findings"]],
        )
        for each in data["finished"]
    ]
    return finished, [Required(**each) for each in data["required"]]


@cache
def _results() -> TypeAdapter[CaseResult]:
    return TypeAdapter(CaseResult)
