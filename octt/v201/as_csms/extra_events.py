"""TransactionEvents that Part 2 allows between those of a scenario (E02.FR.16 and 17), and that tell nothing new."""

from octt.engine.messages import Message
from octt.v201.messages import seq_no_of, transaction_id_of

_REASONS = ("ChargingRateChanged", "ChargingStateChanged", "SignedDataReceived", "Trigger", "UnlockCommand")
_NEWS = (("transactionInfo", "chargingState"), ("idToken",), ("transactionInfo", "remoteStartId"))


def is_extra(event: Message, events: list[Message]) -> bool:
    """Whether it repeats what the transaction's earlier events said. `events` are all that have come."""
    reason = event.get("triggerReason")
    if event.get("eventType") != "Updated" or reason not in _REASONS:
        return False
    if reason == "ChargingStateChanged" and event.get(*_NEWS[0]) is None:
        return False
    name, seq_no = transaction_id_of(event), seq_no_of(event)
    earlier = sorted(
        (each for each in events if transaction_id_of(each) == name and seq_no_of(each) < seq_no), key=seq_no_of
    )
    if not earlier or seq_no_of(earlier[-1]) != seq_no - 1:
        return False
    for path in _NEWS:
        last = next((each.get(*path) for each in reversed(earlier) if each.get(*path) is not None), None)
        if event.get(*path) not in (None, last):
            return False
    return True
