id: TC_B_43_CS
name: Set new NetworkConnectionProfile - Rejected
purpose: A station refuses a network profile for a slot that it does not have.
source: {edition: 2025-12-03, page: 72}
use_cases: [B09]
requirements: [B09.FR.02]
certification: {profile: core}

main:
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: 999, connectionData: "{{ network_profile(link.endpoint) }}"}
    check:
      status: Rejected
