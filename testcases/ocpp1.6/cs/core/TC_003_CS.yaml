id: TC_003_CS
name: Regular Charging Session - Plugin First
purpose: A transaction starts when the cable is plugged in first and a tag is then accepted.
source: {edition: "2026-02", page: 5}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
main:
  - manual: plug_in
  - step: 1-2
    expect_status: {is: Preparing}
  - absent: StartTransaction
    requirement: OCPP 1.6, 4.1
  - manual: present_token
  - step: 3-4
    expect: Authorize
    check:
      idTag: "{{ tags.valid }}"
  - step: 5-6
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 7-8
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: Charging}
    since: 1
    before: 3
    requirement: OCPP 1.6, 4.1
  - use: StaysCharging
