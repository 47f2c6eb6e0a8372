id: TC_014_CSMS
name: Soft Reset
purpose: The central system can order a soft reset, and accepts the boot that follows.
source: {edition: "2024-04", page: 109}
profile: core
main:
  - request: Reset
    with: {type: Soft}
  - step: 1-2
    expect: Reset
    reply: {status: Accepted}
    check:
      type: Soft
  - use: Reconnected
  - step: 3-4
    send: BootNotification
    check:
      status: Accepted
  - step: 5-6
    report_status: {is: Available, of: "{{ charge_point }}"}
  - step: 5-6
    report_status: {is: Available, others: Available}
