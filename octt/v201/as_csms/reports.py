"""Reads a report that comes in parts, for the harness's own ends."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.steps.expecting import MAX_PARTS
from octt.protocol.shapes import dig
from octt.script.expressions import plain
from octt.v201.as_csms.session import RunAsCsms


async def read_report(run: RunAsCsms, action: str, part_action: str, *, if_empty: str) -> list[Any] | None:
    """The payloads of its parts; None unless all came and were valid. `if_empty` is the status for no parts."""
    request_id, inbox = run.session.new_id(), run.log.inbox[part_action]
    start = len(inbox)
    status = dig(await ask(run, action, {"requestId": request_id}), "status")
    if status != "Accepted":
        return [] if status == if_empty else None
    for count in range(start, start + MAX_PARTS):
        if not await run.peer.until(lambda count=count: len(inbox) > count, run.timeouts.message):  # type: ignore[misc]
            break
        if not inbox[count].get("tbc"):
            parts = inbox[start : count + 1]
            return None if any(each.is_refused for each in parts) else [plain(each.payload) for each in parts]
    return None
