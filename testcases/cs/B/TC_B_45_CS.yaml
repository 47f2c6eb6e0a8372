id: TC_B_45_CS
name: Migrate to new ConnectionProfile - Success - Same CSMS Root
purpose: A station moves to the network profile that is given the highest priority, and boots there.
source: {edition: 2025-12-03, page: 73}
use_cases: [B09, B10]
requirements: [B09.FR.01, B10.FR.01, B10.FR.04, B10.FR.06]
certification: {profile: core}
prerequisites:
  needs:
    - that: len(values.configuration_slots) >= 2
      says: values.configuration_slots names two slots

main:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}", target: "{{ link.other_endpoint }}"}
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
    use: Booted
  - step: 7
    assert: link.endpoint == target
    says: the station boots on the endpoint of the new profile
    proved_by: ignores-network-priority

post:
  - absent: Connection
    requirement: B10.FR.04
    where: {endpoint: {not: "{{ target }}"}}
    during: "{{ values.follow_up_wait }}"
    proved_by: returns-to-old-profile
