state: StaysIdle
purpose: No transaction starts for a while, and the connector keeps this status.
params:
  status: [Available]
main:
  - let: {seen: "{{ len(status_reports()) }}"}
  - absent: StartTransaction
    during: "{{ values.transaction_duration }}"
  # It may be Unavailable in between for reasons of its own (4.9).
  - verify: "[each for each in status_reports()[seen:-1] if each.status != 'Unavailable'] + status_reports()[-1:]"
    check:
      status: {one_of: "{{ status }}"}
