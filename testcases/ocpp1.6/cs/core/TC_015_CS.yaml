id: TC_015_CS
name: Hard Reset With Transaction
purpose: A hard reset ends the transaction, before or after the restart.
source: {edition: "2024-04", page: 19}
profile: core
before:
  - use: Charging
main:
  - step: 1-2
    send: Reset
    with: {type: Hard}
    check:
      status: Accepted
  - any_order:
      - step: 3-4
        expect: StopTransaction
        within: "{{ timeouts.connect }}"
        save: stopped
        check:
          transactionId: "{{ tx.id }}"
          reason: HardReset
      - step: 7-8
        expect: BootNotification
        save: booted
  - step: 5-6
    expect: StatusNotification
    when: booted and stopped and came_after(booted, stopped)
    since: 1
    where: {connectorId: "{{ connector_id }}", status: Finishing}
  - step: 9
    use: StatusesAfterBoot
    with: {status: [Finishing, Preparing]}
post:
  - use: StaysIdle
    with: {status: [Finishing, Preparing]}
