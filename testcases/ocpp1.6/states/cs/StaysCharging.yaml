state: StaysCharging
purpose: The transaction goes on for a while, and the connector's status says so.
params:
  status: [Charging, SuspendedEV, SuspendedEVSE]
main:
  - absent: StopTransaction
    during: "{{ values.transaction_duration }}"
  - verify: last_status_report()
    check:
      status: {one_of: "{{ status }}"}
