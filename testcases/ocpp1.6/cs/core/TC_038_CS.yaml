id: TC_038_CS
name: Offline Stop Transaction
purpose: A transaction that was stopped offline is reported once the connection is back.
source: {edition: "2024-04", page: 41}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStop")
      says: a transaction can be stopped at the charge point
before:
  - use: Charging
main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: "{{ values.reaction_time }}"
  - link: online
  - step: 1-2
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: Local
  - step: 3-4
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysIdle
    with: {status: [Finishing]}
