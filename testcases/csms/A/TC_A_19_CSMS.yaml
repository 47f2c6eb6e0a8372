id: TC_A_19_CSMS
name: Upgrade Charging Station Security Profile - Accepted
purpose: A CSMS moves a station to the next security profile, and no longer lets it in on the old one.
source: {edition: 2025-12-03, page: 627}
use_cases: [A05]
requirements: [A05.FR.04, A05.FR.07]
certification:
  profile: core
  when: feature("C-61") or feature("AS")
prerequisites:
  needs:
    - that: has_station("upgrade")
      says: a station on security profile 1 or 2 has an upgrade_url
irreversible: the CSMS keeps the station on the higher security profile

before:
  - use: Booted
    with: {station: upgrade}
  - let: {old: "{{ played().security_profile }}"}
  - when: old == 2
    use: RenewChargingStationCertificate

main:
  - request: SetNetworkProfile
    with:
      configurationSlot: "{{ values.configuration_slots[-1] }}"
      connectionData:
        messageTimeout: "{{ values.message_timeout }}"
        ocppCsmsUrl: "{{ played().upgrade_url }}"
        ocppInterface: "{{ values.ocpp_interface }}"
        ocppTransport: JSON
        ocppVersion: OCPP20
        securityProfile: "{{ old + 1 }}"
  - step: 1-2
    expect: SetNetworkProfile
    check:
      connectionData.messageTimeout: "{{ values.message_timeout }}"
      connectionData.ocppInterface: "{{ values.ocpp_interface }}"
      connectionData.ocppTransport: JSON
      connectionData.ocppVersion: OCPP20
      connectionData.securityProfile: "{{ old + 1 }}"
    reply: {status: Accepted}
    save: profile
  - request: SetVariables
    with:
      setVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: NetworkConfigurationPriority}
          attributeValue: "{{ profile.configurationSlot }}"
  - step: 3-4
    expect: SetVariables
    where:
      setVariableData: {some: {variable.name: NetworkConfigurationPriority}}
    check:
      setVariableData:
        where: {variable.name: NetworkConfigurationPriority}
        each:
          component.name: OCPPCommCtrlr
          attributeValue:
            holds: text(profile.configurationSlot) in split(value)
            says: a list with the slot {{ profile.configurationSlot }}
    reply: {setVariableResult: "{{ set_results(message, 'Accepted') }}"}
  - request: Reset
    with: {type: OnIdle}
  - step: 5-6
    expect: Reset
    reply: {status: Accepted}
  # To the configured upgrade_url: credentials never go to an address that came over the wire.
  - step: 8
    use: Connected
    with: {security_profile: "{{ old + 1 }}"}
  - step: 9
    use: Booted
    with: {reconnects: false}
  - step: 10
    use: ConnectionAttempted
    with: {security_profile: "{{ old }}"}
    save: tried
  - step: 11
    assert: tried.attempt.refused in ["tls", "handshake", "http"]
    says: the CSMS refuses the old security profile
    proved_by: allows-lower-profile
  - step: 12
    use: Connected
    with: {security_profile: "{{ old + 1 }}", after_refusal: "{{ tried.attempt.refused == 'http' }}"}

post:
  - send: Heartbeat  # shows that the two are connected
