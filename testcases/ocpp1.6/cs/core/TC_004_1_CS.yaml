id: TC_004_1_CS
name: Regular Charging Session - Identification First
purpose: A transaction starts when a tag is accepted first and the cable is then plugged in.
source: {edition: "2026-02", page: 6}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
configure:
  MeterValueSampleInterval: "{{ values.sampled_interval }}"
main:
  - step: 1
    use: Authorized
  - step: 2
    manual: plug_in
  - step: 3-4
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 5-6
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
