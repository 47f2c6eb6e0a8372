id: TC_J_07_CS
name: Sampled Meter Values - EventType Started - EVSE known
purpose: A transaction that starts at a known EVSE has its first reading in the Started event.
source: {edition: 2025-12-03, page: 321}
use_cases: [J02, E01, E02, E03, E09, E04, E05]
requirements: [J02.FR.01, J02.FR.02, J02.FR.03, J02.FR.04, J02.FR.10, E01.FR.09, E02.FR.09, E03.FR.07, E04.FR.05,
  E05.FR.05]
certification: {profile: core}
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
    - that: writable("TxCtrlr.TxStartPoint") or not starts_at("ParkingBayOccupancy")
      says: TxStartPoint can be without ParkingBayOccupancy

configure:
  TxCtrlr.TxStartPoint: {contains: [EVConnected, Authorized, PowerPathClosed, EnergyTransfer, DataSigned]}
  # Part 6 takes for granted that the controller is on and has measurands.
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxStartedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxStartedMeasurands")

before:
  - use: ParkingBayOccupied

main:
  - step: 1
    use: EVConnectedPreSession
  - step: 2
    use: EnergyTransferStarted

post:
  - verify: tx.events
    where: {eventType: Started}
    check:
      meterValue[0].sampledValue[0].context: Transaction.Begin
      meterValue:
        - present: true
        - holds: not missing_measurands(message, "Transaction.Begin", var("SampledDataCtrlr.TxStartedMeasurands"))
          says: also {{ missing_measurands(message, "Transaction.Begin", var("SampledDataCtrlr.TxStartedMeasurands")) }}
          proved_by: measurand-never-sampled
  - use: MeterLocationsJudged
