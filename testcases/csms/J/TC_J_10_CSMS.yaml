id: TC_J_10_CSMS
name: Sampled Meter Values - EventType Ended
purpose: A CSMS takes the periodic meter values in the last event of a transaction.
source: {edition: 2025-12-03, page: 762}
use_cases: [J02]
requirements: [J02.FR.19]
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
    with: {readings: Sample.Periodic}
