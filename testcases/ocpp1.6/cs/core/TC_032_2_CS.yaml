id: TC_032_2_CS
name: Power failure boot charging point-configured to stop transaction(s)
purpose: After a power failure, the charge point ends the transaction or resumes it.
source: {edition: "2026-02", page: 39}
profile: core
prerequisites:
  applies:
    - that: not feature("PowerBackup")
      says: it has no backup supply
before:
  - use: Charging
main:
  - manual: cut_power
  - wait: "{{ values.self_reboot_wait }}"
  - manual: restore_power
  - step: 1-2
    expect: BootNotification
  - step: 3
    use: StatusesAfterBoot
    with: {status: [Preparing, Finishing, Charging], past: [Unavailable, Available, SuspendedEV, SuspendedEVSE]}
  # It may be Preparing on its way back to Charging, or Charging until it has sent the stop.
  - wait: "{{ values.transaction_duration }}"
  - let: {is_resumed: "{{ tx.ongoing and status_of(connector) in ['Charging', 'SuspendedEV', 'SuspendedEVSE'] }}"}
  - manual: present_token
    when: is_resumed
  - step: 5-6
    expect: StopTransaction
    since: 1
    check:
      transactionId: "{{ tx.id }}"
      reason: "{{ 'Local' if is_resumed else 'PowerLoss' }}"
  - step: 7-8
    expect_status: {is: [Finishing, Preparing], past: [SuspendedEV, SuspendedEVSE]}
    when: is_resumed
post:
  - use: StaysIdle
    with: {status: [Finishing, Preparing]}
