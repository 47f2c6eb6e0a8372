state: StatusesAfterBoot
purpose: After a boot, the connector has reported `status`, and connector 0 and the rest `others`.
params:
  status: [Available]
  others: [Available]
  past: [Unavailable]
main:
  # It may be Unavailable while it starts up (4.9).
  - expect_status: {is: "{{ status }}", others: "{{ others }}", past: "{{ past }}"}
  - expect_status: {of: "{{ charge_point }}", is: "{{ others }}", past: "{{ past }}"}
