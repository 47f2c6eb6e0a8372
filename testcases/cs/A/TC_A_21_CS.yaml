id: TC_A_21_CS
name: Upgrade Charging Station Security Profile - No valid ChargingStationCertificate installed
purpose: A station without a certificate of its own refuses to move to security profile 3.
source: {edition: 2025-12-03, page: 25}
use_cases: [A05]
requirements: [A05.FR.03]
certification:
  profile: advanced-security
  when: feature("AQ-3")
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2
    - that: values.station_certificate_removed
      says: the station's own certificate is removed, and values.station_certificate_removed says so

before:
  # A slot that is in the priority may be refused already in step 2.
  - use: SingleNetworkProfile
  - when: not was_installed(csms_root())
    use: CertificateInstalled

main:
  - let: {in_use: "{{ link.security_profile }}", priority: "{{ var('OCPPCommCtrlr.NetworkConfigurationPriority') }}"}
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare_slot() }}", connectionData: "{{ network_profile(link.other_endpoint, 3) }}"}
    check:
      status: Accepted
  - step: 3-4
    send: SetVariables
    with:
      setVariableData:
        - "{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare_slot(), active_slot()]) }}"
    check:
      setVariableResult[0].attributeStatus: Rejected

post:
  - use: NetworkUnchanged
    requirement: A05.FR.03
    with: {security_profile: "{{ in_use }}", priority: "{{ priority }}"}
