id: TC_037_2_CS
name: Offline Start Transaction - Invalid IdTag - StopTransactionOnInvalidId = false
purpose: An offline transaction whose tag proves invalid gets no more energy, and goes on.
source: {edition: "2024-04", page: 39}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
    - that: feature("OfflineStart")
      says: it can start a transaction while offline
configure:
  StopTransactionOnInvalidId: false
  MaxEnergyOnInvalidId: {value: 0, if: implemented}
before:
  - use: OfflineAuthorization
    with: {tag: "{{ tags.invalid }}"}
main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - wait: "{{ values.reaction_time }}"
  - manual: plug_in
  - wait: "{{ values.reaction_time }}"
  - link: online
  - step: 1-2
    expect: StartTransaction
    reply: {idTagInfo: {status: Invalid}}
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.invalid }}"
  - step: 3-4
    expect_status: {is: Charging, past: [Available, Preparing, SuspendedEV, SuspendedEVSE]}
  - step: 5-6
    expect_status: {is: SuspendedEVSE}
post:
  - use: StaysCharging
    with: {status: [SuspendedEVSE]}
