id: TC_F_13_CSMS
name: Trigger message - TransactionEvent - Specific EVSE
purpose: A CSMS can ask for an event of the transaction on one EVSE.
source: {edition: 2025-12-03, page: 718}
use_cases: [F06]
requirements: [F06.FR.01, F06.FR.02]
certification:
  profile: core
  when: feature("C-29.2")

before:
  - use: EnergyTransferStarted

main:
  - request: TriggerMessage
    with:
      requestedMessage: TransactionEvent
      evse: {id: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: TransactionEvent}
    check:
      evse.id: "{{ connector.evse_id }}"
    reply: {status: Accepted}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: Trigger
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      meterValue: [{sampledValue: [{context: Trigger}]}]
      transactionInfo: {chargingState: Charging}
