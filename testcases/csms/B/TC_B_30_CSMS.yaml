id: TC_B_30_CSMS
name: Cold Boot Charging Station - Pending/Rejected - SecurityError
purpose: A CSMS answers SecurityError to a station that it has not accepted.
source: {edition: 2025-12-03, page: 632}
use_cases: [B02, B03]
requirements: [B02.FR.09, B03.FR.07]
certification:
  profile: core
  when: feature("C-44") or not feature("AQ-16")
prerequisites:
  needs:
    - that: has_station("pending")
      says: one of csms.other_stations is marked as pending

before:
  - use: Connected
    with: {station: pending}

main:
  # A status that the CSMS has triggered would be allowed.
  - answer: TriggerMessage
    reply: {status: Rejected}
  - step: 1-2
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: {one_of: [Pending, Rejected]}
    save: first
  - when: first.status == "Rejected"
    steps:
      - expect: Disconnection
        optional: true
        within: "{{ timeouts.settle }}"
      - when: not link.connected
        give_up: The CSMS has hung up on the rejected station, as use case B03 allows. Set it up to answer Pending.
  - step: 3-4
    send: StatusNotification
    with: {connectorStatus: Available}
    error: SecurityError
  # It may also hang up on a rejected station now.
  - when: first.status == "Rejected"
    expect: Disconnection
    optional: true
    within: "{{ timeouts.settle }}"
  - step: 3-4
    when: link.connected or first.status != "Rejected"
    report_status: {of: all_connectors, is: Available}
    error: SecurityError
