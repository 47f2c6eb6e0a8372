id: TC_030_CSMS
name: Unlock Connector - Unlock Failure
purpose: The central system copes with a lock that does not open.
source: {edition: "2024-04", page: 119}
profile: core
main:
  - request: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: UnlockConnector
    reply: {status: UnlockFailed}
post:
  - send: Heartbeat
