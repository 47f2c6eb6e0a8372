id: TC_K_39_CS
name: Get Composite Schedule - No ChargingProfile installed on Charging Station
purpose: A station without charging profiles reports a composite schedule for its grid connection.
source: {edition: 2025-12-03, page: 373}
use_cases: [K08]
requirements: [K08.FR.02, K08.FR.03, K08.FR.06]
certification: {profile: [smart-charging, iso-15118]}

main:
  - step: 1-2
    use: CompositeScheduleReported
    with: {evse_id: 0}
