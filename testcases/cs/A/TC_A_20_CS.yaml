id: TC_A_20_CS
name: Upgrade Charging Station Security Profile - No valid CSMSRootCertificate installed
purpose: A station without a CSMS root refuses to move to a profile with TLS.
source: {edition: 2025-12-03, page: 23, errata: [6.2.1]}
use_cases: [A05]
requirements: [A05.FR.02]
certification:
  profile: core
  when: feature("AQ-1") and feature("C-61")
prerequisites:
  needs:
    - that: link.security_profile == 1
      says: the station is on security profile 1

before:
  - use: SingleNetworkProfile
  - use: CertificatesRemoved
    with: {type: CSMSRootCertificate}

main:
  - let: {in_use: "{{ link.security_profile }}", priority: "{{ var('OCPPCommCtrlr.NetworkConfigurationPriority') }}"}
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare_slot() }}", connectionData: "{{ network_profile(link.other_endpoint, 2) }}"}
    check:
      status: {one_of: [Accepted, Rejected]}
    save: profile
  - when: profile.statusInfo.reasonCode == "InvalidConfSlot"
    give_up: The station refused the slot, which shows nothing about the profile. Check values.configuration_slots.
  # After a refusal, the slot may still hold an earlier profile, which the station must accept (B10.FR.01).
  - step: 3-4
    when: profile.status == "Accepted"
    send: SetVariables
    with:
      setVariableData:
        - "{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare_slot(), active_slot()]) }}"
    check:
      setVariableResult[0].attributeStatus: Rejected

post:
  - use: NetworkUnchanged
    requirement: A05.FR.02
    with: {security_profile: "{{ in_use }}", priority: "{{ priority }}"}
