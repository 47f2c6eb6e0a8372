id: TC_037_3_CS
name: Offline Start Transaction - Invalid IdTag - StopTransactionOnInvalidId = true
purpose: An offline transaction whose tag proves invalid is stopped.
source: {edition: "2024-04", page: 40}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
    - that: feature("OfflineStart")
      says: it can start a transaction while offline
configure:
  StopTransactionOnInvalidId: true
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
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: DeAuthorized
  - step: 7-8
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysIdle
    with: {status: [Finishing]}
