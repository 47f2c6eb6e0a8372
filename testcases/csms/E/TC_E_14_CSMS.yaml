id: TC_E_14_CSMS
name: Stop transaction options - EVDisconnected - Charging Station side
purpose: A CSMS takes a transaction that ends when the cable is pulled from the station.
source: {edition: 2025-12-03, page: 687}
use_cases: [E06]
requirements: [E06.FR.02]
certification: {profile: core}

before:
  - use: EVConnectedPostSession

main:
  - step: 1
    use: EVDisconnected
