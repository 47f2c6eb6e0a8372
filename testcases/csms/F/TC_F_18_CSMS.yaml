id: TC_F_18_CSMS
name: Trigger message - FirmwareStatusNotification - Idle
purpose: A CSMS can ask for the status of firmware updates.
source: {edition: 2025-12-03, page: 721}
use_cases: [F06]
requirements: [F06.FR.01]
certification:
  profile: core
  when: feature("C-29.4")

main:
  - request: TriggerMessage
    with: {requestedMessage: FirmwareStatusNotification}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: FirmwareStatusNotification}
    reply: {status: Accepted}
  - step: 3-4
    send: FirmwareStatusNotification
    with: {status: Idle}
