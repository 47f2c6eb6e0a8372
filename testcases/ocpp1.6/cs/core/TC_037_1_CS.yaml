id: TC_037_1_CS
name: Offline Start Transaction - Valid IdTag
purpose: A transaction that began offline is reported once the connection is back.
source: {edition: "2026-02", page: 42}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
    - that: feature("OfflineStart")
      says: it can start a transaction while offline
before:
  - use: OfflineAuthorization
main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: "{{ values.reaction_time }}"
  - manual: plug_in
  - wait: "{{ values.reaction_time }}"
  - link: online
  - step: 1-2
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 3-4
    expect_status: {is: Charging, past: [Available, Preparing, SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
