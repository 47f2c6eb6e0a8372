id: TC_018_2_CS
name: Unlock Connector - With Charging Session (Fixed cable)
purpose: A connector with a fixed cable has nothing to unlock during a transaction.
source: {edition: "2026-02", page: 26}
profile: core
prerequisites:
  applies:
    - that: feature("FixedCable")
      says: the cable is fixed
before:
  - use: Charging
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: NotSupported
