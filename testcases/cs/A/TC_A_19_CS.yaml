id: TC_A_19_CS
name: Upgrade Charging Station Security Profile - Accepted
purpose: A station moves up one security profile, and does not come down again.
source: {edition: 2025-12-03, page: 21}
use_cases: [A05]
requirements: [A05.FR.04, A05.FR.05, A05.FR.06]
certification:
  profile: core
  when: feature("C-61") or feature("AS")
irreversible: the station moves up one security profile
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2

before:
  - let: {active: "{{ active_slot() }}", spare: "{{ spare_slot() }}", higher: "{{ link.security_profile + 1 }}"}
  - when: higher == 2 and not was_installed(csms_root())
    use: CertificateInstalled
  - when: higher == 3
    use: RenewChargingStationCertificate

main:
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare }}", connectionData: "{{ network_profile(link.endpoint, higher) }}"}
    check:
      status: Accepted
  - step: 3-4
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority', attributeValue=[spare, active]) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
  - use: RestartAwaited
  # Before the Reset, so that no station is quicker than the harness. The open connection is not affected.
  - step: 7
    link: accept
    with: {security_profile: "{{ higher }}"}
  - step: 5-6
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 8-9
    expect: Connection
    where: {accepted: true}
  - step: 10
    use: Booted
  - step: 11-12
    send: GetVariables
    with: {getVariableData: ["{{ ref('SecurityCtrlr.SecurityProfile') }}"]}
    check:
      getVariableResult[0].attributeValue: "{{ higher }}"
  - step: 13-14
    send: GetVariables
    with: {getVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority') }}"]}
    check:
      getVariableResult[0].attributeValue:
        holds: value and text(active) not in split(value)
        says: "a priority without slot {{ active }}"
  - when: higher == 2
    steps:
      - step: 15
        link: accept
        with: {security_profile: 1}
      - step: 15
        link: drop
      - step: 16
        absent: Connection
        where: {security_profile: 1}
        during: "{{ values.long_operation_timeout }}"
        proved_by: falls-back-to-plain
      - step: 17
        link: accept
        with: {security_profile: 2}
      - step: 18
        expect: Connection
        where: {accepted: true}
        # The back-off has been doubling all the while.
        within: "{{ 2 * values.long_operation_timeout }}"
  # The rule `security-profile` judges whether it comes back without its certificate.
  - when: higher == 3
    use: Reconnected
    requirement: A05.FR.06
