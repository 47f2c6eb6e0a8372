id: TC_026_CSMS
name: Remote Start Charging Session - Rejected
purpose: The central system copes with a remote start that is refused.
source: {edition: "2024-04", page: 118}
profile: core
main:
  - request: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
  - step: 1-2
    expect: RemoteStartTransaction
    reply: {status: Rejected}
post:
  - send: Heartbeat
