id: TC_013_CSMS
name: Hard Reset
purpose: The central system can order a hard reset, and accepts the boot that follows.
source: {edition: "2024-04", page: 109}
profile: core
main:
  - request: Reset
    with: {type: Hard}
  - step: 1-2
    expect: Reset
    reply: {status: Accepted}
    check:
      type: Hard
  - use: Reconnected
  - step: 3-4
    send: BootNotification
    check:
      status: Accepted
  - step: 5-6
    report_status: {is: Available, of: "{{ charge_point }}"}
  - step: 5-6
    report_status: {is: Available, others: Available}
