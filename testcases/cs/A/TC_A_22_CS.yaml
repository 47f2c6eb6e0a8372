id: TC_A_22_CS
name: Upgrade Charging Station Security Profile - Downgrade security profile - Rejected
purpose: A station on TLS refuses a network profile without it.
source: {edition: 2025-12-03, page: 27}
use_cases: [A05, B09]
requirements: [B09.FR.04]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

main:
  - let: {in_use: "{{ link.security_profile }}", priority: "{{ var('OCPPCommCtrlr.NetworkConfigurationPriority') }}"}
  - step: 1-2
    send: SetNetworkProfile
    with: {configurationSlot: "{{ spare_slot() }}", connectionData: "{{ network_profile(link.other_endpoint, 1) }}"}
    check:
      status: Rejected
    save: profile
  - when: profile.statusInfo.reasonCode == "InvalidConfSlot"
    give_up: The station refused the slot, which shows nothing about the profile. Check values.configuration_slots.

post:
  - use: NetworkUnchanged
    requirement: B09.FR.04
    with: {security_profile: "{{ in_use }}", priority: "{{ priority }}"}
