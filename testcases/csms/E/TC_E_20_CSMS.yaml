id: TC_E_20_CSMS
name: Stop transaction options - EVDisconnected - EV side (able to charge IEC 61851-1 EV)
purpose: A CSMS takes a transaction that ends when the cable is pulled from the EV.
source: {edition: 2025-12-03, page: 688}
use_cases: [E06, E10]
requirements: [E06.FR.02]
certification: {profile: core}

before:
  - use: EnergyTransferSuspended

main:
  - step: 1
    use: EVDisconnected
