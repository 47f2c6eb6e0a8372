id: TC_B_46_CS
name: Migrate to new ConnectionProfile - Fallback mechanism - Same CSMS Root
purpose: A station that cannot connect by its first network profile moves on to the second.
source: {edition: 2025-12-03, page: 75}
use_cases: [B10]
requirements: [B10.FR.03, B10.FR.04]
certification: {profile: core}
prerequisites:
  needs:
    - that: len(values.configuration_slots) >= 2
      says: values.configuration_slots names two slots

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 2

main:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}"}
  - let: {home: "{{ link.endpoint }}", target: "{{ link.other_endpoint }}"}
  - link: refuse
    endpoint: "{{ target }}"
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare }}", connectionData: "{{ network_profile(target) }}"}
    check:
      status: Accepted
  - step: 3-4
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare, active]) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
  - use: RestartAwaited
  - step: 5-6
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 7
    expect: Connection
    times: 2
    within: "{{ values.long_operation_timeout }}"
    check:
      endpoint:
        is: "{{ target }}"
        says: "the {{ target }} endpoint (the new profile) for two attempts"
        proved_by: one-attempt-only
  - step: 8
    expect: Connection
    within: "{{ values.long_operation_timeout }}"
    check:
      endpoint:
        is: "{{ home }}"
        says: "the {{ home }} endpoint (the old profile) for attempt 3"
        proved_by: one-attempt-too-many
  - step: 9
    use: Booted
