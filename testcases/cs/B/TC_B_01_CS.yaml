id: TC_B_01_CS
name: Cold Boot Charging Station - Accepted
purpose: After a power cycle, a station registers and reports every connector.
source: {edition: 2025-12-03, page: 28}
use_cases: [B01]
requirements: [B01.FR.01, B01.FR.05, B01.FR.09]
certification: {profile: core}

main:
  - step: 1
    use: Booted
    with: {by: power_cycle}

post:
  - use: StatusKept
    with: {level: station, status: Available}
