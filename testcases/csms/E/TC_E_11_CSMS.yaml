id: TC_E_11_CSMS
name: Start transaction options - DataSigned
purpose: A CSMS takes a transaction that starts with a signed meter value.
source: {edition: 2025-12-03, page: 693}
use_cases: [E01]
requirements: [E01.FR.04]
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
      triggerReason: SignedDataReceived
      idToken: "{{ values.valid_idtoken }}"
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      meterValue:
        - sampledValue:
            - value: 0.0
              context: Transaction.Begin
              signedMeterValue: "{{ signed_energy(0.0, now(), 'Transaction.Begin') }}"
    check:
      idTokenInfo.status: Accepted
  - step: 7-8
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: Charging}
