id: TC_K_70_CSMS
name: Set Charging Profile - Multiple Profiles
purpose: A CSMS sends a default profile and a maximum, each with its own id.
source: {edition: 2025-12-03, page: 799}
certification: {profile: smart-charging}

before:
  - use: EnergyTransferStarted

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    check:
      chargingProfile.chargingProfilePurpose: TxDefaultProfile
      chargingProfile.chargingProfileKind: {one_of: [Absolute, Recurring]}
      chargingProfile.recurrencyKind:
        holds: (value != null) == (message.chargingProfile.chargingProfileKind == "Recurring")
        says: present if the kind is Recurring, and otherwise omitted
      chargingProfile.chargingSchedule[*].startSchedule: present
    reply: {status: Accepted}
    save: first
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - request: SetChargingProfile
    with: {evseId: 0, chargingProfile: "{{ maximum }}"}
  - step: 3-4
    expect: SetChargingProfile
    check:
      chargingProfile.id: {not: "{{ first.chargingProfile.id }}"}
      chargingProfile.chargingProfilePurpose: ChargingStationMaxProfile
      chargingProfile.chargingProfileKind: Absolute
      chargingProfile.chargingSchedule[*].startSchedule: present
    reply: {status: Accepted}

cleanup:
  - for_each: played_profile_ids()
    steps:
      - use: ChargingProfileCleared
        with: {id: "{{ item }}"}
