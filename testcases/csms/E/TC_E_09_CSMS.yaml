id: TC_E_09_CSMS
name: Start transaction options - EVConnected
purpose: A CSMS takes a transaction that starts when the EV is plugged in.
source: {edition: 2025-12-03, page: 691}
use_cases: [E01]
requirements: [E01.FR.02]
certification: {profile: core}

main:
  - step: 1-2
    report_status: {is: Occupied}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: CablePluggedIn
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      transactionInfo: {chargingState: EVConnected}
