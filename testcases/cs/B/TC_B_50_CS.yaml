id: TC_B_50_CS
name: Migrate to new ConnectionProfile - Success - New CSMS Root - New CSMS
purpose: A station moves to a CSMS whose certificate comes from a newly installed root.
source: {edition: 2025-12-03, page: 81}
use_cases: [B10, M05]
requirements: [M05.FR.13]
certification: {profile: core}
prerequisites:
  needs:
    - that: len(values.configuration_slots) >= 2
      says: values.configuration_slots names two slots
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3
    - that: allows_irreversible() or not replaces_root()
      says: the run has --allow-irreversible, as AdditionalRootCertificateCheck makes the new root replace the old

before:
  - use: CertificateInstalled
    with: {name: "{{ new_csms_root() }}"}

main:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}", target: "{{ link.other_endpoint }}"}
  - link: accept
    endpoint: "{{ target }}"
    with: {root: "{{ new_csms_root() }}"}
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare }}", connectionData: "{{ network_profile(target) }}"}
  - step: 3-4
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare, active]) }}"]
  - use: RestartAwaited
  - step: 5-6
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 7-8
    expect: Connection
    where: {accepted: true}
    check:
      endpoint:
        is: "{{ target }}"
        says: "the {{ target }} endpoint (the new profile)"
        proved_by: ignores-new-root
  - step: 9
    use: Booted

post:
  - absent: Connection
    requirement: B10.FR.04
    where: {endpoint: {not: "{{ target }}"}}
    during: "{{ values.follow_up_wait }}"
    proved_by: returns-to-old-profile
