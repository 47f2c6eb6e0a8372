id: TC_B_42_CSMS
name: Set new NetworkConnectionProfile - Accepted
purpose: A CSMS sets a network connection profile.
source: {edition: 2025-12-03, page: 652}
use_cases: [B09]
requirements: [B09.FR.01]
certification: {profile: core}

main:
  - request: SetNetworkProfile
    with:
      configurationSlot: "{{ values.configuration_slots[-1] }}"
      connectionData:
        messageTimeout: "{{ values.message_timeout }}"
        ocppCsmsUrl: "{{ played().url }}"
        ocppInterface: "{{ values.ocpp_interface }}"
        ocppTransport: JSON
        ocppVersion: OCPP20
        securityProfile: "{{ played().security_profile }}"
  - step: 1-2
    expect: SetNetworkProfile
    check:
      configurationSlot: "{{ values.configuration_slots[-1] }}"
      connectionData.messageTimeout: "{{ values.message_timeout }}"
      connectionData.ocppCsmsUrl: "{{ played().url }}"
      connectionData.ocppInterface: "{{ values.ocpp_interface }}"
      connectionData.ocppTransport: JSON
      connectionData.ocppVersion: OCPP20
      connectionData.securityProfile: "{{ played().security_profile }}"
    reply: {status: Accepted}
