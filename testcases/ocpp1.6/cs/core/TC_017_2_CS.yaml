id: TC_017_2_CS
name: Unlock connector - no charging session running (Fixed cable)
purpose: An idle connector with a fixed cable has nothing to unlock.
source: {edition: "2024-04", page: 22}
profile: core
prerequisites:
  applies:
    - that: feature("FixedCable")
      says: the cable is fixed
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: NotSupported
