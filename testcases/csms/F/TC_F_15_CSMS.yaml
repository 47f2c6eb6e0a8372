id: TC_F_15_CSMS
name: Trigger message - LogStatusNotification - Idle
purpose: A CSMS can ask for the status of log uploads.
source: {edition: 2025-12-03, page: 720}
use_cases: [F06]
requirements: [F06.FR.01]
certification:
  profile: core
  when: feature("C-29.3")

main:
  - request: TriggerMessage
    with: {requestedMessage: LogStatusNotification}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: LogStatusNotification}
    reply: {status: Accepted}
  - step: 3-4
    send: LogStatusNotification
    with: {status: Idle}
