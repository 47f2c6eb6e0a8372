id: TC_J_04_CSMS
name: Clock-aligned Meter Values - Signed
purpose: A CSMS takes signed clock-aligned meter values.
source: {edition: 2025-12-03, page: 758}
use_cases: [J01]
requirements: [J01.FR.21]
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
    with: {readings: Sample.Clock, signed: true}
