id: TC_B_01_CSMS
name: Cold Boot Charging Station - Accepted
purpose: A CSMS accepts the boot of a station that it knows.
source: {edition: 2025-12-03, page: 629}
use_cases: [B01]
requirements: [B01.FR.02]
certification: {profile: core}

main:
  - step: 1
    use: Booted
