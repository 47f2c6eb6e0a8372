id: TC_B_02_CS
name: Cold Boot Charging Station - Pending
purpose: A station held in Pending serves configuration requests, refuses a transaction, and boots again when asked.
source: {edition: 2025-12-03, page: 29}
use_cases: [B02, F06]
requirements: [B02.FR.01, B02.FR.02, B02.FR.04, B02.FR.05, B02.FR.06, B02.FR.08, F06.FR.17]
certification: {profile: core}
prerequisites:
  passed: [TC_B_06_CS, TC_B_09_CS, TC_B_13_CS]

main:
  - manual: reboot
  - step: 1-2
    expect: BootNotification
    reply: {status: Pending, interval: "{{ values.heartbeat_interval }}"}
  - step: 3-4
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=300) }}"]
    check:
      setVariableResult[0].attributeStatus: Accepted
  - step: 5-6
    send: GetVariables
    with:
      getVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold') }}"]
    check:
      getVariableResult[0].attributeStatus: Accepted
  - let: {request_id: "{{ new_id() }}"}
  - step: 7-8
    send: GetBaseReport
    with: {requestId: "{{ request_id }}", reportBase: FullInventory}
    check:
      status: Accepted
  - step: 9-10
    expect: NotifyReport
    where: {requestId: "{{ request_id }}"}
    until: not message.tbc
  - step: 11-12
    send: RequestStartTransaction
    with: {idToken: "{{ values.valid_idtoken }}", evseId: "{{ connector.evse_id }}"}
    check:
      status: Rejected
  - step: 13-14
    send: TriggerMessage
    with: {requestedMessage: BootNotification}
    check:
      status: {one_of: [Accepted, NotImplemented]}
    save: trigger
  - step: 15-16
    expect: BootNotification
    # Without the trigger, the station boots again only when the interval of step 2 is over.
    within: "{{ 0 if trigger.status == 'Accepted' else values.heartbeat_interval }}"
    check:
      reason: {is: Triggered, when: trigger.status == "Accepted"}
    reply: {status: Accepted, interval: "{{ values.heartbeat_interval }}"}
  - step: 17-18
    # Use case B01 (step 4) allows Unavailable first.
    expect_status: {of: all_connectors, is: Available, past: Unavailable}
