id: TC_K_15_CSMS
name: Set Charging Profile - Not Supported
purpose: A CSMS takes a CALLERROR for its charging profile.
source: {edition: 2025-12-03, page: 773}
use_cases: [K01]
certification: {profile: smart-charging}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    reply_error: NotSupported
    save: sent
  # The validation has numberPhases without the exception for 3 that the step has. K01.FR.49 makes that the default.
  - step: 1
    use: ChargingProfileJudged
    with: {request: "{{ sent }}", profile: "{{ profile }}"}
