"""Empties the local authorization list after a case that has sent one."""

from typing import Any

from octt.engine.exchanges import ask
from octt.engine.scope import Execution
from octt.protocol.shapes import dig
from octt.v16.as_csms.service import Service


class LocalList(Service):
    journal_key = "local_list"

    def before_sending(self, action: str, request: Any) -> None:
        if action == "SendLocalList":
            self.owe(True)

    async def after_case(self, execution: Execution) -> None:
        if not self.owed:
            return
        version = dig(await ask(self.run, "GetLocalListVersion", {}), "listVersion")
        if isinstance(version, int) and version > 0:
            answer = await ask(self.run, "SendLocalList", {"listVersion": version + 1, "updateType": "Full"})
            if dig(answer, "status") != "Accepted":
                self.run.judge.report(execution, "The local authorization list could not be emptied.")
        if self.run.peer.link.connected:
            self.owe(None)
