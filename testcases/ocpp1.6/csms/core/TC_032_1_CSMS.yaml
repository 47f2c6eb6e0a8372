id: TC_032_1_CSMS
name: Power failure boot charging point-configured to stop transaction(s)
purpose: The central system takes the end of a transaction that a power failure has cut off.
source: {edition: "2024-04", page: 120}
profile: core
before:
  - use: Charging
main:
  - use: Reconnected
  - step: 1-2
    send: BootNotification
    check:
      status: Accepted
  - step: 3-4
    report_status: {is: Available, of: "{{ charge_point }}"}
  - step: 3-4
    report_status: {is: Finishing, others: Available}
  - step: 5-6
    send: StopTransaction
    with: {reason: PowerLoss}
