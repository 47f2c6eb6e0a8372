id: TC_E_01_CSMS
name: Start transaction options - PowerPathClosed
purpose: A CSMS takes a transaction that starts when the power path closes.
source: {edition: 2025-12-03, page: 680}
use_cases: [E01]
requirements: [E01.FR.05]
certification: {profile: core}

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken }}"}
    check:
      idTokenInfo.status: Accepted
  - step: 3-4
    report_status: {is: Occupied}
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: ChargingStateChanged
      idToken: "{{ values.valid_idtoken }}"
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      transactionInfo: {chargingState: SuspendedEVSE}
    check:
      idTokenInfo.status: Accepted
  - step: 7-8
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: Charging}
