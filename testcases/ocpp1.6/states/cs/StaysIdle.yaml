state: StaysIdle
purpose: No transaction starts for a while, and the connector ends in this status.
params:
  status: [Available]
main:
  - absent: StartTransaction
    during: "{{ values.transaction_duration }}"
  - verify: last_status_report()
    check:
      status: {one_of: "{{ status }}"}
