id: TC_026_CS
name: Remote Start Charging Session - Rejected
purpose: A remote start is refused on a connector that has a transaction.
source: {edition: "2026-02", page: 36}
profile: core
configure:
  LocalPreAuthorize: false
before:
  - use: Charging
main:
  - step: 1-2
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Rejected
post:
  - use: StaysCharging
