id: TC_B_44_CSMS
name: Set new NetworkConnectionProfile - Failed
purpose: A CSMS copes with a network connection profile that the station fails to store.
source: {edition: 2025-12-03, page: 653}
use_cases: [B09]
requirements: [B09.FR.03]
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
    reply: {status: Failed}
