id: TC_032_1_CS
name: Power failure boot charging point - configured to stop transaction(s) before going down
purpose: On its backup supply, the charge point ends the transaction before it goes down.
source: {edition: "2026-02", page: 39}
profile: core
prerequisites:
  applies:
    - that: feature("PowerBackup")
      says: it has a backup supply
before:
  - use: Charging
main:
  - manual: cut_power
  - step: 1-2
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: PowerLoss
  - step: 3-4
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
  - expect: Disconnection
    optional: "true"
    within: "{{ timeouts.message }}"
  - manual: restore_power
  - step: 5-6
    expect: BootNotification
  - step: 7
    use: StatusesAfterBoot
    with: {status: [Finishing, Preparing]}
post:
  - use: StaysIdle
    with: {status: [Finishing, Preparing]}
