state: Booted
purpose: The played station has been power-cycled, is accepted, and is idle.
source: {edition: 2025-12-03, page: 901}
params:
  station: null  # a role of `has_station`. Default: the station being played
  reconnects: true

main:
  - step: 1
    use: Connected
    with: {station: "{{ station }}"}
    when: reconnects
  - step: 1-2
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Accepted
  - step: 3-4
    report_status: {of: all_connectors, is: Available}
