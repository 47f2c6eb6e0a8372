id: TC_018_1_CSMS
name: Unlock Connector - With Charging Session (Not fixed cable)
purpose: The central system follows a transaction that its unlocking ends.
source: {edition: "2024-04", page: 112}
profile: core
before:
  - use: Charging
main:
  - request: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: UnlockConnector
    reply: {status: Unlocked}
    check:
      connectorId: {is: "{{ connector_id }}", requirement: "OCPP 1.6, 5.18"}
  - step: 3-4
    report_status: {is: Finishing}
  - step: 5-6
    send: StopTransaction
    with: {reason: UnlockCommand}
  - step: 7-8
    report_status: {is: Available}
