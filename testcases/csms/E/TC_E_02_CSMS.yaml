id: TC_E_02_CSMS
name: Start transaction options - EnergyTransfer
purpose: A CSMS takes a transaction that starts when energy flows.
source: {edition: 2025-12-03, page: 682}
use_cases: [E01]
requirements: [E01.FR.06]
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
      transactionInfo: {chargingState: Charging}
    check:
      idTokenInfo.status: Accepted
