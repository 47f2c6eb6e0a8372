id: TC_K_52_CS
name: EMS Control - Set / Update External Charging Limit (not on a transaction) - ChargingStationExternalConstraints in report
purpose: A station reports an external limit as a profile of the purpose ChargingStationExternalConstraints.
source: {edition: 2025-12-03, page: 380}
use_cases: [K12]
requirements: [K12.FR.05]
prerequisites:
  applies:
    - that: feature("SC")
      says: the station has smart charging
    - that: >-
        not implemented("SmartChargingCtrlr.ExternalControlSignalsEnabled")
        or supports("SmartChargingCtrlr.ExternalControlSignalsEnabled", true)
      says: the station can follow external control signals

configure:
  SmartChargingCtrlr.ExternalControlSignalsEnabled: {value: true, if: writable}

before:
  - manual: set_external_limit
    with: {limit: "{{ limit_of(8) }}", unit: "{{ rate_unit() }}"}
  # It shows that the limit has arrived. A station may leave it out for a small change (K12.FR.02).
  - expect: NotifyChargingLimit
    optional: true
    within: "{{ timeouts.message }}"

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetChargingProfiles
    with:
      requestId: "{{ request_id }}"
      chargingProfile: {chargingProfilePurpose: ChargingStationExternalConstraints}
    check:
      status: Accepted
    save: answer
  - step: 3-4
    when: answer.status == "Accepted"
    expect: ReportChargingProfiles
    until: not message.tbc
    check:
      requestId: "{{ request_id }}"
      chargingProfile[*].chargingProfilePurpose: ChargingStationExternalConstraints
