id: TC_013_CS
name: Hard Reset Without transaction
purpose: A connector that was made inoperative is still so after a hard reset.
source: {edition: "2024-04", page: 17}
profile: core
main:
  - step: 1-2
    send: ChangeAvailability
    with: {connectorId: "{{ connector_id }}", type: Inoperative}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Unavailable}
  - step: 5-6
    send: Reset
    with: {type: Hard}
    check:
      status: Accepted
  - step: 7-8
    expect: BootNotification
  - step: 9
    use: StatusesAfterBoot
    with: {status: [Unavailable]}
  - step: 11-12
    send: ChangeAvailability
    with: {connectorId: "{{ connector_id }}", type: Operative}
    check:
      status: Accepted
  - step: 13-14
    expect_status: {is: Available}
post:
  - use: StaysIdle
    with: {status: [Available]}
