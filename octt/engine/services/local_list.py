"""Empties a local authorization list that a case has filled."""

from octt.engine.errands import ask
from octt.engine.run import Run
from octt.engine.scope import Spot
from octt.engine.services import Service
from octt.protocol.shapes import dig
from octt.script import steps as s


class LocalList(Service):
    """OCPP cannot read a list back, so the one that was there before cannot be restored."""

    async def after_case(self, run: Run, spot: Spot) -> None:
        sent = (each for each in run.evidence if isinstance(each.spot.step, s.Send) and each.kind == "answer")
        answers = (answer for each in sent for answer in each.messages)
        if any(each.action == "SendLocalList" and each.get("status") == "Accepted" for each in answers):
            answer = await ask(run, "SendLocalList", {"versionNumber": 1, "updateType": "Full"})
            if dig(answer, "status") != "Accepted":
                run.report(spot, "The local authorization list could not be emptied.", severity="warning")
