id: TC_016_CS
name: Soft Reset With Transaction
purpose: A soft reset ends the transaction before any restart.
source: {edition: "2024-04", page: 20}
profile: core
before:
  - use: Charging
main:
  - step: 1-2
    send: Reset
    with: {type: Soft}
    check:
      status: Accepted
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: SoftReset
  - absent: BootNotification
    since: 1
    before: 3
    proved_by: restarts-before-stop
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
  - step: 7-8
    expect: BootNotification
    optional: "true"
    within: "{{ timeouts.connect }}"
    save: booted
  - step: 9
    use: StatusesAfterBoot
    with: {status: [Finishing, Preparing]}
    when: booted
post:
  - use: StaysIdle
    with: {status: [Finishing, Preparing]}
