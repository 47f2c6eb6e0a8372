id: TC_B_31_CSMS
name: Cold Boot Charging Station - Pending/Rejected - TriggerMessage
purpose: A CSMS triggers a new boot of a station that it has not accepted, and accepts that.
source: {edition: 2025-12-03, page: 633}
use_cases: [B02, F06]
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
  # The CSMS may send the trigger before its operator is asked.
  - answer: TriggerMessage
    where: {requestedMessage: BootNotification}
    reply: {status: Accepted}
  - step: 1-2
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: {one_of: [Pending, Rejected]}
    save: first
  - when: first.status == "Rejected"
    give_up: A CSMS may send nothing to a station that it has rejected (B03.FR.03). Set it up to answer Pending.
  - request: TriggerMessage
    with: {requestedMessage: BootNotification}
  - step: 3-4
    expect: TriggerMessage
    since: 1
    where: {requestedMessage: BootNotification}
  - answer: TriggerMessage
    where: {requestedMessage: BootNotification}
  - step: 5-6
    send: BootNotification
    with: {reason: Triggered}
    check:
      status: Accepted
  - step: 7-8
    report_status: {of: all_connectors, is: Available}
