id: TC_031_CSMS
name: Unlock Connector - Unknown Connector
purpose: The central system copes with an unlock that is not supported.
source: {edition: "2024-04", page: 119}
profile: core
main:
  - request: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: UnlockConnector
    reply: {status: NotSupported}
post:
  - send: Heartbeat
