id: TC_017_1_CS
name: Unlock connector - no charging session running (Not fixed cable)
purpose: An idle socket is unlocked on request.
source: {edition: "2024-04", page: 22}
profile: core
prerequisites:
  applies:
    - that: not feature("FixedCable")
      says: the cable is not fixed
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: Unlocked
