id: TC_K_15_CS
name: Set Charging Profile - Not Supported
purpose: A station without smart charging answers a charging profile with a CALLERROR.
source: {edition: 2025-12-03, page: 346}
use_cases: [K01]
requirements: [K01.FR.29]
prerequisites:
  applies:
    - that: not feature("SC")
      says: the station has no smart charging

main:
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
    error: [NotSupported, NotImplemented]  # Part 6 names the first, and K01.FR.29 both
