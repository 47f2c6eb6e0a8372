state: EVDisconnected
purpose: The EV is disconnected after its session.
source: {edition: 2025-12-03, page: 600}
params:
  status: Available  # null when the caller judges the status
leaves: [EVConnectedPreSession, EnergyTransferStarted, EnergyTransferSuspended]

before:
  - use: EVConnectedPostSession
    unless_reached: true

main:
  - manual: unplug
  - step: 1-2
    when: status
    expect_status: {is: "{{ status }}"}
  - step: 3-4
    when: tx.ongoing
    expect: TransactionEvent
    check:
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
