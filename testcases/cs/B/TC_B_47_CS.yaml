id: TC_B_47_CS
name: Migrate to new ConnectionProfile - Fallback after NetworkProfileConnectionAttempts per NetworkConfigurationPriority failed - New CSMS Root - New CSMS
purpose: A station holds a new CSMS to the new root, and falls back to the old CSMS with the old root.
source: {edition: 2025-12-03, page: 77}
use_cases: [B09, B10, M05]
requirements: [B10.FR.07, M05.FR.15, M05.FR.16]
certification:
  profile: core
  when: feature("AS-2") and feature("C-47")
irreversible: a new CSMS root replaces the station's old one
prerequisites:
  applies:
    - that: feature("C-47")
      says: the station falls back to its last profile when all have failed
  needs:
    - that: len(values.configuration_slots) >= 2
      says: values.configuration_slots names two slots
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 1
  SecurityCtrlr.AdditionalRootCertificateCheck: true
before:
  - use: CertificateInstalled
    with: {name: "{{ new_csms_root() }}"}

main:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}"}
  - let: {home: "{{ link.endpoint }}", target: "{{ link.other_endpoint }}"}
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
  # Both endpoints present a certificate of the old root.
  - step: 7-8
    expect: Connection
    check:
      endpoint:
        is: "{{ target }}"
        says: "the {{ target }} endpoint (the new profile)"
        proved_by: ignores-network-priority
      accepted: {is: false, says: it hangs up on a certificate of the old root, proved_by: fallback-root-for-new-csms}
  - step: 9
    expect: Connection
    where: {accepted: true, endpoint: "{{ home }}"}
    within: "{{ values.long_operation_timeout }}"
  - step: 10
    use: Booted
  - step: 11-12
    use: GetInstalledCertificates
