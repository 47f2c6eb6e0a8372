"""Empties a local authorization list that a case has filled."""

from octt.engine.exchanges import ask
from octt.engine.scope import Execution
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.v201.as_csms.service import Service


class LocalList(Service):
    """OCPP cannot read a list back, so the one that was there before cannot be restored."""

    async def after_case(self, execution: Execution) -> None:
        run = self.run
        sent = (
            each for each in run.judge.evidence if isinstance(each.execution.step, s.Send) and each.kind == "answer"
        )
        answers = (answer for each in sent for answer in each.messages)
        if any(each.action == "SendLocalList" and each.get("status") == "Accepted" for each in answers):
            answer = await ask(run, "SendLocalList", {"versionNumber": 1, "updateType": "Full"})
            if dig(answer, "status") != "Accepted":
                run.judge.report(execution, "The local authorization list could not be emptied.", severity="warning")
