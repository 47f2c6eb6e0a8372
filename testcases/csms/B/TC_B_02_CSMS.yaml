id: TC_B_02_CSMS
name: Cold Boot Charging Station - Pending
purpose: A CSMS that holds a station Pending accepts its next boot.
source: {edition: 2025-12-03, page: 630}
use_cases: [B02]
requirements: [B02.FR.01, B02.FR.06]
certification:
  profile: core
  when: feature("C-44")
prerequisites:
  needs:
    - that: has_station("pending")
      says: one of csms.other_stations is marked as pending

before:
  - use: Connected
    with: {station: pending}

main:
  - step: 1-2
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Pending
    save: first
  # The wait that the CSMS has set, which it may cut short (B02.FR.04).
  - when: first.status != "Accepted"
    expect: TriggerMessage
    where: {requestedMessage: BootNotification}
    optional: true
    within: "{{ first.interval or values.heartbeat_interval }}"
    reply: {status: Accepted}
    save: trigger
  # Part 6 lists this validation under step 3.
  - step: 3-4
    send: BootNotification
    with: {reason: "{{ 'Triggered' if trigger else 'PowerUp' }}"}
    check:
      status: Accepted
  - step: 5-6
    report_status: {of: all_connectors, is: Available}
