id: TC_J_08_CSMS
name: Sampled Meter Values - Context Transaction.Begin - EVSE not known
purpose: A CSMS takes the opening meter value in a later event, once the EVSE is known.
source: {edition: 2025-12-03, page: 760}
use_cases: [J02]
requirements: [J02.FR.19]
certification: {profile: core}

main:
  - step: 1
    use: Authorized
  - step: 2
    use: EVConnectedPreSession
    with:
      meter_value: [{sampledValue: [{context: Transaction.Begin}]}]
  - step: 3
    use: EnergyTransferStarted
