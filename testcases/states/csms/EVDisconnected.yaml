state: EVDisconnected
purpose: The EV has been unplugged after its session.
source: {edition: 2025-12-03, page: 910}
params:
  ends: true  # false where the transaction has a later stop point
  readings: null  # the context of the meter values in the last event
  signed: false
leaves: [Authorized, EVConnectedPreSession, EnergyTransferStarted, EnergyTransferSuspended, StopAuthorized,
  EVConnectedPostSession]

before:
  - use: EVConnectedPostSession
    unless_reached: true

main:
  - step: 1-2
    report_status: {is: Available}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: "{{ 'Ended' if ends else 'Updated' }}"
      triggerReason: EVCommunicationLost
      meterValue: "{{ closing_readings(readings, signed) if readings else null }}"
      transactionInfo: {chargingState: Idle, stoppedReason: "{{ 'EVDisconnected' if ends else null }}"}
