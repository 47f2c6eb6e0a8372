id: TC_F_20_CS
name: Trigger message - Heartbeat
purpose: A station sends a heartbeat when it is asked to.
source: {edition: 2025-12-03, page: 250}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.10]
certification: {profile: core}

# Otherwise a heartbeat that is due anyway would pass for the triggered one.
configure:
  OCPPCommCtrlr.HeartbeatInterval:
    value: "{{ values.heartbeat_interval }}"
    if: writable
    when: (var("OCPPCommCtrlr.HeartbeatInterval") or 0) < values.heartbeat_interval

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: Heartbeat}
    check:
      status: Accepted
    save: answer
  - step: 3-4
    expect: Heartbeat
    until: came_after(message, answer)  # F06.FR.04; a regular one may cross the trigger
