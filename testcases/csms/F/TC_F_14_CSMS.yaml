id: TC_F_14_CSMS
name: Trigger message - TransactionEvent - All EVSE
purpose: A CSMS can ask for an event of every transaction.
source: {edition: 2025-12-03, page: 719}
use_cases: [F06]
requirements: [F06.FR.01]
certification:
  profile: core
  when: feature("C-29.2")

before:
  - use: EnergyTransferStarted

main:
  - request: TriggerMessage
    with: {requestedMessage: TransactionEvent}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: TransactionEvent}
    check:
      evse: {present: false, warn: true}  # Part 6 does not validate what the title says
    reply: {status: Accepted}
  # Only one EVSE has a transaction.
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: Trigger
      meterValue: [{sampledValue: [{context: Trigger}]}]
      transactionInfo: {chargingState: Charging}
