id: TC_F_27_CSMS
name: Trigger message - NotImplemented
purpose: A CSMS copes with a trigger that the station has not implemented.
source: {edition: 2025-12-03, page: 726}
use_cases: [F06]
requirements: [F06.FR.08]
certification: {profile: core}

main:
  - request: TriggerMessage
    with: {requestedMessage: Heartbeat}
  - step: 1-2
    expect: TriggerMessage
    reply: {status: NotImplemented}
