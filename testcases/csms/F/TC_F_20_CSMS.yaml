id: TC_F_20_CSMS
name: Trigger message - Heartbeat
purpose: A CSMS can ask for a heartbeat, and answers it.
source: {edition: 2025-12-03, page: 722}
use_cases: [F06]
requirements: [F06.FR.01]
certification: {profile: core}

main:
  - request: TriggerMessage
    with: {requestedMessage: Heartbeat}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: Heartbeat}
    reply: {status: Accepted}
  - step: 3-4
    send: Heartbeat
