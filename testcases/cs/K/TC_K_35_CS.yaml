id: TC_K_35_CS
name: Get Charging Profile - EvseId > 0 + chargingProfilePurpose
purpose: During a transaction, a station reports an EVSE's charging profiles of a given purpose.
source: {edition: 2025-12-03, page: 365}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.04]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  - use: EnergyTransferStarted

main:
  - step: 1-4
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {chargingProfilePurpose: TxDefaultProfile}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - requirement: K09.FR.04
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {chargingProfilePurpose: ChargingStationMaxProfile}
      expected: []
