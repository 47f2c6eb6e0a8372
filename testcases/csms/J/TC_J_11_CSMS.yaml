id: TC_J_11_CSMS
name: Sampled Meter Values - Signed
purpose: A CSMS takes signed periodic meter values.
source: {edition: 2025-12-03, page: 763}
use_cases: [J02]
requirements: [J02.FR.21]
certification: {profile: core}
prerequisites:
  needs:
    - that: values.transaction_duration >= values.played_meter_interval
      says: values.transaction_duration is at least values.played_meter_interval, so that a sample is taken

before:
  - use: EnergyTransferStarted

main:
  # On its way, the state waits for the transaction duration.
  - step: 1
    use: EVDisconnected
    with: {readings: Sample.Periodic, signed: true}
