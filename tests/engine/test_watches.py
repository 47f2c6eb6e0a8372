"""A watch lasts until the event that it guards, and sees all that comes."""

import pytest
from simulated import explained
from wires import on

GUARDED = """
    main:
      - {step: 1, send: ClearCache}
      - {step: 2, manual: plug_in}
      - {step: 3, expect_status: {is: Occupied}}
      - {step: 4, absent: DataTransfer, since: 1, before: 3}
    """
STRAY = [2, "stray", "DataTransfer", {"vendorId": "v"}]


def at_occupied(arrange):
    return on("StatusNotification", lambda frame: arrange(frame) if frame[3]["connectorStatus"] == "Occupied" else None)


@pytest.mark.parametrize(
    ("wire", "is_seen"),
    [
        (lambda: on("ClearCacheResponse", lambda frame: [frame, STRAY], 1), True),
        (lambda: at_occupied(lambda frame: [STRAY, frame]), True),
        (lambda: at_occupied(lambda frame: [frame, STRAY]), False),
    ],
)
def test_a_watch_ends_at_the_message_that_it_guards(wire, is_seen, own_case):
    result = own_case(GUARDED, wire=wire())
    assert ("4" in [each.step for each in result.findings if each.script]) == is_seen, explained(result)


@pytest.mark.parametrize(
    ("where", "verdict"), [("transactionInfo.timeSpentCharging: 7", "fail"), ("eventType: Updated", "pass")]
)
def test_a_watch_for_a_value_sees_periodic_events_and_one_for_an_event_does_not(where, verdict, own_case):
    def marked(frame):
        if frame[3]["triggerReason"] == "MeterValuePeriodic":
            frame[3]["transactionInfo"]["timeSpentCharging"] = 7

    body = f"""
        configure: {{SampledDataCtrlr.TxUpdatedInterval: 2}}
        main:
          - use: EnergyTransferStarted
          - send: GetTransactionStatus
          - {{absent: TransactionEvent, during: 5, where: {{{where}}}}}
        """
    result = own_case(body, wire=on("TransactionEvent", marked))
    assert result.verdict == verdict, explained(result)
