"""The EXI messages of ISO 15118 that OCPP carries. The user's command makes them; the harness has no codec."""

import base64
import json
import subprocess
from typing import Any

from octt.engine.session import Session
from octt.script.expressions import Unknown

SCHEMA = "urn:iso:15118:2:2013:MsgDef"
_STAND_IN = base64.b64encode(b"\x80for the embedded simulators only").decode()


def is_exi(text: Any) -> bool:
    """Whether it is base64 that begins as an EXI stream does: with the bits 10, after an optional cookie."""
    try:
        stream = base64.b64decode("".join(str(text).split()), validate=True).removeprefix(b"$EXI")
    except ValueError:
        return False
    return len(stream) > 1 and stream[0] >> 6 == 0b10


class ExiSource:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._last: tuple[dict[str, Any], str | Unknown] | None = None  # a step may render its reply twice

    @property
    def is_available(self) -> bool:
        return self._session.is_embedded or self._session.config.iso15118.exi_command is not None

    def make(self, order: dict[str, Any]) -> str:
        command = self._session.config.iso15118.exi_command
        if command is None:
            if self._session.is_embedded:
                return _STAND_IN
            raise Unknown("a real EXI message is needed; set iso15118.exi_command")
        if self._last is None or self._last[0] != order:
            self._last = order, self._run(command, order)
        if isinstance(made := self._last[1], Unknown):
            raise made
        return made

    def _run(self, command: list[str], order: dict[str, Any]) -> str | Unknown:
        config, name = self._session.config, f"iso15118.exi_command ({command[0]})"
        given = json.dumps(order | {"emaid": config.values.emaid, "pki": str(config.credentials.pki.resolve())})
        try:
            done = subprocess.run(
                command, input=given.encode(), capture_output=True, timeout=config.timeouts.message, check=False
            )
        except subprocess.TimeoutExpired:
            return Unknown(f"{name} did not end within timeouts.message")
        except (OSError, ValueError) as error:
            return Unknown(f"{name} cannot be started: {error}")
        printed, complaint = (each.decode(errors="replace").strip() for each in (done.stdout, done.stderr))
        if done.returncode:
            return Unknown(f"{name} exited with {done.returncode}: {complaint[-300:]}".rstrip(": "))
        return "".join(printed.split()) if is_exi(printed) else Unknown(f"{name} printed no EXI stream in base64")
