id: TC_K_52_CSMS
name: EMS Control - Set / Update External Charging Limit (not on a transaction) - ChargingStationExternalConstraints in report
purpose: A CSMS takes a report of an external limit.
source: {edition: 2025-12-03, page: 791}
use_cases: [K12]
prerequisites:
  applies:
    - that: feature("SC")
      says: the CSMS has smart charging

main:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      chargingProfile: {chargingProfilePurpose: ChargingStationExternalConstraints}
  - step: 1-2
    expect: GetChargingProfiles
    where:  # any request that the external limit answers
      evseId: {is: 0, or_absent: true}
      chargingProfile.chargingProfilePurpose: {is: ChargingStationExternalConstraints, or_absent: true}
      chargingProfile.chargingLimitSource: {contains: EMS, or_absent: true}
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    use: ChargingProfilesReported
    with:
      request: "{{ asked }}"
      of: [0]
      profile_purpose: ChargingStationExternalConstraints
      limit_source: EMS
