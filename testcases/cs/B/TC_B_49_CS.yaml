id: TC_B_49_CS
name: Migrate to new ConnectionProfile - Fallback after NetworkProfileConnectionAttempts per NetworkConfigurationPriority failed - Same CSMS Root
purpose: A station whose network profiles have all failed keeps reconnecting by the last one that worked.
source: {edition: 2025-12-03, page: 79}
use_cases: [B10]
requirements: [B10.FR.03, B10.FR.07]
certification:
  profile: core
  when: feature("C-47")
prerequisites:
  applies:
    - that: feature("C-47")
      says: the station falls back to its last profile when all have failed
  needs:
    - that: len(values.configuration_slots) >= 2
      says: values.configuration_slots names two slots

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 1
  OCPPCommCtrlr.RetryBackOffRepeatTimes: 0
  OCPPCommCtrlr.RetryBackOffRandomRange: 0
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"

main:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}"}
  - let: {home: "{{ link.endpoint }}", target: "{{ link.other_endpoint }}"}
  - link: refuse
    endpoint: "{{ target }}"
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare }}", connectionData: "{{ network_profile(target) }}"}
  - step: 3-4
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare, active]) }}"]
  - use: RestartAwaited
  - link: refuse
    endpoint: "{{ home }}"
    attempts: 1
  - step: 5-6
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 7-8
    expect: Connection
    check:
      endpoint:
        is: "{{ target }}"
        says: "the {{ target }} endpoint (the new profile)"
        proved_by: ignores-network-priority
  - step: 9-10
    expect: Connection
    within: "{{ values.long_operation_timeout }}"
    check:
      endpoint:
        is: "{{ home }}"
        says: "the {{ home }} endpoint (the old profile) for attempt 2"
        proved_by: one-attempt-too-many
  - step: 11-12
    expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
    timing: {since: 9, min: "{{ values.retry_backoff_wait_minimum }}", proved_by: no-back-off}
  - step: 13
    use: Booted
